package io.phrasemark.internal.token;

import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeImpl;

/** A token that waits to be put out. The object then serves a later one. */
final class HeldToken {
  long position;
  int positionLength;
  int startOffset;
  int endOffset;

  // The rest of the token, which only an AttributeCopier writes and reads.
  char[] term = {};
  int termLength;
  String type = TypeAttribute.DEFAULT_TYPE;
  int frequency;
  boolean isKeyword;
  AttributeImpl[] otherAttributes = {};
}
