package io.phrasemark.cli.options;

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
public record Matching(
    MatchingOptions byCharacters,
    @Nullable MatchingOptions byTokens,
    PhraseDictionary exclusions,
    Overlaps overlaps) {

  /** Returns whether {@link #forTokens} applies. */
  public boolean matchesTokens() {
    return byTokens != null;
  }

  /** Returns a builder that matches characters by these options. */
  public PhraseMatcher.Builder forText(PhraseDictionary dictionary) {
    return byCharacters.matcher(dictionary, exclusions);
  }

  /** Returns a builder that matches a chain's tokens by these options. */
  public TokenDictionary.Builder forTokens(PhraseDictionary dictionary, Analyzer chain) {
    return Objects.requireNonNull(byTokens).tokenDictionary(dictionary, exclusions, chain);
  }
}
