package io.phrasemark.server.stored;

import io.phrasemark.internal.config.ReadingOptions;
import io.phrasemark.internal.options.Options;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  static final Layout NONE = new Layout(Map.of(), "", "");

  /** Reads what {@link #toJson} gives, which is spelled alike on all servers. */
  static Layout fromJson(Object value) {
    if (!(value instanceof Map<?, ?> json)
        || !Set.of("options", "format", "header").containsAll(json.keySet())) {
      throw new IllegalArgumentException("layout takes an object with options, format and header");
    }
    Layout layout =
        new Layout(
            new TreeMap<>(Bodies.textsByName("options", json.get("options"))),
            Bodies.text("format", json.get("format")),
            Bodies.text("header", json.get("header")));
    for (Map<String, String> given :
        List.of(
            layout.options,
            layout.format.isEmpty() ? Map.<String, String>of() : Map.of("format", layout.format))) {
      Options options = Options.camelCase(given);
      new ReadingOptions(options, null);
      options.rejectUnknown();
    }
    return layout;
  }

  Map<String, Object> toJson() {
    return new TreeMap<>(Map.of("options", options, "format", format, "header", header));
  }

  static Layout read(DataInput in) throws IOException {
    return new Layout(new TreeMap<>(in.readMapOfStrings()), in.readString(), in.readString());
  }

  void write(DataOutput out) throws IOException {
    out.writeMapOfStrings(new TreeMap<>(options));
    out.writeString(format);
    out.writeString(header);
  }
}
