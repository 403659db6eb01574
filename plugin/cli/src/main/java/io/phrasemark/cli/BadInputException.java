package io.phrasemark.cli;

import java.io.IOException;

/** A user's mistake in a file or a query. The message is complete, and is all they are shown. */
final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  BadInputException(String message) {
    super(message);
  }
}
