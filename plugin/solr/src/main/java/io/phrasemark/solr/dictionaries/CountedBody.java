package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.stored.ChangeRequest;
import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.common.util.Utils;
import org.jspecify.annotations.Nullable;
import org.noggit.JSONParser;
import org.noggit.ObjectBuilder;

/** Parses a change's JSON as Solr would, but counts what it will take while it is read. */
final class CountedBody extends FilterReader {
  /** A thread and its buffers. This bounds how many changes wait for their turn or for replicas. */
  private static final int PER_REQUEST = 256 << 10;

  /** What reading, comparing and packing the lines usually take for each byte that is sent. */
  private static final int EXPECTED_PER_BYTE = 12;

  /** The parser's buffer for one value doubles as it grows. */
  private static final int PER_BUFFERED_CHARACTER = 6;

  private static final int MAX_DEPTH = 10;

  private final ReservedMemory memory;
  private long kept = PER_REQUEST;

  /** The characters that have been read since the last value ended. */
  private long buffered;

  private CountedBody(Reader body, ReservedMemory memory) {
    super(body);
    this.memory = memory;
  }

  @SuppressWarnings("deprecation") // A handler has no other way to a request's body.
  static @Nullable Object parse(ContentStream body, ReservedMemory memory) throws IOException {
    Long length = body.getSize();
    try (Reader text = body.getReader()) {
      try {
        // Of several large uploads, one gets what it needs and the others are refused unparsed.
        memory.expect(PER_REQUEST + (length == null ? 0 : length * EXPECTED_PER_BYTE));
        return new CountedBody(text, memory).parse();
      } catch (IllegalArgumentException refusal) {
        memory.close();
        // Solr would pass over the rest a byte at a time, which takes seconds.
        body.getStream().transferTo(OutputStream.nullOutputStream());
        throw refusal;
      }
    }
  }

  private @Nullable Object parse() throws IOException {
    try {
      return new Builder(Utils.getJSONParser(this)).getValStrict();
    } catch (JSONParser.ParseException | NumberFormatException e) {
      throw new IllegalArgumentException("the body is not JSON: " + e.getMessage(), e);
    }
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = super.read(target, offset, length);
    buffered += Math.max(count, 0);
    memory.require(kept + buffered * PER_BUFFERED_CHARACTER);
    return count;
  }

  /** The parser reads a few thousand characters at a time, so the count never lags by more. */
  private @Nullable Object keep(@Nullable Object value) {
    kept +=
        ChangeRequest.BYTES_PER_TEXT
            + (value instanceof String text ? (long) text.length() * Character.BYTES : 0);
    buffered = 0;
    return value;
  }

  private final class Builder extends ObjectBuilder {
    private final JSONParser events;

    Builder(JSONParser events) throws IOException {
      super(events);
      this.events = events;
    }

    @Override
    public @Nullable Object getKey() throws IOException {
      return keep(super.getKey());
    }

    @Override
    public @Nullable Object getVal() throws IOException {
      if (events.getLevel() > MAX_DEPTH) {
        throw new IllegalArgumentException("the body nests more than " + MAX_DEPTH + " levels");
      }
      return keep(super.getVal());
    }
  }
}
