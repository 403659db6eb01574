package io.phrasemark.examples;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Tags a text, indexes it, searches by tag and highlights two hits, one inside the other. */
public final class QuickStart {
  private QuickStart() {}

  /** Prints each hit, and then the text as HTML. */
  public static void main(String[] args) throws IOException {
    Map<String, String> options = new HashMap<>();
    options.put("entries", "New York => NY\nNew York City => NYC");
    options.put("prefix", "#");
    options.put("match", "words");
    options.put("case", "smart");
    options.put("fold", "all");
    options.put("breaks", "punctuation");
    Analyzer analyzer =
        CustomAnalyzer.builder()
            .addCharFilter("phrasemarkText")
            .withTokenizer("standard")
            .addTokenFilter("lowercase")
            .addTokenFilter("phrasemark", options)
            .build();

    IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer));
    writer.addDocument(List.of(new TextField("body", "I love New York City", Field.Store.YES)));
    IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(writer));

    Query query = new PrefixQuery(new Term("body", "#NY"));
    PhrasemarkHighlighter highlighter = PhrasemarkHighlighter.of(query, analyzer);
    for (FieldHits field : highlighter.hits("body", searcher, searcher.search(query, 10))) {
      for (Hit hit : field.hits()) {
        System.out.println(hit.label() + " " + hit.start() + "-" + hit.end());
      }
      System.out.println(Markup.html().format(field));
    }

    searcher.getIndexReader().close();
    writer.close();
    analyzer.close();
  }
}
