package io.phrasemark.server.retag;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/**
 * Writes character classes in Lucene's syntax, for a host that may normalize a regular expression
 * as it does text. Solr does, and would turn {@code [Aa]} into {@code [aa]}. A class is therefore
 * widened until its ranges end in characters that the host leaves alone.
 */
final class RegexWriter {
  /** Elasticsearch and OpenSearch refuse a longer one. */
  static final int MAX_LENGTH = 1000;

  /** What has a meaning in a class, ends Solr's expression, or could begin one of its macros. */
  private static final String SYNTAX = "\\[]^-/{";

  private final UnaryOperator<String> normalizer;
  private final BitSet tried = new BitSet();
  private final BitSet stable = new BitSet();

  RegexWriter(UnaryOperator<String> normalizer) {
    this.normalizer = normalizer;
  }

  /** Whether the host takes the expression as it stands. */
  boolean isUsable(String regex) {
    if (regex.length() > MAX_LENGTH || !normalizer.apply(regex).equals(regex)) {
      return false;
    }
    try {
      return new RegexpQuery(new Term("", regex)).getAutomaton().getNumStates() > 0;
    } catch (TooComplexToDeterminizeException e) {
      return false;
    }
  }

  /** Returns an expression for at least these code points. */
  String anyOf(BitSet members) {
    BitSet widened = new BitSet();
    for (int from = members.nextSetBit(0); from >= 0; ) {
      int end = members.nextClearBit(from);
      int first = nearestStable(from, -1, 0);
      int last = nearestStable(end - 1, 1, Character.MAX_CODE_POINT);
      widened.set(first, last + 1);
      from = members.nextSetBit(end);
    }
    int first = widened.nextSetBit(0);
    return widened.cardinality() == 1 && Character.isLetterOrDigit(first)
        ? Character.toString(first)
        : "[" + ranges(widened) + "]";
  }

  /** Returns an expression for at least all code points but these. */
  String noneOf(BitSet members) {
    BitSet narrowed = new BitSet();
    for (int from = members.nextSetBit(0); from >= 0; ) {
      int end = members.nextClearBit(from);
      int first = nearestStable(from, 1, end - 1);
      if (isStable(first)) {
        narrowed.set(first, nearestStable(end - 1, -1, first) + 1);
      }
      from = members.nextSetBit(end);
    }
    return narrowed.isEmpty() ? "." : "[^" + ranges(narrowed) + "]";
  }

  private int nearestStable(int from, int step, int limit) {
    int c = from;
    while (c != limit && !isStable(c)) {
      c += step;
    }
    return c;
  }

  private boolean isStable(int c) {
    if (!tried.get(c)) {
      tried.set(c);
      String text = Character.toString(c);
      stable.set(
          c, Character.getType(c) != Character.SURROGATE && normalizer.apply(text).equals(text));
    }
    return stable.get(c);
  }

  private static String ranges(BitSet members) {
    StringBuilder text = new StringBuilder();
    for (int from = members.nextSetBit(0); from >= 0; ) {
      int last = members.nextClearBit(from) - 1;
      // Lucene 10 lets no range begin with an escaped character.
      for (; from <= last && SYNTAX.indexOf(from) >= 0; from++) {
        append(from, text);
      }
      if (from <= last) {
        append(from, text);
      }
      if (from < last) {
        append(last, text.append(last > from + 1 ? "-" : ""));
      }
      from = members.nextSetBit(last + 1);
    }
    return text.toString();
  }

  private static void append(int c, StringBuilder text) {
    if (SYNTAX.indexOf(c) >= 0) {
      text.append('\\');
    }
    text.appendCodePoint(c);
  }
}
