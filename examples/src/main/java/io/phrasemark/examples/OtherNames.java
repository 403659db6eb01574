package io.phrasemark.examples;

import io.phrasemark.analysis.PhrasemarkAnalyzer;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.search.PhrasemarkQueryBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Goes from a dictionary file to a highlighted search that finds a place by its other name. */
public final class OtherNames {
  private OtherNames() {}

  /** Prints the document as HTML. */
  public static void main(String[] args) throws IOException {
    Analyzer analyzer = PhrasemarkAnalyzer.builder(Path.of("first-steps/places.csv")).build();
    var writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer));
    writer.addDocument(List.of(new TextField("body", "New York City buses", Field.Store.YES)));
    IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(writer));
    Query query = new PhrasemarkQueryBuilder(analyzer).createPhraseQuery("body", "big apple buses");
    PhrasemarkHighlighter highlighter = PhrasemarkHighlighter.of(query, analyzer);
    for (FieldHits hits : highlighter.hits("body", searcher, searcher.search(query, 10))) {
      System.out.println(Markup.html().format(hits));
    }

    searcher.getIndexReader().close();
    writer.close();
    analyzer.close();
  }
}
