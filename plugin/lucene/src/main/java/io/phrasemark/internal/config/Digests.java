package io.phrasemark.internal.config;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Short stand-ins for content. They use SHA-256, since a request may try to make two collide. */
public final class Digests {
  private Digests() {}

  /** Returns a digest of options, which is equal within one JVM if they print alike. */
  public static String ofValues(@Nullable Object... values) {
    return ofNumbers(
        numbers -> {
          for (Object value : values) {
            String text = String.valueOf(value);
            numbers.accept(value == null ? -1 : text.length());
            text.chars().forEach(numbers::accept);
          }
        });
  }

  /** Returns a digest of the numbers that a describer gives out. */
  static String ofNumbers(Consumer<LongConsumer> describer) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
    ByteBuffer buffer = ByteBuffer.allocate(1 << 12);
    describer.accept(
        number -> {
          if (!buffer.putLong(number).hasRemaining()) {
            digest.update(buffer.flip());
            buffer.clear();
          }
        });
    digest.update(buffer.flip());
    return HexFormat.of().formatHex(digest.digest());
  }
}
