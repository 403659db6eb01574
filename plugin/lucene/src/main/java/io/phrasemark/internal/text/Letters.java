package io.phrasemark.internal.text;

import io.phrasemark.match.Fold;
import java.util.Set;

/** The case of characters, in a way that no {@link Fold} disturbs. */
public final class Letters {
  private static final Folding FULL_FOLDING = new Folding(false, Set.of(Fold.ACCENTS, Fold.FORMS));

  // What is known of a character, from the lowest bit: two flags, its number of letters, and its
  // base.
  private static final int KNOWN = 1;
  private static final int CAPITAL = 2;
  private static final int COUNT_SHIFT = 2;
  private static final int COUNT_MASK = 0x3F;
  private static final int BASE_SHIFT = 8;

  /** Filled on demand. Threads that race for one slot write the same value. */
  private static final int[] FACTS = new int[Character.MAX_VALUE + 1];

  private Letters() {}

  /**
   * Returns how many cased letters a code point stands for: 2 for ß and ﬁ, 0 for a digit or mark.
   */
  public static int count(int c) {
    return (facts(c) >>> COUNT_SHIFT) & COUNT_MASK;
  }

  /** Returns whether the first letter that a code point stands for is a capital. */
  public static boolean isCapital(int c) {
    return (facts(c) & CAPITAL) != 0;
  }

  /** Returns whether a text has capitals and no small letters. */
  public static boolean isInCapitals(CharSequence text) {
    return text.codePoints().anyMatch(Letters::isCapital)
        && text.codePoints().allMatch(c -> isCapital(c) || count(c) == 0);
  }

  /** Returns that first letter without case or accent, or the code point itself if it has none. */
  public static int base(int c) {
    return facts(c) >>> BASE_SHIFT;
  }

  private static int facts(int c) {
    if (c >= FACTS.length) {
      return find(c);
    }
    int facts = FACTS[c];
    if (facts == 0) {
      facts = find(c);
      FACTS[c] = facts;
    }
    return facts;
  }

  private static int find(int c) {
    int[] letters =
        FULL_FOLDING.apply(Character.toString(c)).codePoints().filter(Letters::isCased).toArray();
    if (letters.length == 0) {
      return KNOWN | (c << BASE_SHIFT);
    }
    return KNOWN
        | (Character.isLowerCase(letters[0]) ? 0 : CAPITAL)
        | (letters.length << COUNT_SHIFT)
        | (Chars.foldCodePoint(letters[0]) << BASE_SHIFT);
  }

  private static boolean isCased(int c) {
    return Character.isLetter(c)
        && (Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c));
  }
}
