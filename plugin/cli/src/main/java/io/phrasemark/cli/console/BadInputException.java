package io.phrasemark.cli.console;

import java.io.IOException;

/** A user's mistake in a file or a query. The message is complete, and is all they are shown. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Takes the whole message. */
  public BadInputException(String message) {
    super(message);
  }
}
