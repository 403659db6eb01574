package io.phrasemark.internal.decode;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one place where users' bytes become text. It unpacks gzip, recognises Unicode with or without
 * a byte-order mark, and replaces nothing: all text before an invalid byte is delivered, and then
 * comes an {@link UnreadableTextException} that names the line.
 */
public final class TextDecoder extends Reader {
  private static final int BUFFER_SIZE = 1 << 15;
  private static final int LOOK_AHEAD = 1 << 13;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE + 2 * LOOK_AHEAD).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private CharsetDecoder decoder;
  private boolean endOfBytes;
  private long line = 1;
  private char previous;

  /** Whether a legacy encoding was declared and there has been only ASCII to judge that by. */
  private boolean undecided;

  private TextDecoder(InputStream in, @Nullable Charset declared) throws IOException {
    this.in = in;
    lookAhead();
    this.decoder = Encodings.detect(bytes, declared).newDecoder();
    this.undecided = Encodings.isLegacy(decoder.charset());
  }

  /**
   * Opens a stream as text. Closing the result closes the stream; a failure to open it does not.
   *
   * @param declared the encoding of a file that is not recognisably Unicode; null for UTF-8
   * @param maxBytes how many bytes the stream may unpack to
   */
  public static Reader open(InputStream in, @Nullable Charset declared, long maxBytes)
      throws IOException {
    return new TextDecoder(new UnpackedStream(in, maxBytes), declared);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length > 0 && !chars.hasRemaining() && !decodeMore()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private boolean decodeMore() throws IOException {
    while (true) {
      if (undecided && !Encodings.isAscii(bytes)) {
        undecided = false;
        lookAhead();
        if (Encodings.isUtf8(bytes, endOfBytes, decoder.charset())) {
          decoder = StandardCharsets.UTF_8.newDecoder();
        }
      }
      CoderResult result = decoder.decode(bytes, chars.clear(), endOfBytes);
      if (chars.flip().hasRemaining()) {
        countLines();
        return true;
      }
      if (result.isError()) {
        throw invalid(result.length());
      }
      if (endOfBytes) {
        return false;
      }
      readBytes(BUFFER_SIZE);
    }
  }

  /** Reads enough to judge an encoding by, but does not keep a live pipe's whole lines waiting. */
  private void lookAhead() throws IOException {
    int wanted = bytes.remaining() + LOOK_AHEAD;
    while (!endOfBytes && bytes.remaining() < wanted) {
      boolean wholeLines = bytes.hasRemaining() && bytes.get(bytes.limit() - 1) == '\n';
      if (wholeLines && in.available() == 0 && Encodings.count(bytes, 0) == 0) {
        return;
      }
      readBytes(wanted - bytes.remaining());
    }
  }

  private void readBytes(int atMost) throws IOException {
    int kept = bytes.compact().flip().limit();
    int count = in.read(bytes.array(), kept, atMost);
    endOfBytes = count < 0;
    bytes.limit(kept + Math.max(count, 0));
  }

  private void countLines() {
    char[] decoded = chars.array();
    int end = chars.limit();
    for (int i = 0; i < end; i++) {
      char c = decoded[i];
      if (c == '\r' || (c == '\n' && (i == 0 ? previous : decoded[i - 1]) != '\r')) {
        line++;
      }
    }
    previous = decoded[end - 1];
  }

  private UnreadableTextException invalid(int length) {
    String shown =
        HexFormat.ofDelimiter(" ")
            .withPrefix("0x")
            .withUpperCase()
            .formatHex(bytes.array(), bytes.position(), bytes.position() + length);
    return new UnreadableTextException(
        line,
        shown
            + " is not valid "
            + decoder.charset().name()
            + "; save the file as UTF-8, or name its encoding, such as windows-1252, in "
            + Encodings.OPTION);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
