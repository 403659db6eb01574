package io.phrasemark.internal.text;

/**
 * Cuts text into clusters: a code point with the combining ones after it, a flag, or a joined
 * emoji. No word edge lies within one.
 */
public final class Clusters {
  /** Longer runs of marks are cut, which bounds the look-ahead; no language has them. */
  static final int MAX_LENGTH = 32;

  static final char ZERO_WIDTH_JOINER = '\u200D';

  private Clusters() {}

  /** Returns the end of the cluster that starts at {@code from}. */
  public static int end(char[] chars, int from, int limit) {
    return end(chars, from, limit, false);
  }

  /**
   * Returns the end of a cluster.
   *
   * @param halfWidthMarks whether the half-width voicing marks combine, as they do once folded
   */
  static int end(char[] chars, int from, int limit, boolean halfWidthMarks) {
    int base = Character.codePointAt(chars, from, limit);
    int end = from + Character.charCount(base);
    while (end < limit) {
      int next = Character.codePointAt(chars, end, limit);
      int after = end + Character.charCount(next);
      if (next == ZERO_WIDTH_JOINER && after < limit && isEmoji(base)) {
        int joined = Character.codePointAt(chars, after, limit);
        if (!isEmoji(joined)) {
          break;
        }
        after += Character.charCount(joined);
      } else if (!Chars.isCombining(next)
          && !(halfWidthMarks && isHalfWidthMark(next))
          && !(isEmojiTail(next) && isEmoji(base))
          && !(end == from + 2 && isFlagLetter(next) && isFlagLetter(base))) {
        break;
      }
      if (after - from > MAX_LENGTH) {
        break;
      }
      end = after;
    }
    return end;
  }

  /** Returns whether a code point can be joined to one before it that is no letter or digit. */
  public static boolean mayContinue(int c) {
    return Chars.isCombining(c) || c == ZERO_WIDTH_JOINER || isEmojiTail(c) || isFlagLetter(c);
  }

  static boolean isHalfWidthMark(int c) {
    return c == 0xFF9E || c == 0xFF9F;
  }

  /**
   * Takes arrows and all other symbols for emoji too, as the JDK has no such property before
   * version 21. The first range holds the emoji that are newer than the JDK.
   */
  static boolean isEmoji(int c) {
    return (c >= 0x1F000 && c <= 0x1FAFF)
        || (c >= 0x2190 && c <= 0x21FF)
        || Character.getType(c) == Character.OTHER_SYMBOL;
  }

  /** Skin tones, and the tag characters that spell a region's flag. */
  private static boolean isEmojiTail(int c) {
    return (c >= 0x1F3FB && c <= 0x1F3FF) || (c >= 0xE0020 && c <= 0xE007F);
  }

  private static boolean isFlagLetter(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }
}
