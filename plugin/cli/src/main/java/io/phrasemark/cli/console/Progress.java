package io.phrasemark.cli.console;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/**
 * A status line on standard error, shown only on a terminal and once the work has taken a while.
 */
public final class Progress {
  private static final long FIRST_DRAW_NANOS = 1_500_000_000;
  private static final long REDRAW_NANOS = 250_000_000;
  private static final int MAX_TASK_CHARS = 50;
  private static final long UNMEASURED = -1;
  private static final long MEGABYTE = 1_000_000;

  private final PrintWriter err;
  private final long startNanos = System.nanoTime();
  private boolean enabled;
  private boolean ticking;
  private boolean paused;
  private String task = "";
  private long doneBytes;
  private long totalBytes;
  private int drawnWidth;

  Progress(PrintWriter err, boolean enabled) {
    this.err = err;
    this.enabled = enabled;
  }

  /** Begins a step of unknown size, such as "loading the dictionary". */
  public void begin(String task) {
    begin(task, UNMEASURED);
  }

  /** Begins a step that {@link #advance} measures; its total is 0 if unknown. */
  public synchronized void begin(String task, long totalBytes) {
    this.task = task;
    this.totalBytes = totalBytes;
    this.doneBytes = 0;
    if (enabled && !ticking) {
      ticking = true;
      Thread ticker = new Thread(this::tick, "progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  /** Counts bytes of the current step as done. */
  public synchronized void advance(long bytes) {
    doneBytes += bytes;
  }

  /** Writes a line that stays. */
  synchronized void printAbove(String line) {
    erase();
    err.println(line);
  }

  /** Gives the screen over to results. */
  synchronized void pause() {
    paused = true;
    erase();
  }

  synchronized void resume() {
    paused = false;
  }

  /** Erases the status line for good. */
  synchronized void stop() {
    enabled = false;
    erase();
  }

  private void tick() {
    LockSupport.parkNanos(FIRST_DRAW_NANOS);
    while (draw()) {
      LockSupport.parkNanos(REDRAW_NANOS);
    }
  }

  /** Shows the current state, and returns whether there will be more to show. */
  synchronized boolean draw() {
    // A stream that has given little is waiting for its writer, who may be typing.
    boolean idle = totalBytes == 0 && doneBytes < MEGABYTE;
    erase();
    if (enabled && !paused && !idle) {
      String status = status();
      err.append(status).flush();
      drawnWidth = status.length();
    }
    return enabled;
  }

  private String status() {
    // Cut short and in ASCII, so that the line has a known width and never wraps.
    String shown = task.replaceAll("[^ -~]", "?");
    if (shown.length() > MAX_TASK_CHARS) {
      shown = "..." + shown.substring(shown.length() - MAX_TASK_CHARS);
    }
    String amount =
        totalBytes > 0
            ? Math.min(100, 100 * doneBytes / totalBytes) + "%, "
            : doneBytes > 0 ? doneBytes / MEGABYTE + " MB, " : "";
    long seconds = (System.nanoTime() - startNanos) / 1_000_000_000;
    return String.format(Locale.ROOT, "%s: %s%d s", shown, amount, seconds);
  }

  private void erase() {
    if (drawnWidth > 0) {
      err.append('\r').append(" ".repeat(drawnWidth)).append('\r').flush();
      drawnWidth = 0;
    }
  }
}
