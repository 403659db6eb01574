package io.phrasemark.solr;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** Waits for a server to reach a state. The limit only ends a hang; it measures nothing. */
final class Eventually {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  private Eventually() {}

  static void holds(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(LIMIT);
    while (!condition.call()) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("never came true: " + what);
      }
      Thread.sleep(200);
    }
  }
}
