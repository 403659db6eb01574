package io.phrasemark.cli.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;

/** Writes one JSON object a line. */
public final class JsonLines {
  private final JsonGenerator json;

  /** Writes to a stream, which is never flushed or closed. */
  public JsonLines(Writer out) throws IOException {
    this.json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build()
            .createGenerator(out)
            .setRootValueSeparator(null);
  }

  /** Starts a line's object, and returns what to write its fields with. */
  public JsonGenerator begin() throws IOException {
    json.writeStartObject();
    return json;
  }

  /** Ends the object and its line. */
  public void end() throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }
}
