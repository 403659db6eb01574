package io.phrasemark.released;

import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.Passage;
import io.phrasemark.highlight.PassageSelector;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Goes from a query and dictionaries to hits, passages and markup. */
public final class Highlighting {
  private static final String TEXT = "Solar panel cleaning pays & saves.";
  private static final Query QUERY = new PhraseQuery("body", "solar", "panel");

  private Highlighting() {}

  public static void main(String[] args) throws IOException {
    try (Analyzer analyzer = new StandardAnalyzer()) {
      FieldHits searched = search(analyzer);
      print(searched);

      PhraseDictionary work = PhraseDictionary.builder().add("panel cleaning", "WORK").build();
      PhraseDictionary gain = PhraseDictionary.builder().add("pays", "GAIN", "VERB").build();
      PhrasemarkHighlighter.Builder builder =
          PhrasemarkHighlighter.builder()
              .query(QUERY, analyzer)
              .dictionary(PhraseMatcher.builder(work).build(), Overlaps.ALL)
              .dictionary(TokenDictionary.builder(gain, analyzer).build(), analyzer, Overlaps.ALL)
              .patterns(List.of("saves"))
              .fieldMatcher((field, clauseField) -> true)
              .clauseNames(Map.of("sun", QUERY))
              .translator(query -> query);
      FieldHits all = builder.build().hits("title", List.of("Nothing here.", TEXT));
      print(all);
      print(builder.maxHits(1).build().hits("body", TEXT));
      print(builder.maxHits(9).maxAnalyzedChars(12).build().hits("body", TEXT));
      print(searched.merge(searched));
      format(all);
    }
  }

  private static FieldHits search(Analyzer analyzer) throws IOException {
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
      writer.addDocument(List.of(new TextField("body", TEXT, Field.Store.YES)));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        return PhrasemarkHighlighter.of(QUERY, analyzer)
            .hits("body", searcher, searcher.search(QUERY, 1))
            .get(0);
      }
    }
  }

  private static void print(FieldHits field) {
    System.out.println(field.field() + field.values() + field.hits());
    System.out.println(
        List.of(field.truncated(), field.hitLimitReached(), field.charLimitReached()));
  }

  private static void format(FieldHits field) {
    PassageSelector selector =
        PassageSelector.builder()
            .count(1)
            .size(100)
            .order(PassageSelector.Order.SCORE)
            .edges(PassageSelector.Edges.SENTENCE)
            .locale(Locale.ENGLISH)
            .noMatchSize(5)
            .build();
    Passage best = selector.select(field).get(0);
    System.out.println(List.of(best.valueIndex(), best.start(), best.end(), best.text()));
    System.out.println(best.hits().size() + " " + (best.score() > 0));
    System.out.println(PassageSelector.wholeValues().select(field).get(0).text());

    List<Markup> markups =
        List.of(
            Markup.html(),
            Markup.ansi(),
            Markup.builder().tags("<b>", "</b>").merged(true).escape(false).build(),
            Markup.builder().tags(List.of("(", "["), List.of(")", "]")).build(),
            Markup.builder()
                .tags(hit -> "<" + Markup.escapeHtml(hit.type()) + ">", hit -> "</>")
                .tagsForLabel("WORK", "{", "}")
                .suffix(Hit::label)
                .encoder(text -> text.toUpperCase(Locale.ROOT))
                .build());
    for (Markup markup : markups) {
      System.out.println(markup.format(best));
      System.out.println(markup.format(field.passage(1)));
      System.out.println(markup.format(field));
    }
  }
}
