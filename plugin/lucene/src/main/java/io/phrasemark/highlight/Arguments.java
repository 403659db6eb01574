package io.phrasemark.highlight;

/** Checks the numbers given to this package's builders. */
final class Arguments {
  private Arguments() {}

  static int atLeast(int minimum, int value, String name) {
    if (value < minimum) {
      throw new IllegalArgumentException(name + " must be at least " + minimum + ", not " + value);
    }
    return value;
  }
}
