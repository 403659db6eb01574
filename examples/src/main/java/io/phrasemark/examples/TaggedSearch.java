package io.phrasemark.examples;

import io.phrasemark.search.PhrasemarkQueryBuilder;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;

/**
 * The index side and the query side of a tagged field, for plain Lucene.
 *
 * @param indexAnalyzer for the IndexWriter and the highlighter
 * @param builder for queries made of plain text
 * @param parser for queries in Lucene's syntax; like every query parser, it serves one thread
 */
public record TaggedSearch(Analyzer indexAnalyzer, QueryBuilder builder, QueryParser parser) {

  /** Configures the field {@code body} with the dictionary {@code places.tsv} in a folder. */
  public static TaggedSearch configure(Path folder) throws IOException {
    Analyzer indexAnalyzer =
        chain(folder)
            .addTokenFilter("phrasemark", "dictionary", "places.tsv", "prefix", "#")
            .build();
    Analyzer searchAnalyzer =
        chain(folder)
            .addTokenFilter(
                "phrasemark", "dictionary", "places.tsv", "prefix", "#", "spread", "true")
            .build();
    QueryBuilder builder = new PhrasemarkQueryBuilder(searchAnalyzer);
    QueryParser parser =
        new QueryParser("body", searchAnalyzer) {
          @Override
          protected Query getFieldQuery(String field, String quotedText, int slop) {
            return builder.createPhraseQuery(field, quotedText, slop);
          }
        };
    return new TaggedSearch(indexAnalyzer, builder, parser);
  }

  private static CustomAnalyzer.Builder chain(Path folder) throws IOException {
    return CustomAnalyzer.builder(folder).withTokenizer("standard").addTokenFilter("lowercase");
  }
}
