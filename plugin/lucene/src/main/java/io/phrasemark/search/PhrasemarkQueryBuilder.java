package io.phrasemark.search;

import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldQueries;
import io.phrasemark.internal.fieldtype.FieldTypeAnalyzer;
import io.phrasemark.internal.spread.Readings;
import io.phrasemark.internal.spread.Readings.Reading;
import io.phrasemark.internal.spread.Widening;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Builds queries for a tagged field. They find every document that the same words find in an
 * untagged field, and also those that call a thing by another name with the same label.
 *
 * <pre>{@code
 * Analyzer searchAnalyzer =
 *     CustomAnalyzer.builder(folder)
 *         .withTokenizer("standard")
 *         .addTokenFilter("lowercase")
 *         .addTokenFilter("phrasemark", "dictionary", "places.tsv", "spread", "true")
 *         .build();
 * QueryBuilder builder = new PhrasemarkQueryBuilder(searchAnalyzer);
 * // Both find "hotels in New York City".
 * Query allWords = builder.createBooleanQuery("body", "big apple hotels", Occur.MUST);
 * Query phrase = builder.createPhraseQuery("body", "in big apple");
 * }</pre>
 *
 * <p>A boolean query has a clause for each word, which the word or its label satisfies. A phrase
 * query is two phrases with the same slop: the words, and the words with each hit replaced by its
 * labels. So a query grows in step with its text.
 *
 * <p>With a {@link io.phrasemark.analysis.PhrasemarkAnalyzer}, phrases are exact wherever a name
 * stands in them, {@code #LABEL} and {@code @TYPE} stand for tags, and words score as they do in a
 * plain field.
 */
public class PhrasemarkQueryBuilder extends QueryBuilder {
  /**
   * Makes a builder.
   *
   * @param searchAnalyzer is a {@link io.phrasemark.analysis.PhrasemarkAnalyzer}, or ends in a
   *     Phrasemark filter with {@code spread=true}; for a field where it does not, the queries are
   *     those of {@link QueryBuilder}
   */
  public PhrasemarkQueryBuilder(Analyzer searchAnalyzer) {
    super(searchAnalyzer);
  }

  @Override
  public @Nullable Query createBooleanQuery(String field, String text, Occur operator) {
    return scoredAsPlain(super.createBooleanQuery(field, text, operator));
  }

  @Override
  public @Nullable Query createPhraseQuery(String field, String text, int slop) {
    return scoredAsPlain(super.createPhraseQuery(field, text, slop));
  }

  @Override
  public @Nullable Query createMinShouldMatchQuery(String field, String text, float fraction) {
    return scoredAsPlain(super.createMinShouldMatchQuery(field, text, fraction));
  }

  private @Nullable Query scoredAsPlain(@Nullable Query query) {
    return query == null || FieldTypeAnalyzer.analysisOf(getAnalyzer()) == null
        ? query
        : FieldQueries.scoredAsPlain(query);
  }

  @Override
  protected @Nullable Query createFieldQuery(
      Analyzer analyzer, Occur operator, String field, String text, boolean quoted, int slop) {
    FieldAnalysis analysis = FieldTypeAnalyzer.analysisOf(analyzer);
    if (analysis != null) {
      return quoted
          ? FieldQueries.phrase(analysis.quoteAnalyzer(), field, text, slop)
          : super.createFieldQuery(analysis.searchAnalyzer(), operator, field, text, false, slop);
    }
    if (!quoted) {
      return super.createFieldQuery(analyzer, operator, field, text, false, slop);
    }
    Readings readings = Readings.of(analyzer, field, text);
    Query words = createFieldQuery(readings.stream(Reading.WORDS), operator, field, true, slop);
    if (words == null || !readings.hasLabels()) {
      return words;
    }
    return Widening.widen(
        words, createFieldQuery(readings.stream(Reading.LABELS), operator, field, true, slop));
  }
}
