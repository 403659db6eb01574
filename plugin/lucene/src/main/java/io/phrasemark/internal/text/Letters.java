package io.phrasemark.internal.text;

import io.phrasemark.match.Fold;
import java.util.Set;

/** The case of characters, in a way that no {@link Fold} disturbs. */
public final class Letters {
  private static final Folding FULL_FOLDING = new Folding(false, Set.of(Fold.ACCENTS, Fold.FORMS));

  // What is known of a character: two flags, and above them its number of letters.
  private static final int KNOWN = 1;
  private static final int CAPITAL = 2;
  private static final int COUNT_SHIFT = 2;

  /** Filled on demand. Threads that race for one slot write the same value. */
  private static final byte[] FACTS = new byte[Character.MAX_VALUE + 1];

  private Letters() {}

  /**
   * Returns how many cased letters a code point stands for: 2 for ß and ﬁ, 0 for a digit or mark.
   */
  public static int count(int c) {
    return facts(c) >>> COUNT_SHIFT;
  }

  /** Returns whether the first letter that a code point stands for is a capital. */
  public static boolean isCapital(int c) {
    return (facts(c) & CAPITAL) != 0;
  }

  private static int facts(int c) {
    if (c >= FACTS.length) {
      return find(c);
    }
    byte facts = FACTS[c];
    if (facts == 0) {
      facts = (byte) find(c);
      FACTS[c] = facts;
    }
    return facts;
  }

  private static int find(int c) {
    int[] letters =
        FULL_FOLDING.apply(Character.toString(c)).codePoints().filter(Letters::isCased).toArray();
    boolean capital = letters.length > 0 && !Character.isLowerCase(letters[0]);
    return KNOWN | (capital ? CAPITAL : 0) | letters.length << COUNT_SHIFT;
  }

  private static boolean isCased(int c) {
    return Character.isLetter(c)
        && (Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c));
  }
}
