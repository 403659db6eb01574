package io.phrasemark.benchmarks;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import io.phrasemark.match.HitListener;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextScanner;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ahocorasick.trie.Trie;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Every case-sensitive substring hit, delivered with its start, end and entry. Ours come in the
 * order of their starts, as {@code findAll} gives them; the peers' come as they are found.
 */
public class ScanBenchmark extends Defaults {
  @Param Workload workload;
  private List<String> documents;

  @Setup
  public void read() {
    documents = workload.documents();
  }

  static PhraseMatcher exactMatcher(List<String> phrases) {
    return PhraseMatcher.builder(Workload.dictionary(phrases))
        .match(MatchMode.SUBSTRING)
        .ignoreCase(false)
        .build();
  }

  static AhoCorasickDoubleArrayTrie<String> hankcsTrie(List<String> phrases) {
    Map<String, String> entries = new TreeMap<>();
    phrases.forEach(phrase -> entries.put(phrase, phrase));
    AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(entries);
    return trie;
  }

  /** Uses all that it is given, so that none of it can be optimised away. */
  private static final class Tally implements HitListener {
    long hits;
    long sum;

    @Override
    public void hit(long start, long end, int entry) {
      hits++;
      sum += start + end + entry;
    }

    long checked(Workload workload) {
      return Workload.check(workload.substringHits, hits) + sum;
    }
  }

  @State(Scope.Thread)
  public static class Ours {
    TextScanner scanner;

    @Setup
    public void build(ScanBenchmark benchmark) {
      scanner = exactMatcher(benchmark.workload.phrases()).newScanner(Overlaps.ALL);
    }
  }

  @Benchmark
  public long phrasemark(Ours ours) {
    Tally tally = new Tally();
    for (String document : documents) {
      ours.scanner.scan(document, tally);
    }
    return tally.checked(workload);
  }

  @State(Scope.Benchmark)
  public static class Hankcs {
    AhoCorasickDoubleArrayTrie<String> trie;

    @Setup
    public void build(ScanBenchmark benchmark) {
      trie = hankcsTrie(benchmark.workload.phrases());
    }
  }

  @Benchmark
  public long hankcs(Hankcs peer) {
    Tally tally = new Tally();
    AhoCorasickDoubleArrayTrie.IHitFull<String> listener =
        (start, end, value, entry) -> tally.hit(start, end, entry);
    for (String document : documents) {
      peer.trie.parseText(document.toCharArray(), listener);
    }
    return tally.checked(workload);
  }

  @State(Scope.Benchmark)
  public static class RobertBor {
    Trie trie;

    @Setup
    public void build(ScanBenchmark benchmark) {
      trie = Trie.builder().addKeywords(benchmark.workload.phrases()).build();
    }
  }

  @Benchmark
  public long robertBor(RobertBor peer) {
    Tally tally = new Tally();
    for (String document : documents) {
      peer.trie.parseText(
          document,
          hit -> {
            tally.hit(hit.getStart(), hit.getEnd(), 0);
            return true;
          });
    }
    return tally.checked(workload);
  }
}
