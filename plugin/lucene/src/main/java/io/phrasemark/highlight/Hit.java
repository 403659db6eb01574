package io.phrasemark.highlight;

import java.util.Comparator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * One match in one value of a field. A phrase, span or interval is one hit, from its first token to
 * its last; if it runs from one value into the next, it is a hit in each.
 *
 * @param field the field that was highlighted
 * @param valueIndex which of the field's values holds the hit, counted from 0
 * @param start the offset of the first UTF-16 unit within that value
 * @param end the offset after the last one; equal to {@code start} if the token has no text of its
 *     own, as when a char filter made it up
 * @param label the label of a tag or dictionary entry, the term of any other token, or the terms of
 *     several tokens joined by spaces
 * @param type the type of the dictionary entry or the one token, or {@code PHRASE} for several
 * @param name the name of the innermost named query around the clause, if there is one
 * @param clause the query clause that matched; null if the hit comes from a dictionary
 * @param ordinal the number of that clause among the field's clauses, or of the dictionary entry,
 *     counted from 0; a name in a field of a {@link io.phrasemark.analysis.PhrasemarkAnalyzer} has
 *     its entry's label, type and number, and any other hit there its text as label and an empty
 *     type
 */
public record Hit(
    String field,
    int valueIndex,
    int start,
    int end,
    String label,
    String type,
    @Nullable String name,
    @Nullable Query clause,
    int ordinal) {

  /** The order of reported hits. */
  static final Comparator<Hit> ORDER = Hit::compare;

  private static final Comparator<@Nullable String> NAME_ORDER =
      Comparator.nullsFirst(Comparator.naturalOrder());

  /** Returns this hit, or a copy of it on a part of its text. */
  Hit within(int from, int to) {
    assert start <= from && to <= end;
    return from == start && to == end
        ? this
        : new Hit(field, valueIndex, from, to, label, type, name, clause, ordinal);
  }

  private static int compare(Hit a, Hit b) {
    if (a.valueIndex != b.valueIndex) {
      return Integer.compare(a.valueIndex, b.valueIndex);
    }
    if (a.start != b.start) {
      return Integer.compare(a.start, b.start);
    }
    if (a.end != b.end) {
      return Integer.compare(b.end, a.end);
    }
    int byLabel = a.label.compareTo(b.label);
    return byLabel != 0 ? byLabel : NAME_ORDER.compare(a.name, b.name);
  }
}
