package io.phrasemark.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** From a list of strings to something that can match, labels and analysis included. */
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class BuildBenchmark extends Defaults {
  @Param Workload workload;
  private List<String> phrases;

  @Setup
  public void read() {
    phrases = workload.phrases();
  }

  @Benchmark
  public Object phrasemark() {
    return ScanBenchmark.exactMatcher(phrases);
  }

  @Benchmark
  public Object hankcs() {
    return ScanBenchmark.hankcsTrie(phrases);
  }

  @Benchmark
  public Object tokenDictionary() {
    return Chain.tokenDictionary(Workload.dictionary(phrases));
  }

  @Benchmark
  public Object synonymMap() {
    return Chain.synonymMap(phrases);
  }
}
