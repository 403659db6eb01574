package io.phrasemark.fieldtype;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldOptions;
import io.phrasemark.internal.fieldtype.FieldTypeAnalyzer;
import io.phrasemark.internal.options.Options;
import io.phrasemark.search.PhrasemarkQueryBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

/** Documents in a field of the field type, and in a plain field with the same words. */
final class FieldIndex implements Closeable {
  static final String FIELD = "body";

  final FieldAnalysis analysis;
  final Analyzer analyzer;
  final QueryBuilder queries;
  final QueryBuilder plainQueries;
  final IndexSearcher tagged;
  final IndexSearcher plain;
  private final List<List<String>> documents;

  FieldIndex(FieldAnalysis analysis, List<List<String>> documents) throws IOException {
    this.analysis = analysis;
    this.documents = documents;
    analyzer = new FieldTypeAnalyzer(analysis) {};
    queries = new PhrasemarkQueryBuilder(analyzer);
    plainQueries = new QueryBuilder(analysis.words());
    tagged = index(analyzer);
    plain = index(analysis.words());
  }

  /** Takes a table with a header, and further options as names and values in turn. */
  static FieldAnalysis analysis(String table, @Nullable Analyzer base, String... options)
      throws IOException {
    Map<String, String> given =
        new HashMap<>(Map.of("entries", table, "format", "csv", "header", "true"));
    for (int i = 0; i < options.length; i += 2) {
      given.put(options[i], options[i + 1]);
    }
    FieldOptions field = FieldOptions.read(Options.camelCase(given));
    try (EntryAnalyzer entries = FieldAnalysis.entryAnalyzer(base, FIELD)) {
      Compiled compiled =
          field.source().load(new ClasspathResourceLoader(FieldIndex.class), entries);
      return new FieldAnalysis(field, base, () -> compiled);
    }
  }

  static FieldIndex of(FieldAnalysis analysis, String... texts) throws IOException {
    return new FieldIndex(analysis, Arrays.stream(texts).map(List::of).toList());
  }

  /** Returns stems without stop words, with the servers' gap between values. */
  static Analyzer english() throws IOException {
    return CustomAnalyzer.builder()
        .addCharFilter("htmlStrip")
        .withTokenizer("standard")
        .addTokenFilter("lowercase")
        .addTokenFilter("stop")
        .addTokenFilter("porterStem")
        .withPositionIncrementGap(100)
        .build();
  }

  private IndexSearcher index(Analyzer by) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig config =
        new IndexWriterConfig(by).setMaxBufferedDocs(25).setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (List<String> values : documents) {
        writer.addDocument(
            values.stream().map(value -> new TextField(FIELD, value, Field.Store.YES)).toList());
      }
    }
    return new IndexSearcher(DirectoryReader.open(directory));
  }

  /** Returns the documents that a query finds, with their scores. */
  static Map<Integer, Float> scores(IndexSearcher searcher, @Nullable Query query)
      throws IOException {
    Map<Integer, Float> found = new TreeMap<>();
    if (query != null) {
      for (ScoreDoc doc : searcher.search(query, 1000).scoreDocs) {
        found.put(doc.doc, doc.score);
      }
    }
    return found;
  }

  List<String> find(@Nullable Query query) throws IOException {
    return scores(tagged, query).keySet().stream().map(doc -> documents.get(doc).get(0)).toList();
  }

  List<String> phrase(String text) throws IOException {
    return find(queries.createPhraseQuery(FIELD, text));
  }

  List<String> all(String text) throws IOException {
    return find(queries.createBooleanQuery(FIELD, text, BooleanClause.Occur.MUST));
  }

  @Override
  public void close() throws IOException {
    tagged.getIndexReader().close();
    plain.getIndexReader().close();
    analyzer.close();
  }
}
