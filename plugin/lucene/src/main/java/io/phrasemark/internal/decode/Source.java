package io.phrasemark.internal.decode;

import java.io.FileNotFoundException;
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

/** A named part of a dictionary, which can be read more than once even if it is a pipe. */
public final class Source {
  /** The most that Linux lets a process enlarge a pipe to. */
  private static final int MAX_PIPE_BYTES = 1 << 20;

  private interface Opener {
    LineReader open(@Nullable Charset encoding, long maxBytes) throws IOException;
  }

  private final String name;
  private final boolean inline;
  private final Opener opener;

  private Source(String name, boolean inline, Opener opener) {
    this.name = name;
    this.inline = inline;
    this.opener = opener;
  }

  /** Returns a source of inline text. */
  public static Source ofText(String name, String text) {
    return new Source(
        name, true, (encoding, maxBytes) -> new LineReader(new StringReader(text), true));
  }

  /** Returns a source that reads a file, a named pipe or a device. */
  public static Source ofFile(Path file) {
    IOSupplier<InputStream> streams =
        () -> {
          if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
          }
          return Files.newInputStream(file);
        };
    return ofBytes(
        file.toString(),
        new ReplayableInput(streams, in -> Files.isRegularFile(file) && !isDescriptor(file)));
  }

  /** On some systems, opening one of these again goes on from where the last reader stopped. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/dev/stdin") || file.startsWith("/dev/fd");
  }

  /**
   * Returns a source that reads what a host's resource loader opens. It may hold on to the bytes,
   * so each load needs a new one.
   */
  public static Source ofResource(String name, IOSupplier<InputStream> streams) {
    return ofBytes(name, new ReplayableInput(streams, Source::isTooLargeForAPipe));
  }

  /** Resource loaders do not say what they open, but no pipe has this much ready at once. */
  private static boolean isTooLargeForAPipe(InputStream in) {
    try {
      return in.available() > MAX_PIPE_BYTES;
    } catch (IOException e) {
      return false;
    }
  }

  private static Source ofBytes(String name, ReplayableInput bytes) {
    return new Source(
        name,
        false,
        (encoding, maxBytes) -> {
          InputStream in = find(bytes);
          try {
            return new LineReader(TextDecoder.open(in, encoding, maxBytes), false);
          } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(in);
            throw e;
          }
        });
  }

  private static InputStream find(ReplayableInput bytes) throws UnreadableTextException {
    try {
      return bytes.open();
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw new UnreadableTextException("no such file");
    } catch (AccessDeniedException e) {
      throw new UnreadableTextException("permission denied");
    } catch (IOException e) {
      // Resource loaders tell of a missing file in words of their own, which say where they looked.
      throw new UnreadableTextException("cannot be opened: " + e.getMessage());
    }
  }

  /** Returns the name for messages. */
  public String name() {
    return name;
  }

  /** Returns whether the lines were given in a setting or a call, not in a file. */
  public boolean isInline() {
    return inline;
  }

  /**
   * Starts a pass over the lines.
   *
   * @param encoding that of a file which is not recognisably Unicode; null for UTF-8
   * @param maxBytes how many bytes a file may unpack to
   */
  public LineReader open(@Nullable Charset encoding, long maxBytes) throws IOException {
    return opener.open(encoding, maxBytes);
  }
}
