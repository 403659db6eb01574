package io.phrasemark.server.retag;

import io.phrasemark.server.retag.Spellings.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terms that can spell one word: for each of its letters, the code points that can begin there.
 */
final class WordPattern {
  /** What a term may hold before and after the word. */
  enum Surroundings {
    NOTHING,
    /** Anything that leaves a word edge, as in {@code york's}. */
    OTHER_WORDS,
    ANYTHING
  }

  /** How many letters an expression tests on each side of its middle. More would tell little. */
  private static final int MAX_REACH = 5;

  private final Spellings spellings;
  private final boolean lowerCase;
  private final boolean hasGaps;
  private final BitSet[] choices;

  /** Letters that a code point before them may have spelled already, as ß does the second s. */
  private final BitSet optional = new BitSet();

  /**
   * Starts with no choice for any letter.
   *
   * @param lowerCase whether the index holds the word in lower case only
   * @param hasGaps whether marks or invisible characters may stand between the letters
   */
  WordPattern(int letters, Spellings spellings, boolean lowerCase, boolean hasGaps) {
    this.spellings = spellings;
    this.lowerCase = lowerCase;
    this.hasGaps = hasGaps;
    this.choices = new BitSet[letters];
    for (int i = 0; i < letters; i++) {
      choices[i] = new BitSet();
    }
  }

  void allow(int letter, Spelling spelling) {
    int c = spelling.codePoint();
    choices[letter].set(lowerCase ? Character.toLowerCase(c) : c);
    optional.set(letter + 1, letter + (int) spelling.letters().codePoints().count());
  }

  /** Whether some code point begins at this letter, however the word is spelled. */
  boolean isRequired(int letter) {
    return !optional.get(letter);
  }

  /** Returns every spelling of the word alone, or null if there are more than a limit. */
  @Nullable List<String> terms(int limit) {
    if (hasGaps) {
      return null;
    }
    List<String> terms = List.of("");
    for (int letter = 0; letter < choices.length; letter++) {
      List<String> longer = new ArrayList<>(optional.get(letter) ? terms : List.of());
      for (String start : terms) {
        choices[letter].stream().forEach(c -> longer.add(start + Character.toString(c)));
      }
      if (longer.size() > limit) {
        return null;
      }
      terms = longer;
    }
    return terms;
  }

  /** Returns an expression for the terms that hold the whole word, or null if none is usable. */
  @Nullable String whole(Surroundings surroundings, RegexWriter writer) {
    return regex(choices.length / 2, false, surroundings, writer);
  }

  /**
   * Returns an expression for the terms that hold a part of the word with this letter in it, or
   * null if none is usable. However the word is cut into tokens, one of them is such a term.
   */
  @Nullable String partWith(int letter, Surroundings surroundings, RegexWriter writer) {
    assert isRequired(letter);
    return regex(letter, true, surroundings, writer);
  }

  private @Nullable String regex(
      int middle, boolean mayBeCut, Surroundings surroundings, RegexWriter writer) {
    for (int reach = MAX_REACH; reach >= 0; reach--) {
      int from = Math.max(0, middle - reach);
      int to = Math.min(choices.length, middle + reach + 1);
      String gap = gap(from, to, writer);
      String left = edge(from == 0 ? surroundings : Surroundings.ANYTHING, true, writer);
      for (int i = from; i < middle; i++) {
        left = maybe(left + letter(i, gap, writer), mayBeCut);
      }
      String right =
          edge(to == choices.length ? surroundings : Surroundings.ANYTHING, false, writer);
      for (int i = to - 1; i > middle; i--) {
        right = maybe(letter(i, gap, writer) + right, mayBeCut);
      }
      String regex = gap + left + letter(middle, gap, writer) + right;
      if (writer.isUsable(regex)) {
        return regex;
      }
    }
    return null;
  }

  private String letter(int letter, String gap, RegexWriter writer) {
    return maybe(writer.anyOf(choices[letter]) + gap, optional.get(letter));
  }

  /**
   * A list of the silent code points would be too long, so this allows all that are far from the
   * letters. It must not overlap those, or the automaton could grow exponentially.
   */
  private String gap(int from, int to, RegexWriter writer) {
    if (!hasGaps) {
      return "";
    }
    BitSet letters = new BitSet();
    letters.set('a');
    for (int i = from; i < to; i++) {
      letters.or(choices[i]);
    }
    return writer.noneOf(spellings.audibleAround(letters)) + "*";
  }

  private String edge(Surroundings surroundings, boolean isLeft, RegexWriter writer) {
    if (surroundings != Surroundings.OTHER_WORDS) {
      return surroundings == Surroundings.NOTHING ? "" : ".*";
    }
    // Of other letters it takes more than a class to say whether there is an edge beside them.
    BitSet ascii = new BitSet();
    ascii.set('0', '9' + 1);
    ascii.set('a', 'z' + 1);
    ascii.set('A', 'Z' + 1, !lowerCase);
    String other = writer.noneOf(ascii);
    return maybe(isLeft ? ".*" + other : other + ".*", true);
  }

  private static String maybe(String regex, boolean optional) {
    return optional ? "(" + regex + ")?" : regex;
  }
}
