package io.phrasemark.internal.scan;

import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.select.SpanEntries;
import io.phrasemark.internal.spelling.Variants;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Folding;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.internal.text.TextView;
import io.phrasemark.internal.text.TextWindow;
import io.phrasemark.match.WordEdges;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.lucene.analysis.CharArrayMap;
import org.jspecify.annotations.Nullable;

/**
 * The abbreviations that one text defines for its hits, as in "Wilson disease (WD)", and where they
 * stand from there on. The test of a definition is that of Schwartz and Hearst (2003).
 */
final class Abbreviations {
  /** How many one text may define. Further ones are not learnt. */
  static final int MAX_DEFINED = 1000;

  private static final int MIN_LENGTH = 2;
  private static final int MAX_LENGTH = 10;
  private static final int MAX_SPACES = 8;

  /** The long form has at most so many words more than the abbreviation has characters. */
  private static final int EXTRA_WORDS = 5;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never seen outside.
  private record Definition(String abbreviation, int[] entries) {}

  private final TextWindow text;
  private final boolean plurals;
  private final boolean underscoreJoins;

  /** Definitions that the search has not reached, by the offset of their abbreviation. */
  private final NavigableMap<Long, Definition> ahead = new TreeMap<>();

  private CharArrayMap<int[]> defined = new CharArrayMap<>(0, false);
  private final BitSet initials = new BitSet();
  private int count;

  // The search has found all that start earlier, and all longer ones that start here.
  private long start;
  private int length;
  private int @Nullable [] entries;

  Abbreviations(TextWindow text, Rules rules) {
    this.text = text;
    this.plurals = Variants.of(rules).plurals();
    this.underscoreJoins = rules.get(Rule.EDGES) == WordEdges.UNICODE;
  }

  void reset() {
    ahead.clear();
    if (count > 0) {
      defined = new CharArrayMap<>(0, false);
      initials.clear();
    }
    count = 0;
    start = 0;
    length = MAX_LENGTH + 1;
    entries = null;
  }

  /**
   * Learns the abbreviation that follows a hit, if one does. Of nested hits the first one counts.
   */
  void learn(long hitStart, long hitEnd, SpanEntries hit) {
    long bracket = afterSpaces(hitEnd);
    if (text.charAt(bracket) != '(') {
      return;
    }
    long from = afterSpaces(bracket + 1);
    String abbreviation = abbreviationAt(from);
    if (abbreviation != null && standsFor(abbreviation, hitStart, hitEnd)) {
      ahead.putIfAbsent(from, new Definition(abbreviation, hit.toArray()));
    }
  }

  private long afterSpaces(long from) {
    long at = from;
    while (at - from < MAX_SPACES
        && (Chars.isSpace(text.charAt(at)) || Folding.isTradeMark(text.charAt(at)))) {
      at++;
    }
    return at;
  }

  private @Nullable String abbreviationAt(long from) {
    StringBuilder inside = new StringBuilder();
    for (char c = text.charAt(from);
        c != ')' && c != ';';
        c = text.charAt(from + inside.length())) {
      if (c == '(' || c == TextView.OUTSIDE || inside.length() == MAX_LENGTH + MAX_SPACES) {
        return null;
      }
      inside.append(c);
    }
    String abbreviation = inside.toString().stripTrailing();
    boolean fits =
        abbreviation.length() >= MIN_LENGTH
            && abbreviation.length() <= MAX_LENGTH
            && Character.isLetterOrDigit(abbreviation.charAt(0))
            && abbreviation.chars().anyMatch(Letters::isCapital);
    return fits ? abbreviation : null;
  }

  /** Looks for the letters and digits from the right, and for the first at a word's start. */
  private boolean standsFor(String abbreviation, long hitStart, long hitEnd) {
    int wordsLeft = Math.min(abbreviation.length() + EXTRA_WORDS, 2 * abbreviation.length());
    int wanted = abbreviation.length() - 1;
    for (long at = hitEnd - 1;
        at >= Math.max(0, hitStart - TextView.CONTEXT) && wordsLeft > 0;
        at--) {
      while (!Character.isLetterOrDigit(abbreviation.charAt(wanted))) {
        wanted--;
      }
      char c = text.charAt(at);
      if (Letters.base(c) == Letters.base(abbreviation.charAt(wanted))
          && (wanted > 0 || !Chars.isWordPart(text.charAt(at - 1)))
          && wanted-- == 0) {
        return true;
      }
      wordsLeft -= !Chars.isSpace(c) && Chars.isSpace(text.charAt(at - 1)) ? 1 : 0;
    }
    return false;
  }

  /**
   * Moves to the next abbreviation in the text, by start and longest first, unless that comes after
   * a span. The text must be in the window as far as the span's start and its context.
   */
  boolean next(long spanStart, long spanEnd) {
    while (start <= spanStart) {
      if (length > MAX_LENGTH && !seek(spanStart)) {
        return false;
      }
      int shortest =
          start < spanStart
              ? MIN_LENGTH
              : (int) Math.min(MAX_LENGTH + 1, Math.max(MIN_LENGTH, spanEnd - start));
      while (length > shortest) {
        entries = entriesAt(start, --length);
        if (entries != null) {
          return true;
        }
      }
      if (start == spanStart) {
        return false;
      }
      start++;
      length = MAX_LENGTH + 1;
    }
    return false;
  }

  /**
   * Moves to the first word's start up to an offset where an abbreviation may be, or else past it.
   */
  private boolean seek(long last) {
    for (; start <= last; start++) {
      if (count == 0) {
        start = ahead.isEmpty() ? last + 1 : Math.min(last + 1, ahead.firstKey());
        if (start > last) {
          break;
        }
      }
      if (text.charAt(start - 1) == '(' || Chars.isSpace(text.charAt(start - 1))) {
        Optional.ofNullable(ahead.isEmpty() ? null : ahead.remove(start)).ifPresent(this::define);
      }
      if (initials.get(text.charAt(start)) && isEdge(start)) {
        return true;
      }
    }
    return false;
  }

  private void define(Definition definition) {
    String abbreviation = definition.abbreviation;
    if (!defined.containsKey(abbreviation) && ++count > MAX_DEFINED) {
      count = MAX_DEFINED;
      return;
    }
    initials.set(abbreviation.charAt(0));
    defined.put(abbreviation, definition.entries);
    int last = abbreviation.length() - 1;
    if (plurals && Letters.isCapital(abbreviation.charAt(last))) {
      defined.put(abbreviation + "s", definition.entries);
    } else if (plurals
        && last >= MIN_LENGTH
        && abbreviation.charAt(last) == 's'
        && Letters.isCapital(abbreviation.charAt(last - 1))) {
      defined.put(abbreviation.substring(0, last), definition.entries);
    }
  }

  private int @Nullable [] entriesAt(long from, int size) {
    boolean inText = from + size <= text.base() + text.length();
    return inText && isEdge(from + size) ? defined.get(text.chars(), text.index(from), size) : null;
  }

  private boolean isEdge(long at) {
    int after = text.codePointAt(at);
    return !Chars.isCombining(after) && !(isInWord(after) && isInWord(text.codePointBefore(at)));
  }

  private boolean isInWord(int c) {
    return Chars.isWordPart(c)
        || Chars.isCombining(c)
        || c == '\u00AD'
        || (underscoreJoins && c == '_');
  }

  long start() {
    return start;
  }

  long end() {
    return start + length;
  }

  int[] entries() {
    return Objects.requireNonNull(entries);
  }
}
