package io.phrasemark.internal.token;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Finds one dictionary's hits in a token stream, and queues those that a policy keeps as tags.
 * Tokens are matched when their position is left, since until then more may stack on it.
 */
final class TokenMatcher {
  final CompiledTokens compiled;
  final TagQueue tags;

  /** The kept hits, as spans of positions with their offsets as the payload. */
  final HitSelector hits = new HitSelector();

  final boolean readsText;
  final @Nullable String optionThatNeedsText;

  private final Overlaps overlaps;
  private final BufferLimit limit;
  private final WordKey key;

  /** Those of the entries, and then that of the exclusions. */
  private final PartMatcher[] parts;

  /** Null if only the policy drops hits. */
  private final @Nullable TokenScreen screen;

  private long position;
  private long settled;
  private boolean positionMatters;

  TokenMatcher(CompiledTokens compiled, Overlaps overlaps, Reports reports, BufferLimit limit) {
    this.compiled = compiled;
    this.overlaps = overlaps;
    this.limit = limit;
    tags = new TagQueue(compiled.entries(), reports);
    key = new WordKey(compiled.shape().ignoreCase());
    readsText = compiled.readsText();
    optionThatNeedsText = compiled.optionThatNeedsText();
    CompiledDictionary<TokenPart> exclusions = compiled.exclusions();
    screen = readsText || exclusions != null ? new TokenScreen(compiled, hits) : null;

    Gaps gaps = compiled.shape().gaps();
    List<PartMatcher> all = new ArrayList<>();
    for (int part = 0; part < compiled.entries().parts().size(); part++) {
      all.add(
          screen == null
              ? new PartMatcher(compiled.entries(), part, gaps, hits, overlaps, tags, limit)
              : new PartMatcher(
                  compiled.entries(), part, gaps, screen.found, Overlaps.ALL, null, limit));
    }
    if (screen != null && exclusions != null) {
      all.add(
          new PartMatcher(exclusions, 0, gaps, screen.foundExclusions, Overlaps.ALL, null, limit));
    }
    parts = all.toArray(PartMatcher[]::new);
  }

  void reset() {
    for (PartMatcher part : parts) {
      part.reset();
    }
    if (screen != null) {
      screen.reset();
    }
    hits.reset(overlaps);
    tags.reset();
    position = -1;
    settled = -1;
    positionMatters = false;
  }

  /** Adds a token at the current position. */
  void add(CharTermAttribute term, PositionLengthAttribute length, OffsetAttribute offsets) {
    key.set(term.buffer(), term.length());
    for (PartMatcher part : parts) {
      long word = part.lookUp(key);
      if (part.cares(word)) {
        positionMatters = true;
        part.add(
            word,
            length.getPositionLength(),
            Offsets.of(offsets.startOffset(), offsets.endOffset()));
      }
    }
  }

  /** Returns whether a match is under way or may begin with a token at the current position. */
  boolean positionMatters() {
    return positionMatters;
  }

  /**
   * Moves on to the position of the next token. Returns whether there may be new {@link #hits}.
   *
   * @param text null if the chain does not show it
   */
  boolean moveTo(long next, @Nullable SeenText text) throws IOException {
    assert next > position;
    long previous = position;
    position = next;
    settled = next;
    if (!positionMatters) {
      return false;
    }
    for (PartMatcher part : parts) {
      settled = Math.min(settled, part.close(previous, next));
    }
    if (next == Long.MAX_VALUE) {
      settled = next;
    }
    positionMatters = false;
    if (screen == null) {
      hits.offerDeferred();
    } else {
      limit.check(screen.size());
      holdFrom(screen.offerSettled(settled, text));
    }
    limit.check(hits.size() + tags.size());
    return true;
  }

  /** Moves {@link #hits} to the next that is certain. */
  boolean pollHit() {
    if (hits.poll(settled)) {
      return true;
    }
    holdFrom(hits.heldFrom());
    return false;
  }

  /** A hit that is held back keeps all after it open, as a match under way does. */
  private void holdFrom(long start) {
    if (start < settled) {
      settled = start;
      positionMatters = true;
    }
  }

  /** Returns the position before which no further hit can start. */
  long settled() {
    return settled;
  }
}
