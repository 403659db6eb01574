package io.phrasemark.examples;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

/**
 * A query parser for a tagged field. It reads the user's text twice, once as plain words and once
 * with each dictionary phrase replaced by its label, and finds either. Neither reading is a graph,
 * so the query grows only in step with the text.
 */
public final class TaggedQueryParser extends QueryParser {
  private final Analyzer labels;

  /**
   * Makes a parser for a default field.
   *
   * @param words the index analyzer without the phrasemark filter
   * @param labels the index analyzer with that filter in mode {@code replace}
   */
  public TaggedQueryParser(String field, Analyzer words, Analyzer labels) {
    super(field, words);
    this.labels = labels;
  }

  @Override
  protected @Nullable Query getFieldQuery(String field, String text, boolean quoted)
      throws ParseException {
    return either(
        newFieldQuery(getAnalyzer(), field, text, quoted),
        newFieldQuery(labels, field, text, quoted));
  }

  @Override
  protected @Nullable Query getFieldQuery(String field, String text, int slop) {
    return either(
        createPhraseQuery(field, text, slop),
        new QueryBuilder(labels).createPhraseQuery(field, text, slop));
  }

  private static @Nullable Query either(@Nullable Query byWords, @Nullable Query byLabels) {
    List<Query> readings =
        Stream.of(byWords, byLabels).filter(Objects::nonNull).distinct().toList();
    return readings.isEmpty() ? null : new DisjunctionMaxQuery(readings, 0);
  }
}
