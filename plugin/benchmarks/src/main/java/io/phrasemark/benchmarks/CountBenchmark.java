package io.phrasemark.benchmarks;

import io.phrasemark.match.EntrySwitches;
import io.phrasemark.match.PhraseCounter;
import io.phrasemark.match.PhraseMatcher;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counting case-sensitive substrings, which should cost the same however many there are. */
public class CountBenchmark extends Defaults {
  private static final int STEPS = 1000;
  private static final int LENGTH = 20_000_000;

  /** The entries a, aa and so on up to 1,000 letters, and a text of one letter. */
  @State(Scope.Thread)
  public static class Staircase {
    @Param({"a", "b"})
    String letter;

    PhraseCounter counter;
    EntrySwitches switches;
    String text;
    long hits;

    @Setup
    public void build() {
      PhraseMatcher matcher =
          ScanBenchmark.exactMatcher(
              IntStream.rangeClosed(1, STEPS).mapToObj("a"::repeat).toList());
      counter = new PhraseCounter(matcher);
      switches = new EntrySwitches(matcher);
      text = letter.repeat(LENGTH);
      hits = letter.equals("a") ? (long) STEPS * LENGTH - STEPS * (STEPS - 1) / 2 : 0;
    }
  }

  @Benchmark
  public long staircaseCounts(Staircase in) {
    return Workload.check(in.hits, in.counter.reset().add(in.text).counts().total());
  }

  @Benchmark
  public long staircaseSwitchedTotal(Staircase in) {
    return Workload.check(in.hits, in.switches.total(in.text));
  }

  @State(Scope.Thread)
  public static class Corpus {
    @Param Workload workload;
    PhraseCounter counter;
    List<String> documents;

    @Setup
    public void build() {
      counter = new PhraseCounter(ScanBenchmark.exactMatcher(workload.phrases()));
      documents = workload.documents();
    }
  }

  @Benchmark
  public long corpusCounts(Corpus in) {
    in.counter.reset();
    in.documents.forEach(in.counter::add);
    return Workload.check(in.workload.substringHits, in.counter.counts().total());
  }
}
