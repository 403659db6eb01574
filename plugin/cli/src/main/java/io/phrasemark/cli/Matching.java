package io.phrasemark.cli;

import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.MatchingOptions;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a hit, ready to apply to any dictionary.
 *
 * @param byCharacters the options for matching as {@code find} does
 * @param byTokens the same options for matching tokens, or null if characters are to be matched
 */
record Matching(
    MatchingOptions byCharacters,
    @Nullable MatchingOptions byTokens,
    PhraseDictionary exclusions,
    Overlaps overlaps) {

  boolean matchesTokens() {
    return byTokens != null;
  }

  PhraseMatcher.Builder forText(PhraseDictionary dictionary) {
    return byCharacters.matcher(dictionary, exclusions);
  }

  TokenDictionary.Builder forTokens(PhraseDictionary dictionary, Analyzer chain) {
    return Objects.requireNonNull(byTokens).tokenDictionary(dictionary, exclusions, chain);
  }
}
