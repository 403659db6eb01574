package io.phrasemark.server.load;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ResourceLoader;

/** Opens a dictionary's files, and knows how much of them has been read. */
final class ReadProgress implements ResourceLoader {
  private final ResourceLoader resources;
  private final long totalBytes;

  /** A file is read more than once, and only the latest pass counts. */
  private final Map<String, Position> latest = new HashMap<>();

  ReadProgress(ResourceLoader resources, List<Checksum> files) {
    this.resources = resources;
    this.totalBytes = files.stream().mapToLong(Checksum::length).sum();
  }

  /** Returns what all the files will take, if the rest is like the part that took these bytes. */
  long extrapolate(long bytes) {
    long read = latest.values().stream().mapToLong(position -> position.bytes).sum();
    return read <= 0 || read >= totalBytes ? bytes : (long) ((double) bytes * totalBytes / read);
  }

  @Override
  public InputStream openResource(String name) throws IOException {
    Position position = new Position(resources.openResource(name));
    latest.put(name, position);
    return position;
  }

  @Override
  public <T> Class<? extends T> findClass(String name, Class<T> expectedType) {
    return resources.findClass(name, expectedType);
  }

  private static final class Position extends FilterInputStream {
    long bytes;

    Position(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      bytes += Math.max(0, count);
      return count;
    }
  }
}
