package io.phrasemark.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** Short stand-ins for content, by which an unchanged dictionary is known. */
public final class Checksums {
  /**
   * A file's length and two CRCs with different polynomials. Processors compute these at the speed
   * of memory, and an edit leaves both unchanged once in 2<sup>64</sup> times. Unlike a
   * modification time, they also notice two edits within one tick of the clock.
   */
  public record OfFile(long length, long crcs) {
    /** Stands for a file that cannot be read. Reading its entries will say why. */
    static final OfFile UNREADABLE = new OfFile(-1, 0);
  }

  private Checksums() {}

  /** Returns a digest of options, which is equal within one JVM if they print alike. */
  public static String ofValues(@Nullable Object... values) {
    StringBuilder all = new StringBuilder();
    for (Object value : values) {
      String text = String.valueOf(value);
      all.append(value == null ? -1 : text.length()).append(':').append(text);
    }
    return ofText(all.toString());
  }

  /** Returns the SHA-256 of a text, which may come from a request and be made to collide. */
  private static String ofText(String text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      // Encoding would turn every half of a surrogate pair into the same byte.
      ByteBuffer buffer = ByteBuffer.allocate(1 << 12);
      for (int i = 0; i < text.length(); i++) {
        if (!buffer.putChar(text.charAt(i)).hasRemaining()) {
          digest.update(buffer.flip());
          buffer.clear();
        }
      }
      digest.update(buffer.flip());
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  /** Reads a file through. */
  public static OfFile ofFile(ResourceLoader resources, String name) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    long length = 0;
    try (InputStream in = resources.openResource(name)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        first.update(buffer, 0, count);
        second.update(buffer, 0, count);
        length += count;
      }
    } catch (IOException e) {
      return OfFile.UNREADABLE;
    }
    return new OfFile(length, first.getValue() << Integer.SIZE | second.getValue());
  }
}
