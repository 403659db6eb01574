package io.phrasemark.cli.search;

import io.phrasemark.cli.options.Matching;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;

/**
 * An index in memory, with a document for each file. Words and tags have a field each, so that no
 * word or wildcard can match a label, nor a label a word.
 */
final class SearchIndex implements Closeable {
  static final String TEXT = "text";
  static final String TAG = "tag";
  private static final String FILE = "file";

  private final Analyzer words = new StandardAnalyzer();
  private final Analyzer indexAnalyzer;
  private final IndexWriter writer;
  private int size;

  SearchIndex(PhraseDictionary entries, Matching matching, boolean lenient) throws IOException {
    Analyzer tags = tagger(entries, matching, lenient);
    this.indexAnalyzer = new PerFieldAnalyzerWrapper(words, Map.of(TAG, tags));
    this.writer =
        new IndexWriter(
            new ByteBuffersDirectory(),
            new IndexWriterConfig(indexAnalyzer).setCommitOnClose(false));
  }

  private static Analyzer tagger(PhraseDictionary entries, Matching matching, boolean lenient) {
    Analyzer chain =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            return new TokenStreamComponents(new StandardTokenizer());
          }
        };
    return matching.extracting(entries, chain, lenient);
  }

  /** Returns the analyzer for queries, which leaves a label as it is typed. */
  Analyzer queryAnalyzer() {
    return new PerFieldAnalyzerWrapper(words, Map.of(TAG, new KeywordAnalyzer()));
  }

  void add(String file, Reader reader) throws IOException {
    StringWriter buffer = new StringWriter();
    reader.transferTo(buffer);
    String text = buffer.toString();
    writer.addDocument(
        List.of(
            new StoredField(FILE, file),
            new TextField(TEXT, text, Field.Store.YES),
            new TextField(TAG, text, Field.Store.NO)));
    size++;
  }

  int size() {
    return size;
  }

  /** Returns every matching file, the best first. */
  List<SearchResult> search(Query query, int maxHits) throws IOException {
    PhrasemarkHighlighter highlighter =
        PhrasemarkHighlighter.builder().query(query, indexAnalyzer).maxHits(maxHits).build();
    List<SearchResult> results = new ArrayList<>();
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      StoredFields stored = reader.storedFields();
      for (ScoreDoc match : new IndexSearcher(reader).search(query, Math.max(1, size)).scoreDocs) {
        Document document = stored.document(match.doc);
        String text = document.get(TEXT);
        results.add(
            new SearchResult(
                document.get(FILE),
                highlighter.hits(TAG, text).merge(highlighter.hits(TEXT, text))));
      }
    }
    return results;
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
