package io.phrasemark.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Standard output cannot be written. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1;

  private final String reason;

  OutputException(IOException cause) {
    super("cannot write the output: " + cause.getMessage(), cause);
    this.reason = String.valueOf(cause.getMessage());
  }

  /**
   * Returns whether the reader went away, as {@code head} does. Java gives only the system's words
   * for that, in the user's language, so we break a pipe of our own to learn them.
   */
  boolean isClosedPipe() {
    if (reason.contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return reason.equals(broken.getMessage());
    }
  }
}
