package io.phrasemark.cli.options;

import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.OutputException;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.Utf8Arguments;
import io.phrasemark.internal.decode.TextDecoder;
import io.phrasemark.internal.decode.UnreadableTextException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens users' text files, decoding them as dictionaries are decoded. */
public final class TextFiles {
  /** Standard input, as an argument and in output. */
  public static final String STANDARD_INPUT = "-";

  /** What to do with one file. */
  public interface Action {
    /** Reads a text, which the caller closes. */
    void read(String name, Reader text) throws IOException;
  }

  @Option(
      names = "--text-encoding",
      paramLabel = "NAME",
      description = "Like --encoding, for the text files alone.")
  private @Nullable Charset textEncoding;

  /**
   * Streams each file, or standard input if there are none. A file that cannot be read is reported
   * and makes the exit status 1; the others are still read.
   */
  public void forEach(
      List<String> names, DictionaryOptions options, Terminal terminal, Action action)
      throws IOException {
    for (String name : names.isEmpty() ? List.of(STANDARD_INPUT) : names) {
      boolean piped = name.equals(STANDARD_INPUT);
      try (InputStream in =
          piped ? watch(terminal) : watch(Utf8Arguments.path(name), name, terminal)) {
        action.read(name, decode(in, options));
      } catch (OutputException e) {
        throw e;
      } catch (IOException e) {
        terminal.out().flush();
        terminal.error(describe(piped ? "standard input" : name, e));
      }
    }
  }

  /**
   * Returns a whole file's text.
   *
   * @throws BadInputException if it cannot be read, with a message that names it
   */
  public String read(Path file, DictionaryOptions options) throws BadInputException {
    try (InputStream in = Files.newInputStream(file)) {
      StringWriter text = new StringWriter();
      decode(in, options).transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw new BadInputException(describe(file.toString(), e));
    }
  }

  private Reader decode(InputStream in, DictionaryOptions options) throws IOException {
    Charset declared = textEncoding != null ? textEncoding : options.encoding();
    return TextDecoder.open(in, declared, Long.MAX_VALUE);
  }

  private static String describe(String name, IOException e) {
    if (e instanceof UnreadableTextException unreadable) {
      return unreadable.in(name).toString();
    }
    if (e instanceof NoSuchFileException) {
      return name + ": no such file";
    }
    if (e instanceof AccessDeniedException) {
      return name + ": permission denied";
    }
    return name
        + ": "
        + (e instanceof FileSystemException named ? named.getReason() : e.getMessage());
  }

  private static InputStream watch(Path file, String name, Terminal terminal) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("this is a folder; name the files in it");
    }
    terminal.progress().begin(name, Files.size(file));
    return new Watched(Files.newInputStream(file), terminal, !Files.isRegularFile(file));
  }

  private static InputStream watch(Terminal terminal) {
    terminal.progress().begin("standard input", 0);
    return new Watched(terminal.in(), terminal, true) {
      @Override
      public void close() {}
    };
  }

  /** Measures progress, and sends results on their way before waiting for a pipe. */
  private static class Watched extends FilterInputStream {
    private final Terminal terminal;
    private final boolean mayWait;

    Watched(InputStream in, Terminal terminal, boolean mayWait) {
      super(in);
      this.terminal = terminal;
      this.mayWait = mayWait;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (mayWait || terminal.isOutputOnScreen()) {
        terminal.out().flush();
      }
      int count = in.read(target, offset, length);
      terminal.progress().advance(Math.max(count, 0));
      return count;
    }
  }
}
