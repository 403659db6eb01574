package io.phrasemark.server.elastic;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.options.Options;
import io.phrasemark.server.FieldHighlighter;
import io.phrasemark.server.FieldHighlighter.Output;
import io.phrasemark.server.FragmentOptions;
import io.phrasemark.server.HighlightRequest;
import io.phrasemark.server.HitData;
import io.phrasemark.server.RequestBudget;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** What a search's response shows for one field of each document. Not thread-safe. */
public final class FieldAnswers {
  /** The field in one document. */
  public interface Document {
    /** Loads the field's values. */
    List<String> values() throws IOException;

    /** Returns the segment that holds the document. */
    LeafReader segment();

    /** Returns the document's number in that segment. */
    int number();

    /** Says what the response has no other place for. */
    void warn(String warning);
  }

  private final HighlightedField field;
  private final RequestBudget budget;
  private final FieldHighlighter highlighter;
  private final boolean hasNothingToShow;

  /**
   * Checks the options, and compiles what the request has not yet.
   *
   * @param own the request's {@code options} object
   */
  public FieldAnswers(
      HighlightRequest request,
      HighlightedField field,
      FragmentOptions fragments,
      @Nullable Map<String, Object> own) {
    this.field = field;
    budget = request.budget();
    Map<String, Object> given = own == null ? Map.of() : own;
    Object patterns = given.get("patterns");
    Options options = JsonOptions.of(given);
    highlighter =
        new FieldHighlighter(
            request,
            field,
            fragments,
            List.of(Output.FRAGMENTS, Output.HITS),
            options,
            patterns == null ? null : JsonOptions.items("patterns", patterns));
    given
        .keySet()
        .forEach(
            name ->
                FieldHighlighter.requireEffect(options, name, source -> given.get(source) != null));
    hasNothingToShow =
        !highlighter.mayFindHits() && !highlighter.returnsHits() && fragments.noMatchSize() <= 0;
  }

  /**
   * Returns what the response shows for one document: marked fragments, or one JSON object of hits.
   */
  public List<String> fragments(Document document) throws IOException {
    if (hasNothingToShow) {
      return List.of();
    }
    List<String> fragments;
    try (RequestBudget.Work work = budget.startWork()) {
      work.checkTime();
      fragments = fragments(document, work);
    } catch (RequestBudget.OutOfTimeException e) {
      document.warn("phrasemark: the search reached its timeout, and some fields are not marked");
      fragments = highlighter.returnsHits() ? List.of(HitData.NOT_SEARCHED) : List.of();
    }
    budget.addOutput(fragments);
    return fragments;
  }

  private List<String> fragments(Document document, Budget work) throws IOException {
    List<String> values = document.values();
    if (values.isEmpty()) {
      return List.of();
    }
    int maxChars =
        highlighter.mayFindHits() ? field.limit().chars(field, values) : FieldText.UNLIMITED;
    FieldHits hits =
        highlighter.find(values, maxChars, document.segment(), document.number(), work);
    if (highlighter.returnsHits()) {
      return List.of(highlighter.data(hits, work).json());
    }
    if (hits.hitLimitReached()) {
      document.warn(
          "phrasemark: field ["
              + field.name()
              + "] has more hits than max_hits, and only the first are marked");
    }
    return highlighter.fragments(hits);
  }
}
