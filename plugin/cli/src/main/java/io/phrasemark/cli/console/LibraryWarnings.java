package io.phrasemark.cli.console;

import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Shows what the library logs, such as skipped entries, and hides Lucene's notes on the JVM. */
public final class LibraryWarnings extends Handler {
  // Held, because a logger that nobody holds is collected with its handlers.
  private static final Logger LIBRARY = Logger.getLogger("io.phrasemark");

  private final Consumer<String> sink;

  private LibraryWarnings(Consumer<String> sink) {
    this.sink = sink;
  }

  /** Shows the library's log as warnings, in place of any other handler. */
  public static void sendTo(Terminal terminal) {
    mute();
    LIBRARY.addHandler(new LibraryWarnings(terminal::warn));
  }

  /** Drops all that is logged from now on. */
  public static void mute() {
    LogManager.getLogManager().reset();
  }

  @Override
  public void publish(LogRecord record) {
    sink.accept(record.getMessage());
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
