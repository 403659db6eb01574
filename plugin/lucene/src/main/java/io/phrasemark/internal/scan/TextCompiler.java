package io.phrasemark.internal.scan;

import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.PartCompiler;
import io.phrasemark.internal.compiled.Sequences;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.spelling.Variants;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Encoding;
import io.phrasemark.internal.text.Folding;
import io.phrasemark.internal.text.PhraseEncoder;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Compiles entries for characters.
 *
 * @param charFilters does to an entry what is done to the text before it is matched, or is null
 */
public record TextCompiler(
    Encoding encoding, Variants variants, @Nullable UnaryOperator<Reader> charFilters)
    implements PartCompiler<TextPart> {
  /** Returns the compiler for some rules, given whether the automaton must ignore case. */
  public static TextCompiler of(
      Rules rules, boolean ignoresCase, @Nullable UnaryOperator<Reader> charFilters) {
    boolean words = rules.get(Rule.MATCH) == Match.WORDS;
    return new TextCompiler(
        new Encoding(
            words,
            ignoresCase,
            rules.get(Rule.FOLD),
            rules.get(Rule.EDGES),
            rules.get(Rule.LOOSE_SPELLING)),
        Variants.of(rules),
        charFilters);
  }

  @Override
  public Object shape() {
    return List.of(encoding, variants);
  }

  @Override
  public boolean analyses() {
    return charFilters != null;
  }

  @Override
  public Draft<TextPart> draft(Entries dictionary, int firstEntry) {
    PhraseEncoder phrases = new PhraseEncoder(encoding);
    Sequences sequences = new Sequences(dictionary, firstEntry, encoding.ignoreCase());
    List<int[]> known = new ArrayList<>();
    Variants.Sink sink =
        (text, inflected) -> {
          int[] symbols = phrases.phrase(text);
          if (known.isEmpty()
              || (symbols.length > 0
                  && known.stream().noneMatch(other -> Arrays.equals(other, symbols)))) {
            known.add(symbols);
            sequences.add(symbols, inflected);
          }
        };
    for (String phrase = sequences.nextPhrase(); phrase != null; phrase = sequences.nextPhrase()) {
      known.clear();
      // The phrase as written stays, since it may have been written as the char filters leave it.
      variants.expand(phrase, sink);
      if (known.get(0).length == 0) {
        sequences.skip(whyEmpty(phrase));
      }
      String filtered = filter(phrase, charFilters);
      if (!filtered.equals(phrase)) {
        variants.expand(filtered, sink);
        sequences.respell(filtered);
      }
    }
    return new Draft<>(sequences::describe, () -> new TextPart(encoding, sequences));
  }

  private String whyEmpty(String phrase) {
    if (phrase.chars().allMatch(Chars::isSpace)) {
      return "the phrase is only white space";
    }
    return encoding.loose() && phrase.chars().anyMatch(Folding::isTradeMark)
        ? "looseSpelling (loose_spelling), which every preset sets, passes over this sign; set it to false, or set lenient"
        : "folding leaves nothing of the phrase";
  }

  /** Returns a phrase as some char filters leave it. */
  public static String filter(String phrase, @Nullable UnaryOperator<Reader> charFilters) {
    if (charFilters == null) {
      return phrase;
    }
    StringBuilder filtered = new StringBuilder(phrase.length());
    try (Reader reader = charFilters.apply(new StringReader(phrase))) {
      char[] buffer = new char[phrase.length() + 1];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        filtered.append(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return filtered.toString();
  }

  @Override
  public CompiledText finish(
      Rules rules,
      CompiledDictionary<TextPart> entries,
      @Nullable CompiledDictionary<TextPart> exclusions) {
    return new CompiledText(rules, entries, exclusions);
  }
}
