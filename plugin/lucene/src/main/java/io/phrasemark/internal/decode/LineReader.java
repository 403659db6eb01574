package io.phrasemark.internal.decode;

import io.phrasemark.internal.entries.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbered lines of bounded length, ended by LF, CRLF or CR, with look-ahead. */
public final class LineReader implements Closeable {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final Reader in;
  private final boolean allowsNul;
  private final char[] buffer = new char[1 << 13];
  private final List<String> ahead = new ArrayList<>();
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private long number;

  LineReader(Reader in, boolean allowsNul) {
    this.in = in;
    this.allowsNul = allowsNul;
  }

  /** Returns the first few thousand characters without taking them. No line may have been read. */
  public String head() throws IOException {
    assert number == 0 && ahead.isEmpty();
    for (int count = 0; count >= 0 && limit < buffer.length; limit += Math.max(count, 0)) {
      count = in.read(buffer, limit, buffer.length - limit);
    }
    return withoutMark(new String(buffer, 0, limit));
  }

  /** Returns the whole text, for a format whose lines mean nothing. No line may have been read. */
  public Reader text() throws IOException {
    PushbackReader text = new PushbackReader(in, buffer.length);
    text.unread(head().toCharArray());
    return text;
  }

  /** Returns the next line, or null at the end. */
  public @Nullable String next() throws IOException {
    String line = ahead.isEmpty() ? read() : ahead.remove(0);
    number++;
    return line;
  }

  /** Returns the number of the line that {@link #next} last gave. */
  public int number() {
    return (int) Math.min(number, Integer.MAX_VALUE);
  }

  /** Returns a line still to come, the next being 0, or null if there is none. */
  public @Nullable String peek(int index) throws IOException {
    while (ahead.size() <= index) {
      String line = read();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(index);
  }

  /** Passes over lines that {@link #peek} has shown. */
  public void skip(int count) throws IOException {
    assert count <= ahead.size();
    for (int i = 0; i < count; i++) {
      next();
    }
  }

  private @Nullable String read() throws IOException {
    StringBuilder begun = null;
    while (position < limit || fill()) {
      if (afterCarriageReturn) {
        afterCarriageReturn = false;
        position += buffer[position] == '\n' ? 1 : 0;
      }
      int start = position;
      int length = advanceToLineEnd() - start;
      if (begun != null && begun.length() + length > Limits.MAX_LINE_CHARS) {
        throw new UnreadableTextException(
            reading(),
            "the line is longer than the limit of 1 MB; a dictionary has an entry a line");
      }
      if (position < limit) {
        afterCarriageReturn = buffer[position++] == '\r';
        return begun == null
            ? withoutMark(length == 0 ? "" : new String(buffer, start, length))
            : withoutMark(begun.append(buffer, start, length).toString());
      }
      begun = (begun == null ? new StringBuilder() : begun).append(buffer, start, length);
    }
    return begun == null || begun.isEmpty() ? null : withoutMark(begun.toString());
  }

  private int advanceToLineEnd() throws UnreadableTextException {
    int at = position;
    for (; at < limit && buffer[at] != '\n' && buffer[at] != '\r'; at++) {
      if (buffer[at] == 0 && !allowsNul) {
        throw Encodings.binary(reading());
      }
    }
    position = at;
    return at;
  }

  private long reading() {
    return number + ahead.size() + 1;
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(in.read(buffer), 0);
    return limit > 0;
  }

  /** Joining files leaves their byte-order marks at the start of lines. */
  private static String withoutMark(String line) {
    return !line.isEmpty() && line.charAt(0) == BYTE_ORDER_MARK ? line.substring(1) : line;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
