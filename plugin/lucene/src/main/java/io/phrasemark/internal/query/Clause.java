package io.phrasemark.internal.query;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.field.Token;
import java.util.List;
import java.util.StringJoiner;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** A query clause that applies to the field at hand, as its hits will name it. */
public final class Clause {
  private final Query query;
  private final @Nullable ClauseName name;
  private final int ordinal;

  Clause(Query query, @Nullable ClauseName name, int ordinal) {
    this.query = query;
    this.name = name;
    this.ordinal = ordinal;
  }

  /** Returns the clause itself. */
  public Query query() {
    return query;
  }

  /** Returns the name of the innermost named query around the clause, if there is one. */
  public @Nullable String name() {
    return name == null ? null : name.text();
  }

  /** Returns the clause's number among those that apply to the field. */
  public int ordinal() {
    return ordinal;
  }

  void report(Token token, HitSink hits) {
    if (!hits.isPast(token.valueIndex(), token.start())) {
      hits.addMatch(
          token.valueIndex(), token.start(), token.end(), token.text(), token.type(), this, null);
    }
  }

  void reportPhrase(int valueIndex, int start, int end, String label, HitSink hits) {
    hits.addMatch(valueIndex, start, end, label, Entries.DEFAULT_TYPE, this, null);
  }

  /**
   * Reports a match by its words, which are in order. No hit spans two values, so a match that does
   * gives a hit in each.
   *
   * @param exact whether it is an exact phrase, which is always shown whole
   */
  void reportWords(List<Token> words, boolean exact, HitSink hits) {
    int from = 0;
    for (int to = 1; to <= words.size(); to++) {
      if (to == words.size() || words.get(to).valueIndex() != words.get(from).valueIndex()) {
        reportInValue(words.subList(from, to), exact, hits);
        from = to;
      }
    }
  }

  private void reportInValue(List<Token> words, boolean exact, HitSink hits) {
    Token first = words.get(0);
    if (words.size() == 1) {
      report(first, hits);
      return;
    }
    StringJoiner label = new StringJoiner(" ");
    int[] offsets = new int[2 * words.size()];
    int start = first.start();
    int end = first.end();
    boolean hasGap = false;
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      label.add(word.text());
      offsets[2 * i] = word.start();
      offsets[2 * i + 1] = word.end();
      hasGap |= i > 0 && word.position() > words.get(i - 1).position() + 1;
      start = Math.min(start, word.start());
      end = Math.max(end, word.end());
    }
    hits.addMatch(
        first.valueIndex(),
        start,
        end,
        label.toString(),
        Entries.DEFAULT_TYPE,
        this,
        hasGap && !exact ? offsets : null);
  }
}
