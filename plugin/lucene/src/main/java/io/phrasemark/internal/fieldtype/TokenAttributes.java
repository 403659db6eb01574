package io.phrasemark.internal.fieldtype;

import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeSource;

/** What the field keeps of a token, in one stream. */
record TokenAttributes(
    CharTermAttribute term,
    PositionIncrementAttribute increment,
    PositionLengthAttribute length,
    OffsetAttribute offsets,
    TypeAttribute type,
    PayloadAttribute payload) {
  static TokenAttributes of(AttributeSource stream) {
    return new TokenAttributes(
        stream.addAttribute(CharTermAttribute.class),
        stream.addAttribute(PositionIncrementAttribute.class),
        stream.addAttribute(PositionLengthAttribute.class),
        stream.addAttribute(OffsetAttribute.class),
        stream.addAttribute(TypeAttribute.class),
        stream.addAttribute(PayloadAttribute.class));
  }

  /** Copies the token to another stream, in whose text it stands so much later. */
  void copyTo(TokenAttributes target, int shift) {
    target.term.setEmpty().append(term);
    target.increment.setPositionIncrement(increment.getPositionIncrement());
    target.length.setPositionLength(length.getPositionLength());
    target.offsets.setOffset(offsets.startOffset() + shift, offsets.endOffset() + shift);
    target.type.setType(type.type());
    target.payload.setPayload(payload.getPayload());
  }
}
