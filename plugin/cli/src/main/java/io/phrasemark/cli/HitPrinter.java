package io.phrasemark.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.phrasemark.cli.console.JsonLines;
import io.phrasemark.cli.records.FieldValue;
import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.match.TextScanner;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints the hits of texts as JSON lines. */
record HitPrinter(TextScanner scanner, Entries entries, boolean withEntities, JsonLines lines) {
  /** Scans a whole file's text, or that of a field of one of its records. */
  void printHits(String file, @Nullable FieldValue value, Reader text) throws IOException {
    scanner.scan(
        text,
        (start, end, entry) -> {
          try {
            JsonGenerator json = lines.begin();
            json.writeStringField("file", file);
            if (value != null) {
              writeRecord(value, json);
            }
            json.writeNumberField("start", start);
            json.writeNumberField("end", end);
            json.writeStringField("text", scanner.text(start, end));
            json.writeStringField("label", entries.label(entry));
            json.writeStringField("type", entries.type(entry));
            if (withEntities) {
              writeEntity(entry, json);
            }
            lines.end();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static void writeRecord(FieldValue value, JsonGenerator json) throws IOException {
    json.writeNumberField("line", value.line());
    FieldValue.Id id = value.id();
    if (id != null && id.isNumber()) {
      json.writeFieldName("id");
      json.writeNumber(id.text());
    } else if (id != null) {
      json.writeStringField("id", id.text());
    }
    json.writeStringField("field", value.field());
    if (value.index() != FieldValue.ONLY) {
      json.writeNumberField("index", value.index());
    }
  }

  private void writeEntity(int entry, JsonGenerator json) throws IOException {
    Entities entities = entries.entities();
    json.writeStringField("name", entities.name(entry));
    json.writeArrayFieldStart("broader");
    for (String label : entities.broader(entry)) {
      json.writeString(label);
    }
    json.writeEndArray();
    json.writeObjectFieldStart("attributes");
    for (Map.Entry<String, String> attribute : entities.attributes(entry).entrySet()) {
      json.writeStringField(attribute.getKey(), attribute.getValue());
    }
    json.writeEndObject();
  }
}
