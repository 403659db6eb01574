package io.phrasemark.internal.decode;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A file's bytes up to a limit, unpacked if they start as gzip does, whatever the file's name. */
final class UnpackedStream extends InputStream {
  private static final int PACKED_BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final boolean packed;
  private final long maxBytes;
  private long delivered;

  UnpackedStream(InputStream file, long maxBytes) throws IOException {
    PushbackInputStream peeked = new PushbackInputStream(file, 2);
    byte[] magic = peeked.readNBytes(2);
    peeked.unread(magic);
    this.packed = magic.length == 2 && magic[0] == 0x1F && magic[1] == (byte) 0x8B;
    this.in = packed ? gunzip(peeked) : peeked;
    this.maxBytes = maxBytes;
  }

  private static InputStream gunzip(InputStream file) throws IOException {
    // GZIPInputStream looks for another member only while bytes are available, which would
    // silently end a concatenated file that arrives through a pipe.
    InputStream neverDry =
        new FilterInputStream(file) {
          @Override
          public int available() {
            return 1;
          }
        };
    try {
      return new GZIPInputStream(neverDry, PACKED_BUFFER_BYTES);
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  private static UnreadableTextException damaged(IOException cause) {
    return new UnreadableTextException(
        cause instanceof EOFException
            ? "the gzip data is truncated; copy or pack the file again"
            : "the gzip data is corrupt (" + cause.getMessage() + "); copy or pack the file again");
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(target, offset, length);
    } catch (EOFException | ZipException e) {
      throw packed ? damaged(e) : e;
    }
    delivered += Math.max(count, 0);
    if (delivered > maxBytes) {
      throw new UnreadableTextException(
          String.format(
              Locale.ROOT,
              "the file %s more than the limit of %,d bytes; raise maxBytes (max_bytes,"
                  + " --max-bytes) if that is intended",
              packed ? "unpacks to" : "holds",
              maxBytes));
    }
    return count;
  }

  /** Only a hint. A stream opened on a named pipe's path fails when asked. */
  @Override
  public int available() {
    try {
      return in.available();
    } catch (IOException e) {
      return 0;
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
