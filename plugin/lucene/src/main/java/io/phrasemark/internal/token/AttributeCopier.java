package io.phrasemark.internal.token;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.tokenattributes.FlagsAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.KeywordAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.PackedTokenAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.PayloadAttributeImpl;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeSource;
import org.jspecify.annotations.Nullable;

/**
 * Copies a stream's current token to a {@link HeldToken} and back, without the objects that {@code
 * captureState} would make for each.
 *
 * <p>Nearly every chain has the packed attribute and the keyword mark, which are copied value by
 * value. Lucene's flags and payloads go into objects that are reused. Any other attribute is
 * cloned, as it may count on that to copy its contents.
 *
 * <p>A type is written only if it changes, which is rare. Storing a reference in a long-lived
 * object costs a memory fence under the G1 collector.
 */
@SuppressWarnings("ReferenceEquality")
final class AttributeCopier {
  private static final Set<Class<?>> REUSABLE =
      Set.of(FlagsAttributeImpl.class, PayloadAttributeImpl.class);

  private final AttributeSource source;

  // Each is null if the stream keeps those values in attributes of another class.
  private @Nullable PackedTokenAttributeImpl packed;
  private @Nullable KeywordAttributeImpl keyword;

  /** The rest of the stream's attributes, the reusable ones first. */
  private AttributeImpl[] others = {};

  private int reusableCount;

  /** Attributes are only ever added, so their number tells whether they have changed. */
  private int attributeCount;

  private boolean isCounted;

  AttributeCopier(AttributeSource source) {
    this.source = source;
  }

  /** Starts on another stream, whose consumer may add attributes until it asks for a token. */
  void reset() {
    isCounted = false;
  }

  /** Saves the current token. The caller fills in its position, position length and offsets. */
  void save(HeldToken token) {
    if (!isCounted) {
      countAttributes();
    }
    if (packed != null) {
      savePacked(packed, token);
    }
    token.isKeyword = keyword != null && keyword.isKeyword();
    if (others.length > 0) {
      saveOthers(token);
    }
  }

  private static void savePacked(PackedTokenAttributeImpl packed, HeldToken token) {
    token.termLength = packed.length();
    if (token.term.length < token.termLength) {
      token.term = ArrayUtil.grow(token.term, token.termLength);
    }
    System.arraycopy(packed.buffer(), 0, token.term, 0, token.termLength);
    token.frequency = packed.getTermFrequency();
    if (token.type != packed.type()) {
      token.type = packed.type();
    }
  }

  private void saveOthers(HeldToken token) {
    int copied = reusableCount;
    if (token.otherAttributes.length != others.length) {
      token.otherAttributes = new AttributeImpl[others.length];
      copied = 0;
    }
    for (int i = 0; i < copied; i++) {
      others[i].copyTo(token.otherAttributes[i]);
    }
    for (int i = copied; i < others.length; i++) {
      token.otherAttributes[i] = others[i].clone();
    }
  }

  /** Makes a saved token the current one. The caller sets its position increment and length. */
  void restore(HeldToken token) {
    if (packed != null) {
      restorePacked(packed, token);
    }
    if (keyword != null) {
      keyword.setKeyword(token.isKeyword);
    }
    for (int i = 0; i < others.length; i++) {
      token.otherAttributes[i].copyTo(others[i]);
    }
  }

  private static void restorePacked(PackedTokenAttributeImpl packed, HeldToken token) {
    packed.copyBuffer(token.term, 0, token.termLength);
    packed.setOffset(token.startOffset, token.endOffset);
    packed.setTermFrequency(token.frequency);
    if (packed.type() != token.type) {
      packed.setType(token.type);
    }
  }

  private void countAttributes() {
    int count = 0;
    for (var all = source.getAttributeImplsIterator(); all.hasNext(); all.next()) {
      count++;
    }
    if (count != attributeCount) {
      attributeCount = count;
      classifyAttributes();
    }
    isCounted = true;
  }

  private void classifyAttributes() {
    List<AttributeImpl> rest = new ArrayList<>();
    reusableCount = 0;
    for (var all = source.getAttributeImplsIterator(); all.hasNext(); ) {
      AttributeImpl attribute = all.next();
      // A subclass of the packed attribute may have values of its own. The keyword's class is
      // final.
      if (attribute.getClass() == PackedTokenAttributeImpl.class) {
        packed = (PackedTokenAttributeImpl) attribute;
      } else if (attribute instanceof KeywordAttributeImpl found) {
        keyword = found;
      } else {
        rest.add(isReusable(attribute) ? reusableCount++ : rest.size(), attribute);
      }
    }
    others = rest.toArray(AttributeImpl[]::new);
  }

  /** Elasticsearch and OpenSearch put a marker with no contents on every stream that we tag. */
  private static boolean isReusable(AttributeImpl attribute) {
    return REUSABLE.contains(attribute.getClass())
        || attribute.getClass().getName().endsWith(".DisableGraphAttributeImpl");
  }
}
