package io.phrasemark.internal.token;

import java.util.Arrays;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.util.AttributeSource;

/** A queue of tokens with all their attributes. */
final class HeldTokens {
  private static final int USUAL_CAPACITY = 16;

  /** The copy of a longer token, which may be a whole text, is not kept for the next stream. */
  private static final int LONG_TOKEN = 255;

  private final AttributeCopier copier;
  private final BufferLimit limit;

  /** Its length is a power of two, so that a mask wraps an index. */
  private HeldToken[] ring = newRing(USUAL_CAPACITY);

  private int head;
  private int size;
  private boolean heldLongToken;

  HeldTokens(AttributeSource source, BufferLimit limit) {
    this.copier = new AttributeCopier(source);
    this.limit = limit;
  }

  private static HeldToken[] newRing(int capacity) {
    HeldToken[] ring = new HeldToken[capacity];
    Arrays.setAll(ring, unused -> new HeldToken());
    return ring;
  }

  void reset() {
    head = 0;
    size = 0;
    copier.reset();
    if (ring.length > 16 * USUAL_CAPACITY || heldLongToken) {
      heldLongToken = false;
      ring = newRing(USUAL_CAPACITY);
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  HeldToken first() {
    return get(0);
  }

  HeldToken last() {
    return get(size - 1);
  }

  private HeldToken get(int index) {
    assert index >= 0 && index < size;
    return ring[(head + index) & (ring.length - 1)];
  }

  /** Returns the position after the last token that starts before an offset, or 0 if none does. */
  long endOfLastBefore(int offset) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (get(middle).startOffset < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? 0 : get(low - 1).position + get(low - 1).positionLength;
  }

  /**
   * Adds the stream's current token to the end of the queue.
   *
   * @param restorable whether to copy all its attributes, or to note only where it lies
   */
  void add(
      long position, PositionLengthAttribute length, OffsetAttribute offsets, boolean restorable) {
    limit.check(size + 1);
    if (size == ring.length) {
      grow();
    }
    size++;
    HeldToken token = last();
    token.position = position;
    token.positionLength = length.getPositionLength();
    token.startOffset = offsets.startOffset();
    token.endOffset = offsets.endOffset();
    if (restorable) {
      heldLongToken |= token.endOffset - token.startOffset > LONG_TOKEN;
      copier.save(token);
    }
  }

  /** Makes the first token the stream's current one, for the caller to place. */
  void restoreFirst() {
    copier.restore(first());
  }

  void removeFirst() {
    head = (head + 1) & (ring.length - 1);
    size--;
  }

  private void grow() {
    HeldToken[] larger = newRing(2 * size);
    for (int i = 0; i < size; i++) {
      larger[i] = ring[(head + i) & (size - 1)];
    }
    ring = larger;
    head = 0;
  }
}
