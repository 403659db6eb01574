package io.phrasemark.dictionary;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** A named part of a dictionary, which can be read more than once. */
record Source(String name, boolean isInline, Source.Opener opener) {
  interface Opener {
    LineReader open(@Nullable Charset encoding, long maxBytes) throws IOException;
  }

  static Source ofText(String name, String text) {
    return new Source(
        name, true, (encoding, maxBytes) -> new LineReader(new StringReader(text), true));
  }

  static Source ofFile(Path file) {
    Replay pipe = new Replay(file);
    return ofStreams(
        file.toString(),
        () -> {
          if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
          }
          return Files.isRegularFile(file) ? Files.newInputStream(file) : pipe.open();
        });
  }

  static Source ofStreams(String name, IOSupplier<InputStream> streams) {
    return new Source(
        name,
        false,
        (encoding, maxBytes) -> {
          InputStream in = find(streams);
          try {
            return new LineReader(TextDecoder.open(in, encoding, maxBytes), false);
          } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(in);
            throw e;
          }
        });
  }

  private static InputStream find(IOSupplier<InputStream> streams) throws UnreadableTextException {
    try {
      return streams.get();
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw new UnreadableTextException("no such file");
    } catch (AccessDeniedException e) {
      throw new UnreadableTextException("permission denied");
    } catch (IOException e) {
      // Resource loaders tell of a missing file in words of their own, which say where they looked.
      throw new UnreadableTextException("cannot be opened: " + e.getMessage());
    }
  }

  LineReader open(@Nullable Charset encoding, long maxBytes) throws IOException {
    return opener.open(encoding, maxBytes);
  }

  /** A pipe gives its bytes once, so the first pass records them for the second. */
  private static final class Replay {
    private final Path pipe;
    private @Nullable ByteArrayOutputStream recorded;

    Replay(Path pipe) {
      this.pipe = pipe;
    }

    InputStream open() throws IOException {
      if (recorded != null) {
        return new ByteArrayInputStream(recorded.toByteArray());
      }
      ByteArrayOutputStream recording = new ByteArrayOutputStream();
      return new FilterInputStream(Files.newInputStream(pipe)) {
        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
          int count = in.read(target, offset, length);
          if (count < 0) {
            recorded = recording;
          } else {
            recording.write(target, offset, count);
          }
          return count;
        }
      };
    }
  }
}
