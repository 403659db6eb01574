package io.phrasemark.benchmarks;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Indexing with positions into memory, on one thread, flushing included. */
public class IndexingBenchmark extends Defaults {
  @Param Workload workload;

  @Param({"BARE", "TOKENS", "WORDS", "SYNONYMS"})
  Chain subject;

  private List<String> documents;
  private Analyzer analyzer;
  private long expectedTokens;

  @Setup
  public void build() {
    documents = workload.documents();
    expectedTokens = ExpectedTokens.of(subject, workload.phrases(), documents);
    analyzer = subject.analyzer(workload.phrases());
  }

  @Benchmark
  public long index() throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer).setMergeScheduler(new SerialMergeScheduler());
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (String document : documents) {
        writer.addDocument(List.of(new TextField("f", document, Field.Store.NO)));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        return Workload.check(expectedTokens, reader.getSumTotalTermFreq("f"));
      }
    }
  }
}
