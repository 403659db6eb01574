package io.phrasemark.cli.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object a line. */
public final class JsonLines {
  private final JsonGenerator json;

  /** Writes to standard output, which is never flushed or closed. */
  public JsonLines(Terminal terminal) throws IOException {
    this.json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build()
            .createGenerator(terminal.out())
            .setRootValueSeparator(null);
    if (terminal.isOutputOnScreen()) {
      json.setCharacterEscapes(new ScreenEscapes());
    }
  }

  /** JSON allows the controls beyond ASCII as they are, but they would drive a terminal. */
  private static final class ScreenEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      return standardAsciiEscapesForJSON();
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      String plain = String.valueOf((char) c);
      String shown = UserText.visible(plain);
      return shown.equals(plain) ? null : new SerializedString(shown);
    }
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
