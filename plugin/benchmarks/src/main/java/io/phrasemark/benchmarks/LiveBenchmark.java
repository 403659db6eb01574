package io.phrasemark.benchmarks;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.PhraseMatcher;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/**
 * Adding one entry to 150,000, beside compiling them anew. So many are added that the average
 * includes every size of merge, the one with the first 150,000 too.
 */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class LiveBenchmark extends Defaults {
  private static final int ADDED = 1 << 17;

  private final PhraseDictionary cities = Workload.dictionary(Workload.CITIES.phrases());
  private final List<String> additions = Workload.WORDNET.phrases().subList(0, ADDED);
  private LiveDictionary<PhraseMatcher> live;

  @Setup(Level.Invocation)
  public void start() {
    live = PhraseMatcher.builder(cities).buildLive();
  }

  @Benchmark
  @OperationsPerInvocation(ADDED)
  public long addOne() {
    for (String phrase : additions) {
      live.add(phrase, phrase);
    }
    return Workload.check(cities.size() + (long) ADDED, live.get().dictionary().size());
  }

  @Benchmark
  public Object rebuild() {
    return PhraseMatcher.builder(cities).build();
  }
}
