package io.phrasemark.internal.decode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that can be read from their start any number of times. A file is simply opened again. A
 * pipe gives its bytes once, and opening it again would wait for ever, so it is recorded.
 */
final class ReplayableInput {
  private final IOSupplier<InputStream> streams;
  private final Predicate<InputStream> canReopen;
  private @Nullable Recorder recorder;

  ReplayableInput(IOSupplier<InputStream> streams, Predicate<InputStream> canReopen) {
    this.streams = streams;
    this.canReopen = canReopen;
  }

  InputStream open() throws IOException {
    if (recorder != null) {
      return recorder.replay();
    }
    InputStream in = streams.get();
    if (canReopen.test(in)) {
      return in;
    }
    recorder = new Recorder(in);
    return recorder;
  }

  private static final class Recorder extends InputStream {
    private final InputStream in;
    private final List<byte[]> blocks = new ArrayList<>();
    private boolean complete;

    Recorder(InputStream in) {
      this.in = in;
    }

    InputStream replay() throws IOException {
      if (!complete) {
        throw new IOException("an earlier attempt has used up part of this pipe");
      }
      List<InputStream> parts =
          blocks.stream().<InputStream>map(ByteArrayInputStream::new).toList();
      return new SequenceInputStream(Collections.enumeration(parts));
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** Fills the target, so that a writer of single bytes does not cost a block for each. */
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (length == 0) {
        return 0;
      }
      int count = complete ? 0 : in.readNBytes(target, offset, length);
      blocks.add(Arrays.copyOfRange(target, offset, offset + count));
      complete = count < length;
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
