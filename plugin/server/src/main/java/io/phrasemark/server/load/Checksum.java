package io.phrasemark.server.load;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.apache.lucene.util.ResourceLoader;

/**
 * A file's length and two CRCs with different polynomials. Processors compute these at the speed of
 * memory, and an edit leaves both unchanged once in 2<sup>64</sup> times. Unlike a modification
 * time, they also notice two edits within one tick of the clock.
 */
public record Checksum(long length, long crcs) {
  /** Stands for a file that cannot be read. Reading its entries will say why. */
  static final Checksum UNREADABLE = new Checksum(-1, 0);

  /** Reads a file through. */
  public static Checksum of(ResourceLoader resources, String name) {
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
      return UNREADABLE;
    }
    return new Checksum(length, first.getValue() << Integer.SIZE | second.getValue());
  }
}
