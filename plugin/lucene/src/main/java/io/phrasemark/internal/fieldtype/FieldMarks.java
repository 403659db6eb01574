package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.query.Clause;
import io.phrasemark.internal.query.HitSink;
import io.phrasemark.internal.query.HitSource;
import io.phrasemark.internal.query.MarkSink;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.internal.token.Tagger;
import java.io.IOException;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The marks of the field type: one for each span that a query matches, with its entity if it has
 * one. The text is searched for entities only if there is something to mark.
 *
 * @param allEntities whether the entities that the query did not ask for are marked too
 */
public record FieldMarks(FieldAnalysis analysis, QueryHitSource query, boolean allEntities)
    implements HitSource {
  /** A span and its mark, in a tree. */
  private static final int BYTES_PER_SPAN = 160;

  private record Span(int valueIndex, int start, int end) {}

  private static final Comparator<Span> ORDER =
      Comparator.comparingInt(Span::valueIndex)
          .thenComparingInt(Span::start)
          .thenComparingInt(span -> -span.end);

  private static final class Marked {
    @Nullable Clause clause;
    int @Nullable [] words;

    /** The first tag that the query matched here, which tells namesakes apart. */
    @Nullable String tag;

    int entry = Tagger.NO_ENTRY;
    boolean hasTag;
  }

  @Override
  public void collect(FieldText text, MarkSink hits) throws IOException {
    Marks marks = new Marks(text.budget(), hits.maxHits());
    query.match(text, marks);
    if (marks.bySpan.isEmpty() && !allEntities) {
      return;
    }
    Compiled version = analysis.compiled();
    analysis.finder(version, analysis.options().overlaps()).find(text, marks);
    marks.bySpan.forEach(
        (span, mark) ->
            hits.addMark(
                span.valueIndex,
                span.start,
                span.end,
                mark.clause,
                mark.words,
                version.dictionary(),
                mark.entry));
  }

  /** Keeps the first spans, and one beyond the limit to show that it was reached. */
  private final class Marks implements HitSink {
    final NavigableMap<Span, Marked> bySpan = new TreeMap<>(ORDER);
    private final Budget budget;
    private final int maxHits;
    private final EntryTerms entryTerms = new EntryTerms(analysis.options());

    Marks(Budget budget, int maxHits) {
      this.budget = budget;
      this.maxHits = maxHits;
    }

    @Override
    public boolean isPast(int valueIndex, int start) {
      return bySpan.size() > maxHits
          && ORDER.compare(new Span(valueIndex, start, Integer.MAX_VALUE), bySpan.lastKey()) > 0;
    }

    @Override
    public void addMatch(
        int valueIndex,
        int start,
        int end,
        String label,
        String type,
        Clause clause,
        int @Nullable [] words) {
      Marked mark = at(new Span(valueIndex, start, end));
      if (mark.clause == null || clause.ordinal() < mark.clause.ordinal()) {
        budget.reserve(words == null ? 0 : (long) Integer.BYTES * words.length);
        mark.clause = clause;
        mark.words = words;
      }
      if (mark.tag == null && TagTerms.isTag(new BytesRef(label))) {
        mark.tag = TagTerms.tagOf(label);
      }
    }

    @Override
    public void addEntry(int valueIndex, int start, int end, Entries dictionary, int entry) {
      Span span = new Span(valueIndex, start, end);
      Marked mark = allEntities ? at(span) : bySpan.get(span);
      if (mark != null && !mark.hasTag) {
        mark.hasTag = mark.tag != null && entryTerms.of(dictionary, entry).contains(mark.tag);
        mark.entry = mark.hasTag || mark.entry == Tagger.NO_ENTRY ? entry : mark.entry;
      }
    }

    private Marked at(Span span) {
      budget.checkTime();
      int size = bySpan.size();
      Marked mark = bySpan.computeIfAbsent(span, first -> new Marked());
      if (bySpan.size() - 1 > maxHits) {
        bySpan.pollLastEntry();
      } else if (bySpan.size() > size) {
        budget.reserve(BYTES_PER_SPAN);
      }
      return mark;
    }
  }
}
