package io.phrasemark.internal.config;

import io.phrasemark.internal.options.Rules;
import java.io.Closeable;
import java.io.Reader;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a text before it is matched, and so must be done to the entries.
 *
 * @param analyzer makes the tokens, if those are matched
 * @param field the name under which the analyzer is asked for a chain
 * @param charFilters change the characters, if those are matched; null if nothing does
 */
public record EntryAnalyzer(
    @Nullable Analyzer analyzer, String field, @Nullable UnaryOperator<Reader> charFilters)
    implements Closeable {
  /** For characters that are matched as they are. */
  public static final EntryAnalyzer NONE = new EntryAnalyzer(null, "", null);

  /** For the tokens of an analyzer that has one chain for all fields. */
  public static EntryAnalyzer of(Analyzer analyzer) {
    return new EntryAnalyzer(analyzer, "", null);
  }

  /** Returns whether it has a part in what is compiled by some rules. */
  public boolean shapes(Rules rules) {
    return !rules.matchesCharacters() || charFilters != null;
  }

  @Override
  public void close() {
    if (analyzer != null) {
      analyzer.close();
    }
  }
}
