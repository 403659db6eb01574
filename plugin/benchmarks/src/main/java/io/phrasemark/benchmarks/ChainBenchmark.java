package io.phrasemark.benchmarks;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Whole analysis chains. With {@code -t 2}, two threads share one analyzer and its dictionary. */
public class ChainBenchmark extends Defaults {
  @Param Workload workload;

  @Param("WHOLE")
  Fields fields;

  @Param Chain subject;

  private List<String> values;
  private Analyzer analyzer;
  private long expectedTokens;

  @Setup
  public void build() {
    values = fields.of(workload);
    expectedTokens = ExpectedTokens.of(subject, workload.phrases(), values);
    analyzer = subject.analyzer(workload.phrases());
  }

  @Benchmark
  public long analyse() throws IOException {
    long tokens = 0;
    for (String value : values) {
      tokens += countTokens(analyzer.tokenStream("f", value));
    }
    return Workload.check(expectedTokens, tokens);
  }

  static long countTokens(TokenStream stream) throws IOException {
    long tokens = 0;
    try (stream) {
      stream.reset();
      while (stream.incrementToken()) {
        tokens++;
      }
      stream.end();
    }
    return tokens;
  }
}
