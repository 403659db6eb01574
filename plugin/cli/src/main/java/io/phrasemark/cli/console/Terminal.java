package io.phrasemark.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.phrasemark.dictionary.Problem;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The standard streams. Output is UTF-8 in any locale, and a failure to write it is thrown. */
public final class Terminal implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final Progress progress;
  private final boolean outputOnScreen;
  private boolean hasErrors;

  /** Wraps streams. The flags say whether a person is watching each of the two outputs. */
  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outputOnScreen,
      boolean errorsOnScreen) {
    this.in = in;
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.progress = new Progress(this.err, errorsOnScreen);
    this.outputOnScreen = outputOnScreen;
    this.out =
        new BufferedWriter(
            new OutputStreamWriter(new BufferedOutputStream(new Output(out), BUFFER_BYTES), UTF_8));
  }

  /** Returns the streams of this process. */
  public static Terminal system() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isScreen(1),
        isScreen(2));
  }

  /** Java can tell only whether input and output both are a terminal; Linux tells of each. */
  private static boolean isScreen(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // isTerminal, where it exists, has the last word
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Standard input. */
  public InputStream in() {
    return in;
  }

  /** Standard output. It is flushed when the command ends; lines end in LF on every system. */
  public Writer out() {
    return out;
  }

  /** Standard error. */
  public PrintWriter err() {
    return err;
  }

  /** The status line. */
  public Progress progress() {
    return progress;
  }

  /** Returns whether a person is reading standard output, so that colour makes sense. */
  public boolean isOutputOnScreen() {
    return outputOnScreen;
  }

  /** Writes a line to standard output. */
  public void println(String line) throws IOException {
    out.append(line).append('\n');
  }

  /** Reports bad input. The command may go on, but will not exit with 0. */
  public void error(String message) {
    hasErrors = true;
    progress.printAbove("phrasemark: " + message);
  }

  /** Reports something that leaves the exit status as it is. */
  public void warn(String message) {
    progress.printAbove("phrasemark: warning: " + message);
  }

  /** Reports a doubt about a dictionary. */
  public void warn(Problem doubt) {
    warn(doubt.toString());
  }

  boolean hasErrors() {
    return hasErrors;
  }

  @Override
  public void close() throws IOException {
    progress.stop();
    err.flush();
    out.flush();
  }

  private final class Output extends OutputStream {
    private final OutputStream target;

    Output(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (outputOnScreen) {
        progress.pause();
      }
      try {
        target.write(bytes, offset, length);
      } catch (IOException e) {
        throw new OutputException(e);
      }
      // The status line must not overwrite an unfinished line of results.
      if (length > 0 && bytes[offset + length - 1] == '\n') {
        progress.resume();
      }
    }
  }
}
