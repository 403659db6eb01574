package io.phrasemark.analysis;

import io.phrasemark.match.HitSelector;
import io.phrasemark.match.Lexicon;
import io.phrasemark.match.Overlaps;
import java.util.Arrays;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Finds a dictionary's hits in one token stream, as spans of positions with their offsets as the
 * payload. Tokens are matched when their position is left, since until then more may stack on it.
 */
final class TokenMatcher {
  private final Overlaps overlaps;
  private final TagQueue tags;
  private final BufferLimit limit;
  private final HitSelector hits = new HitSelector();
  private final WordKey key = new WordKey();

  private @Nullable TokenDictionary dictionary;
  private SegmentMatcher[] segments = {};
  private long position;
  private long settled;
  private boolean open;

  TokenMatcher(Overlaps overlaps, TagQueue tags, BufferLimit limit) {
    this.tags = tags;
    this.overlaps = overlaps;
    this.limit = limit;
  }

  @SuppressWarnings("ReferenceEquality")
  void reset(TokenDictionary next) {
    if (next != dictionary) {
      dictionary = next;
      key.setIgnoreCase(next.rules().ignoreCase());
      segments = new SegmentMatcher[next.lexicon().segments().size()];
      Arrays.setAll(
          segments, index -> new SegmentMatcher(next, index, overlaps, hits, tags, limit));
    }
    for (SegmentMatcher segment : segments) {
      segment.reset();
    }
    hits.reset(overlaps);
    position = -1;
    settled = -1;
    open = false;
  }

  Lexicon<TokenSegment> lexicon() {
    if (dictionary == null) {
      throw new IllegalStateException("reset() must be called before incrementToken()");
    }
    return dictionary.lexicon();
  }

  /** Adds a token at the current position. */
  void add(CharTermAttribute term, PositionLengthAttribute length, OffsetAttribute offsets) {
    key.set(term.buffer(), term.length());
    for (SegmentMatcher segment : segments) {
      long word = segment.lookUp(key);
      if (segment.cares(word)) {
        open = true;
        segment.add(
            word,
            length.getPositionLength(),
            Offsets.of(offsets.startOffset(), offsets.endOffset()));
      }
    }
  }

  /** Returns whether a match is under way or may begin with a token at the current position. */
  boolean isOpen() {
    return open;
  }

  /** Moves on to the position of the next token. Returns whether there may be new {@link #hits}. */
  boolean moveTo(long next) {
    long previous = position;
    position = next;
    settled = next;
    if (!open) {
      return false;
    }
    for (SegmentMatcher segment : segments) {
      settled = Math.min(settled, segment.close(previous, next));
    }
    if (next == Long.MAX_VALUE) {
      settled = next;
    }
    open = false;
    hits.offerDeferred();
    limit.check(hits.size() + tags.size());
    return true;
  }

  /** Returns the position before which no further hit can start. */
  long settled() {
    return settled;
  }

  HitSelector hits() {
    return hits;
  }
}
