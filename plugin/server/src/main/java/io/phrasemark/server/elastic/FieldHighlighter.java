package io.phrasemark.server.elastic;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PassageSelector;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.MatchingOptions;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.IndexOffsets;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.server.HighlightRequest;
import io.phrasemark.server.HitData;
import io.phrasemark.server.HitOptions;
import io.phrasemark.server.RequestBudget;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** Highlights one field of the documents that a search fetches from a shard. Not thread-safe. */
public final class FieldHighlighter {
  private enum Output {
    FRAGMENTS,
    HITS
  }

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

  private final String field;
  private final RequestBudget budget;
  private final Output output;
  private final PhrasemarkHighlighter highlighter;
  private final PassageSelector selector;
  private final Markup markup;
  private final IndexOffsets index;

  /** Null if the field may have any length. */
  private final @Nullable AnalysisLimit limit;

  private final boolean hasNothingToShow;

  /**
   * Checks the options, and compiles what the request has not yet.
   *
   * @param own the request's {@code options} object
   */
  public FieldHighlighter(
      HighlightRequest request,
      HighlightedField field,
      RequestQuery query,
      FragmentOptions fragments,
      AnalysisLimit limit,
      @Nullable Map<String, Object> own) {
    Map<String, Object> given = new HashMap<>(own == null ? Map.of() : own);
    Object patterns = given.remove("patterns");
    Options options = JsonOptions.of(given);
    this.field = field.name();
    budget = request.budget();
    output = options.choice("output", Output.FRAGMENTS);
    FragmentOptions.Style style = options.choice("markup", FragmentOptions.Style.NESTED);
    selector = fragments.selector(field.tokenized());
    markup = fragments.markup(style);
    HitOptions hits =
        new HitOptions(options, patterns == null ? null : JsonOptions.items("patterns", patterns));
    options.rejectUnknown();
    for (String name : MatchingOptions.NAMES) {
      if (!hits.usesMatchingOptions() && given.containsKey(options.spell(name))) {
        throw options.error(
            options.spell(name)
                + " applies to patterns or a stored dictionary, and there is neither");
      }
    }
    if (hits.marksQuery() && given.containsKey("overlaps")) {
      throw options.error("overlaps applies to patterns or a dictionary, and there is neither");
    }

    PhrasemarkHighlighter.Builder builder = hits.builder(field, request);
    boolean mayHaveHits = true;
    if (hits.marksQuery()) {
      QueryHitSource source = query.compile(request);
      builder.add(source);
      mayHaveHits = source.appliesTo(field.name());
    }
    if (mayHaveHits) {
      builder.maxAnalyzedChars(limit.chars(field.hasOffsets()));
    }
    highlighter = builder.build();
    this.limit = mayHaveHits && !field.hasOffsets() ? limit : null;
    hasNothingToShow =
        !mayHaveHits && output == Output.FRAGMENTS && !fragments.showsFieldsWithoutHits();
    index =
        new IndexOffsets(
            field.usableOffsets(),
            output == Output.HITS || style == FragmentOptions.Style.LABELLED);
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
      fragments = output == Output.HITS ? List.of(HitData.NOT_SEARCHED) : List.of();
    }
    budget.addOutput(fragments);
    return fragments;
  }

  private List<String> fragments(Document document, Budget work) throws IOException {
    List<String> values = document.values();
    if (values.isEmpty()) {
      return List.of();
    }
    if (limit != null) {
      limit.check(field, values.stream().mapToLong(String::length).sum());
    }
    index.moveTo(document.segment(), document.number());
    FieldHits hits = highlighter.hits(field, values, index, work);
    if (output == Output.HITS) {
      return List.of(HitData.json(hits, work));
    }
    if (hits.hitLimitReached()) {
      document.warn(
          "phrasemark: field ["
              + field
              + "] has more hits than max_hits, and only the first are marked");
    }
    return selector.select(hits, work).stream()
        .map(passage -> markup.format(passage, work))
        .toList();
  }
}
