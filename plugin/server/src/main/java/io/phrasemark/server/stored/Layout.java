package io.phrasemark.server.stored;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * How a dictionary's lines were read, so that lines which are added later are read alike.
 *
 * @param options the reading options that were given, by their camel-case names
 * @param format the format that was detected, or the empty string for tabs or a plain list
 * @param header the line that named the columns, or the empty string
 */
record Layout(Map<String, String> options, String format, String header) {
  static Layout read(DataInput in) throws IOException {
    return new Layout(new TreeMap<>(in.readMapOfStrings()), in.readString(), in.readString());
  }

  void write(DataOutput out) throws IOException {
    out.writeMapOfStrings(new TreeMap<>(options));
    out.writeString(format);
    out.writeString(header);
  }
}
