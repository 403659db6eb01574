package io.phrasemark.internal.token;

import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.HitSelector;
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
public final class TokenMatcher {
  private final Overlaps overlaps;
  private final TagQueue tags;
  private final BufferLimit limit;
  private final HitSelector hits = new HitSelector();
  private final WordKey key = new WordKey();

  private @Nullable TokenDictionary dictionary;
  private PartMatcher[] parts = {};
  private long position;
  private long settled;
  private boolean open;

  public TokenMatcher(Overlaps overlaps, TagQueue tags, BufferLimit limit) {
    this.tags = tags;
    this.overlaps = overlaps;
    this.limit = limit;
  }

  @SuppressWarnings("ReferenceEquality")
  public void reset(TokenDictionary next) {
    if (next != dictionary) {
      dictionary = next;
      key.setIgnoreCase(next.rules().ignoreCase());
      parts = new PartMatcher[next.compiled().parts().size()];
      Arrays.setAll(parts, index -> new PartMatcher(next, index, overlaps, hits, tags, limit));
    }
    for (PartMatcher part : parts) {
      part.reset();
    }
    hits.reset(overlaps);
    position = -1;
    settled = -1;
    open = false;
  }

  public CompiledDictionary<TokenPart> compiled() {
    if (dictionary == null) {
      throw new IllegalStateException("reset() must be called before incrementToken()");
    }
    return dictionary.compiled();
  }

  /** Adds a token at the current position. */
  public void add(CharTermAttribute term, PositionLengthAttribute length, OffsetAttribute offsets) {
    key.set(term.buffer(), term.length());
    for (PartMatcher part : parts) {
      long word = part.lookUp(key);
      if (part.cares(word)) {
        open = true;
        part.add(
            word,
            length.getPositionLength(),
            Offsets.of(offsets.startOffset(), offsets.endOffset()));
      }
    }
  }

  /** Returns whether a match is under way or may begin with a token at the current position. */
  public boolean isOpen() {
    return open;
  }

  /** Moves on to the position of the next token. Returns whether there may be new {@link #hits}. */
  public boolean moveTo(long next) {
    long previous = position;
    position = next;
    settled = next;
    if (!open) {
      return false;
    }
    for (PartMatcher part : parts) {
      settled = Math.min(settled, part.close(previous, next));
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
  public long settled() {
    return settled;
  }

  public HitSelector hits() {
    return hits;
  }
}
