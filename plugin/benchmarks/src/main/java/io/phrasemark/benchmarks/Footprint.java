package io.phrasemark.benchmarks;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.PhraseMatcher;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Prints the heap that each structure keeps alive, as the growth between full collections. */
public final class Footprint {
  private Footprint() {}

  public static void main(String[] args) {
    for (Workload workload : Workload.values()) {
      List<String> phrases = workload.phrases();
      PhraseDictionary dictionary = Workload.dictionary(phrases);
      System.out.println(workload + ", MB");
      print(
          "automaton, without the entries",
          PhraseMatcher.builder(dictionary).match(MatchMode.SUBSTRING).ignoreCase(false)::build);
      print("for words, without the entries", PhraseMatcher.builder(dictionary)::build);
      print("hankcs, without the entries", () -> ScanBenchmark.hankcsTrie(phrases));
      print(
          "token dictionary, with labels",
          () -> Chain.tokenDictionary(Workload.dictionary(phrases)));
      print("SynonymMap, with labels", () -> Chain.synonymMap(phrases));
    }
  }

  /** Builds it twice, so that tables which the first use sets up for good do not count. */
  private static void print(String name, Supplier<Object> builder) {
    retainedBytes(builder);
    System.out.printf(Locale.ROOT, "  %-34s%7.2f%n", name, retainedBytes(builder) / 1e6);
  }

  private static long retainedBytes(Supplier<Object> builder) {
    long before = usedHeap();
    Object built = builder.get();
    return usedHeapWith(built) - before;
  }

  static long usedHeapWith(Object kept) {
    try {
      return usedHeap();
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  /** Takes the least of several collections, as not every one compacts fully. */
  static long usedHeap() {
    long used = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      used = Math.min(used, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    return used;
  }
}
