package io.phrasemark.internal.token;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.match.Overlaps;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenStream;

/**
 * What the token filter makes of its hits.
 *
 * @param matchesCharacters whether its dictionaries are compiled for characters, and not for tokens
 * @param reports which of a span's entries give a tag
 * @param maxBuffered how many tokens, partial matches or hits may be held at once
 */
public record Tagging(
    boolean matchesCharacters,
    Mode mode,
    Overlaps overlaps,
    Reports reports,
    FurtherTags further,
    int maxBuffered) {
  /** The usual value of {@link #maxBuffered}. */
  public static final int DEFAULT_MAX_BUFFERED = 1_000_000;

  /** Refuses to replace hits that overlap. */
  public Tagging {
    if (!overlaps.isDisjoint() && Objects.requireNonNull(mode, "mode") == Mode.REPLACE) {
      throw new IllegalArgumentException(
          "overlapping hits cannot be replaced: use LEFTMOST_LONGEST, LEFTMOST_FIRST or LONGEST_FIRST, not "
              + overlaps);
    }
  }

  /** Gives a tag for each label of a span. */
  public Tagging(boolean matchesCharacters, Mode mode, Overlaps overlaps, int maxBuffered) {
    this(matchesCharacters, mode, overlaps, Reports.LABELS, FurtherTags.NONE, maxBuffered);
  }

  /** Returns the policy of a mode, unless another is chosen. */
  public static Overlaps defaultOverlaps(Mode mode) {
    return mode == Mode.REPLACE ? Overlaps.LEFTMOST_LONGEST : Overlaps.ALL;
  }

  /** Returns a tagger that asks for its dictionary once for each stream. */
  public Tagger tagger(TokenStream input, Supplier<? extends Compiled> dictionaries) {
    return matchesCharacters
        ? new TextTagger(input, () -> (CompiledText) dictionaries.get(), this)
        : new TokenTagger(input, () -> (CompiledTokens) dictionaries.get(), this);
  }
}
