package io.phrasemark.internal.token;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.tokenattributes.FlagsAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.KeywordAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PackedTokenAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.PayloadAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeSource;

/**
 * A queue of tokens with all their attributes. {@code captureState} allocates for each token; here
 * Lucene's own attributes are copied into objects that are reused. Any other is cloned, as it may
 * count on that to copy its contents.
 */
final class HeldTokens {
  private static final Set<Class<?>> REUSABLE =
      Set.of(
          PackedTokenAttributeImpl.class,
          KeywordAttributeImpl.class,
          FlagsAttributeImpl.class,
          PayloadAttributeImpl.class);
  private static final int USUAL_CAPACITY = 16;

  /** The copy of a longer token, which may be a whole text, is not kept for the next stream. */
  private static final int LONG_TOKEN = 255;

  /** A held token. */
  static final class Token {
    long position;
    int length;
    int startOffset;
    int endOffset;
    private AttributeImpl[] attributes = {};
  }

  private final AttributeSource source;
  private final BufferLimit limit;

  /** The stream's attributes, the reusable ones first. */
  private AttributeImpl[] live = {};

  private int reusable;
  private boolean liveIsCurrent;

  /** Its length is a power of two, so that a mask wraps an index. */
  private Token[] ring = newRing(USUAL_CAPACITY);

  private int head;
  private int size;
  private boolean heldLongToken;

  HeldTokens(AttributeSource source, BufferLimit limit) {
    this.source = source;
    this.limit = limit;
  }

  private static Token[] newRing(int capacity) {
    Token[] ring = new Token[capacity];
    Arrays.setAll(ring, unused -> new Token());
    return ring;
  }

  void reset() {
    head = 0;
    size = 0;
    // A consumer may add attributes until it asks for the first token.
    liveIsCurrent = false;
    if (ring.length > 16 * USUAL_CAPACITY || heldLongToken) {
      heldLongToken = false;
      ring = newRing(USUAL_CAPACITY);
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  Token first() {
    return get(0);
  }

  Token last() {
    return get(size - 1);
  }

  private Token get(int index) {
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
    return low == 0 ? 0 : get(low - 1).position + get(low - 1).length;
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
    Token token = last();
    token.position = position;
    token.length = length.getPositionLength();
    token.startOffset = offsets.startOffset();
    token.endOffset = offsets.endOffset();
    if (restorable) {
      heldLongToken |= token.endOffset - token.startOffset > LONG_TOKEN;
      capture(token);
    }
  }

  private void capture(Token token) {
    if (!liveIsCurrent) {
      findAttributes();
    }
    int copied = reusable;
    if (token.attributes.length != live.length) {
      token.attributes = new AttributeImpl[live.length];
      copied = 0;
    }
    for (int i = 0; i < copied; i++) {
      live[i].copyTo(token.attributes[i]);
    }
    for (int i = copied; i < live.length; i++) {
      token.attributes[i] = live[i].clone();
    }
  }

  /** Makes the first token the stream's current one. */
  void restoreFirst() {
    AttributeImpl[] attributes = first().attributes;
    for (int i = 0; i < attributes.length; i++) {
      attributes[i].copyTo(live[i]);
    }
  }

  void removeFirst() {
    head = (head + 1) & (ring.length - 1);
    size--;
  }

  /** Attributes are only ever added, so their number tells whether they have changed. */
  private void findAttributes() {
    int count = 0;
    for (var all = source.getAttributeImplsIterator(); all.hasNext(); all.next()) {
      count++;
    }
    if (count != live.length) {
      List<AttributeImpl> found = new ArrayList<>();
      reusable = 0;
      source
          .getAttributeImplsIterator()
          .forEachRemaining(impl -> found.add(isReusable(impl) ? reusable++ : found.size(), impl));
      live = found.toArray(AttributeImpl[]::new);
    }
    liveIsCurrent = true;
  }

  /** Elasticsearch and OpenSearch put a marker with no contents on every stream that we tag. */
  private static boolean isReusable(AttributeImpl attribute) {
    return REUSABLE.contains(attribute.getClass())
        || attribute.getClass().getName().endsWith(".DisableGraphAttributeImpl");
  }

  private void grow() {
    Token[] larger = newRing(2 * size);
    for (int i = 0; i < size; i++) {
      larger[i] = ring[(head + i) & (size - 1)];
    }
    ring = larger;
    head = 0;
  }
}
