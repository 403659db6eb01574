package io.phrasemark.internal.passage;

import io.phrasemark.internal.passage.PassageFramer.Range;
import java.text.BreakIterator;
import java.text.StringCharacterIterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where a text may be cut near an offset: between words, or else between characters. */
public final class TextEdges {
  /** Anything longer is taken for text without spaces, and cut between characters. */
  private static final int LONGEST_WORD = 40;

  /** No code point below the combining accents continues a character that a reader sees. */
  private static final char FIRST_COMBINING = '\u0300';

  /** The break iterator of Java 17 would part flags and joined emoji. */
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  private final BreakIterator words;

  /** Takes the words of a locale. */
  public TextEdges(Locale locale) {
    this.words = BreakIterator.getWordInstance(locale);
  }

  /** Returns where to end the leading text of a value: within a size, and after at least 0. */
  public int leadingEnd(String text, int size) {
    if (size >= text.length()) {
      return text.length();
    }
    int wordStart = wordAround(text, size).start();
    Range character = characterAround(text, 0, wordStart > 0 ? wordStart : size);
    int end = character.start() > 0 ? character.start() : character.end();
    while (end > 1 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Returns the word that a cut at an offset would part, or an empty range at that offset. */
  Range wordAround(String text, int offset) {
    int at = codePointStart(text, offset);
    Range none = new Range(offset, offset);
    if (at == 0 || at == text.length() || isWrittenWithoutSpaces(text.codePointAt(at))) {
      return none;
    }
    // No word holds white space, so the break iterator need not see beyond it.
    int begin = at;
    while (begin > 0 && at - begin <= LONGEST_WORD && text.charAt(begin - 1) > ' ') {
      begin--;
    }
    int end = at;
    while (end < text.length() && end - at <= LONGEST_WORD && text.charAt(end) > ' ') {
      end++;
    }
    if (begin == at || end == at) {
      return none;
    }
    begin = codePointStart(text, begin);
    words.setText(new StringCharacterIterator(text, begin, codePointStart(text, end), begin));
    int start = words.first();
    int next = words.next();
    while (next != BreakIterator.DONE && next <= at) {
      start = next;
      next = words.next();
    }
    return start == at || next == BreakIterator.DONE || next - start > LONGEST_WORD
        ? none
        : new Range(start, next);
  }

  /** The break iterator takes a whole run of these for one word. */
  private static boolean isWrittenWithoutSpaces(int codePoint) {
    if (codePoint < FIRST_COMBINING) {
      return false;
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(codePoint);
    return script == Character.UnicodeScript.HAN || script == Character.UnicodeScript.HIRAGANA;
  }

  /**
   * Returns the character, as a reader counts them, that a cut at an offset would part, or an empty
   * range at that offset.
   *
   * @param floor an earlier offset at which a character is taken to start
   */
  static Range characterAround(String text, int floor, int offset) {
    int from = offset;
    while (from > floor && from < text.length() && !surelyStartsCharacter(text.charAt(from))) {
      from--;
    }
    if (from < offset) {
      Matcher character = CHARACTER.matcher(text).region(from, text.length());
      while (character.find() && character.start() < offset) {
        if (character.end() > offset) {
          return new Range(character.start(), character.end());
        }
      }
    }
    return new Range(offset, offset);
  }

  private static boolean surelyStartsCharacter(char c) {
    return c < FIRST_COMBINING || Character.isIdeographic(c);
  }

  /**
   * Returns a hit's start within its text. Some analyzers report offsets past the text, or between
   * the halves of a surrogate pair.
   */
  public static int startIn(String text, int offset) {
    return codePointStart(text, Math.min(offset, text.length()));
  }

  /** Returns a hit's end within its text, as {@link #startIn} does its start. */
  public static int endIn(String text, int offset) {
    return splitsPair(text, offset) ? offset + 1 : Math.min(offset, text.length());
  }

  /** Returns whether an offset lies between the halves of a surrogate pair. */
  public static boolean splitsPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
  }

  /** Returns an offset, moved back if it lies inside a surrogate pair. */
  public static int codePointStart(String text, int offset) {
    return splitsPair(text, offset) ? offset - 1 : offset;
  }
}
