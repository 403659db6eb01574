package io.phrasemark.internal.query;

import io.phrasemark.internal.field.Token;
import java.io.IOException;
import java.util.Collection;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Which clauses of a query mark a field.
 *
 * @param fieldMatcher whether the clauses on a field, the second argument, are run on the tokens of
 *     the highlighted one
 * @param matchedFields the other fields that index a field's text, each by its own analysis
 */
public record FieldRules(
    BiPredicate<String, String> fieldMatcher,
    Function<String, ? extends Collection<String>> matchedFields,
    FieldRules.Trimmer trimmer) {

  /** Mends the offsets of a matched field whose tokens cover more text than they stand for. */
  public interface Trimmer {
    /** Leaves every token as it is. */
    Trimmer NONE = (field, token, value) -> token;

    /** Returns the token, or one that ends earlier in its value. */
    Token trim(String field, Token token, String value) throws IOException;
  }
}
