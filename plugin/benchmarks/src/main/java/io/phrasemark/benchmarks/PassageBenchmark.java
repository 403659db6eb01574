package io.phrasemark.benchmarks;

import static io.phrasemark.benchmarks.Highlighter.FIELD;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Shows the three best passages of each of the ten best speeches, from an index with offsets in its
 * postings.
 */
@Fork(
    value = 3,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 6, time = 1)
public class PassageBenchmark extends Defaults {
  /** The query, any clause of which may match. */
  public enum Clauses {
    TERMS("tariff,treaty,navy"),
    PHRASES("social security,health care,budget");

    private final String phrases;

    Clauses(String phrases) {
      this.phrases = phrases;
    }
  }

  @Param Clauses clauses;

  @Param({"PHRASEMARK", "UNIFIED", "UNIFIED_BY_TERMS"})
  Highlighter subject;

  private Highlighter.Request request;
  private long expectedLength;

  @Setup
  public void index() throws IOException {
    Analyzer analyzer = new EnglishAnalyzer();
    FieldType withOffsets = new FieldType(TextField.TYPE_STORED);
    withOffsets.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    IndexSearcher searcher;
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
      for (String speech : Workload.PHRASES_1K.documents()) {
        writer.addDocument(List.of(new Field(FIELD, speech, withOffsets)));
      }
      writer.forceMerge(1);
      searcher = new IndexSearcher(DirectoryReader.open(writer));
    }
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    for (String phrase : clauses.phrases.split(",", -1)) {
      builder.add(
          new QueryBuilder(analyzer).createPhraseQuery(FIELD, phrase), BooleanClause.Occur.SHOULD);
    }
    Query query = builder.build();
    TopDocs docs = searcher.search(query, 10);

    // Each subject must first show that it marks the same letters as Lucene's default.
    Highlighter.Request whole = new Highlighter.Request(searcher, analyzer, query, docs, true);
    Workload.check(
        markedLetters(Highlighter.UNIFIED.highlight(whole)),
        markedLetters(subject.highlight(whole)));
    request = new Highlighter.Request(searcher, analyzer, query, docs, false);
    expectedLength = length(subject.highlight(request));
  }

  @Benchmark
  public long highlight() throws IOException {
    return Workload.check(expectedLength, length(subject.highlight(request)));
  }

  private static long length(List<String> texts) {
    return texts.stream().mapToLong(String::length).sum();
  }

  private static long markedLetters(List<String> texts) {
    Pattern marked = Pattern.compile(Highlighter.PRE + "[^" + Highlighter.POST + "]*");
    return texts.stream()
        .flatMap(text -> marked.matcher(text).results())
        .flatMapToInt(mark -> mark.group().chars())
        .filter(Character::isLetter)
        .count();
  }
}
