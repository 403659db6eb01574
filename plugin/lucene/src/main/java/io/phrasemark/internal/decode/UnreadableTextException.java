package io.phrasemark.internal.decode;

import io.phrasemark.dictionary.Problem;
import java.io.IOException;

/** What a file holds, rather than the device it is on, keeps it from being read any further. */
public final class UnreadableTextException extends IOException {
  private static final long serialVersionUID = 1;

  private final int line;

  /** Refuses the file as a whole. */
  public UnreadableTextException(String reason) {
    this(0, reason);
  }

  /** Refuses the file because of a line, counted from 1. */
  public UnreadableTextException(long line, String reason) {
    super(reason);
    this.line = (int) Math.min(line, Integer.MAX_VALUE);
  }

  /** Returns this failure as a problem with the named file. */
  public Problem in(String source) {
    return new Problem(source, line, "", String.valueOf(getMessage()));
  }
}
