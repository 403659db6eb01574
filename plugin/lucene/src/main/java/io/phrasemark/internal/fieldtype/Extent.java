package io.phrasemark.internal.fieldtype;

import java.io.IOException;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteArrayDataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The positions that a tag's name takes. The index forgets position lengths, so this is the tag's
 * payload: two variable-length ints, or nothing for a name of one word.
 *
 * @param before how many of its stop words stand before the tag, which is on its first other word
 * @param length how many positions it takes from the tag's on
 */
record Extent(int before, int length) {
  static final Extent ONE_WORD = new Extent(0, 1);

  /** Of a name without a word, whose place among its neighbours is unknown. */
  static final Extent UNKNOWN = new Extent(0, 0);

  private static final int MAX_BYTES = 10;

  static Extent of(@Nullable BytesRef payload) {
    if (payload == null || payload.length == 0) {
      return ONE_WORD;
    }
    ByteArrayDataInput in = new ByteArrayDataInput(payload.bytes, payload.offset, payload.length);
    return new Extent(in.readVInt(), in.readVInt());
  }

  @Nullable BytesRef payload() throws IOException {
    if (equals(ONE_WORD)) {
      return null;
    }
    byte[] bytes = new byte[MAX_BYTES];
    ByteArrayDataOutput out = new ByteArrayDataOutput(bytes);
    out.writeVInt(before);
    out.writeVInt(length);
    return new BytesRef(bytes, 0, out.getPosition());
  }
}
