package io.phrasemark.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.queryparser.classic.QueryParser;

/**
 * The index side and the query side of a tagged field, for plain Lucene.
 *
 * @param indexAnalyzer for the IndexWriter and the highlighter
 * @param parser for users' queries; like every query parser, it serves one thread
 */
public record TaggedSearch(Analyzer indexAnalyzer, QueryParser parser) {

  /** Configures the field {@code body} with the dictionary {@code places.tsv} in a folder. */
  public static TaggedSearch configure(Path folder) throws IOException {
    Analyzer index =
        chain(folder)
            .addTokenFilter("phrasemark", "dictionary", "places.tsv", "prefix", "#")
            .build();
    Analyzer words = chain(folder).build();
    Analyzer labels =
        chain(folder)
            .addTokenFilter(
                "phrasemark", "dictionary", "places.tsv", "prefix", "#", "mode", "replace")
            .build();
    QueryParser parser = new TaggedQueryParser("body", words, labels);
    return new TaggedSearch(index, parser);
  }

  private static CustomAnalyzer.Builder chain(Path folder) throws IOException {
    return CustomAnalyzer.builder(folder).withTokenizer("standard").addTokenFilter("lowercase");
  }
}
