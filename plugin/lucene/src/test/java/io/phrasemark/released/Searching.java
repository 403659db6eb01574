package io.phrasemark.released;

import io.phrasemark.analysis.PhrasemarkTextCharFilterFactory;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.search.PhrasemarkQueryBuilder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.QueryBuilder;

/** Finds a thing by its other names, and marks it. This API came with 1.1.0. */
public final class Searching {
  private static final String ENTRIES = "Big Apple, New York City => NYC";
  private static final List<String> TEXTS =
      List.of("New York City Hall is cleaning", "The Big Apple", "A big hall for one apple");

  private Searching() {}

  public static void main(String[] args) throws IOException {
    try (Analyzer index = tagging(false);
        Analyzer search = tagging(true)) {
      QueryBuilder builder = new PhrasemarkQueryBuilder(search);
      List<Query> queries =
          List.of(
              builder.createBooleanQuery("body", "big apple"),
              builder.createBooleanQuery("body", "big apple hall", Occur.MUST),
              builder.createMinShouldMatchQuery("body", "new york city hall", 1f),
              builder.createPhraseQuery("body", "big apple"));
      for (Query query : queries) {
        for (String text : TEXTS) {
          MemoryIndex document = new MemoryIndex();
          document.addField("body", text, index);
          System.out.println(document.search(query) > 0);
          print(PhrasemarkHighlighter.of(query, index).hits("body", text));
        }
      }
    }
    highlightByOtherChains();
  }

  private static void highlightByOtherChains() throws IOException {
    PhraseMatcher hall =
        PhraseMatcher.builder(PhraseDictionary.builder().add("City Hall", "HALL").build()).build();
    try (Analyzer words = words().build();
        Analyzer english = new EnglishAnalyzer();
        Analyzer fields = new PerFieldAnalyzerWrapper(words, Map.of("stems", english))) {
      PhrasemarkHighlighter highlighter =
          PhrasemarkHighlighter.builder()
              .query(new TermQuery(new Term("stems", "clean")), fields)
              .matchedFields(field -> List.of("stems"))
              .dictionary(hall, words, Overlaps.ALL)
              .build();
      print(highlighter.hits("body", TEXTS.get(0)));
    }
  }

  private static void print(FieldHits field) {
    field.hits().forEach(hit -> System.out.println(List.of(hit.label(), hit.start(), hit.end())));
  }

  private static CustomAnalyzer.Builder words() throws IOException {
    return CustomAnalyzer.builder()
        .addCharFilter(PhrasemarkTextCharFilterFactory.NAME)
        .withTokenizer("standard")
        .addTokenFilter("lowercase");
  }

  private static Analyzer tagging(boolean spread) throws IOException {
    return words()
        .addTokenFilter("phrasemark", "entries", ENTRIES, "match", "words", "spread", "" + spread)
        .build();
  }
}
