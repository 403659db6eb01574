package io.phrasemark.server.elastic;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PassageSelector;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.Options;
import io.phrasemark.match.Overlaps;
import io.phrasemark.server.HitData;
import io.phrasemark.server.RequestPatterns;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Highlights one field of a request's documents. */
public final class FieldHighlighter {
  /** Anybody who may search sets the limit, so it has a limit itself. */
  private static final int HIGHEST_MAX_HITS = 1_000_000;

  private enum Output {
    FRAGMENTS,
    HITS
  }

  private final String field;
  private final Set<String> twins;
  private final AnalysisLimit limit;
  private final Output output;
  private final PhrasemarkHighlighter highlighter;
  private final PassageSelector selector;
  private final Markup markup;

  /**
   * Checks the options and compiles the source of hits.
   *
   * @param own the request's {@code options} object
   */
  public FieldHighlighter(
      HighlightedField field,
      RequestQuery query,
      FragmentOptions fragments,
      AnalysisLimit limit,
      @Nullable Map<String, Object> own) {
    Map<String, Object> given = own == null ? Map.of() : own;
    Options options = JsonOptions.of(given);
    this.field = field.name();
    this.limit = limit;
    output = options.choice("output", Output.FRAGMENTS);
    selector = fragments.selector(field.tokenized());
    markup = fragments.markup(options.choice("markup", FragmentOptions.Style.NESTED));
    int maxHits = (int) options.positive("maxHits", HIGHEST_MAX_HITS);
    PhrasemarkHighlighter.Builder builder =
        PhrasemarkHighlighter.builder()
            .maxHits(maxHits > 0 ? maxHits : PhrasemarkHighlighter.DEFAULT_MAX_HITS)
            .maxAnalyzedChars(limit.chars());

    String dictionary = options.text("dictionary");
    boolean hasPatterns = options.text("patterns") != null || given.get("patterns") != null;
    RequestPatterns.Match match = options.choice("match", RequestPatterns.Match.WORDS);
    boolean ignoreCase = options.flag("ignoreCase", true);
    Overlaps overlaps = options.choice("overlaps", Overlaps.ALL);
    options.rejectUnknown();
    boolean fromQuery = dictionary == null && !hasPatterns;
    if (!hasPatterns && (given.containsKey("match") || given.containsKey("ignore_case"))) {
      throw options.error("match and ignore_case apply to patterns, and there are none");
    }
    if (fromQuery && given.containsKey("overlaps")) {
      throw options.error("overlaps applies to patterns or a dictionary, and there is neither");
    }

    if (dictionary != null) {
      field.dictionary(dictionary).addTo(builder, overlaps);
    }
    if (hasPatterns) {
      new RequestPatterns(JsonOptions.items("patterns", given.get("patterns")))
          .addTo(builder, match, ignoreCase, overlaps, field.analyzer());
    }
    if (fromQuery) {
      query.addTo(builder, field.allAnalyzers(), field.name());
    }
    twins = fromQuery ? query.twinsOf(field.name()) : Set.of();
    highlighter = builder.build();
  }

  /**
   * Returns the key in a request's cache. A field and its alias may both be listed, each with
   * options of its own.
   */
  public static String cacheKey(String listedAs, String field) {
    return FieldHighlighter.class.getName() + "\n" + listedAs + "\n" + field;
  }

  /**
   * Returns what the response shows for one document: marked fragments, or one JSON object of hits.
   *
   * @param loaded the field's values, as the server has loaded them
   * @param display turns stored bytes into the value they stand for
   * @param warnings takes what the response has no other place for
   */
  public List<String> fragments(
      List<Object> loaded, UnaryOperator<Object> display, Consumer<String> warnings) {
    if (loaded.isEmpty()) {
      return List.of();
    }
    List<String> values =
        loaded.stream()
            .map(value -> String.valueOf(value instanceof BytesRef ? display.apply(value) : value))
            .toList();
    limit.check(field, values.stream().mapToLong(String::length).sum());
    FieldHits hits = highlighter.hits(field, values);
    for (String twin : twins) {
      hits = hits.merge(highlighter.hits(twin, values));
    }
    if (output == Output.HITS) {
      return List.of(HitData.json(hits));
    }
    if (hits.hitLimitReached()) {
      warnings.accept(
          "phrasemark: field ["
              + field
              + "] has more hits than max_hits, and only the first are marked");
    }
    return selector.select(hits).stream().map(markup::format).toList();
  }
}
