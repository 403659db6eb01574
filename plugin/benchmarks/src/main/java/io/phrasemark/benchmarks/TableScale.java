package io.phrasemark.benchmarks;

import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;

/**
 * Prints how time and memory grow with ten times the rows of a table in GeoNames' shape: 19 columns
 * between tabs, no header, and alternate names between commas.
 */
public final class TableScale {
  private static final List<String> FEATURE_CODES = List.of("PPL", "PPLA", "STM", "MT", "LK");

  private final List<String> names = Workload.CITIES.phrases();
  private final List<String> chinese = Workload.JIEBA.phrases();

  private TableScale() {}

  public static void main(String[] args) throws IOException {
    TableScale scale = new TableScale();
    System.out.println(
        "        rows  file MB    entries  read s  entries MB  compile s  automaton MB");
    scale.measure(100_000, " (warming up)");
    scale.measure(100_000, "");
    scale.measure(1_000_000, "");
  }

  private void measure(int rows, String note) throws IOException {
    Path file = Files.createTempFile("places", ".txt");
    try {
      long expected = write(file, rows);
      long before = Footprint.usedHeap();
      long start = System.nanoTime();
      PhraseDictionary dictionary =
          new DictionaryLoader()
              .addFile(file)
              .phraseColumn("2")
              .labelColumn("1")
              .aliasColumn("4")
              .aliasSeparator(",")
              .typeColumn("8")
              .load();
      double reading = (System.nanoTime() - start) / 1e9;
      Workload.check(expected, dictionary.size());
      long loaded = Footprint.usedHeapWith(dictionary);
      start = System.nanoTime();
      PhraseMatcher matcher = PhraseMatcher.builder(dictionary).build();
      double compiling = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "%,12d%9.0f%,11d%8.2f%12.1f%11.2f%14.1f%s%n",
          rows,
          Files.size(file) / 1e6,
          dictionary.size(),
          reading,
          (loaded - before) / 1e6,
          compiling,
          (Footprint.usedHeapWith(matcher) - loaded) / 1e6,
          note);
    } finally {
      Files.delete(file);
    }
  }

  /** Writes rows with up to four alternate names each, and returns how many phrases they hold. */
  private long write(Path file, int rows) throws IOException {
    Random random = new Random(1);
    long phrases = 0;
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int row = 0; row < rows; row++) {
        String name = name(random);
        Set<String> alternates = new LinkedHashSet<>();
        for (int more = random.nextInt(5); more > 0; more--) {
          alternates.add(random.nextInt(4) == 0 ? pick(chinese, random) : name(random));
        }
        alternates.remove(name);
        phrases += 1 + alternates.size();
        out.write(
            String.format(
                Locale.ROOT,
                "%d\t%s\t%s\t%s\t%.5f\t%.5f\tP\t%s\tFD\t\t07\t\t\t\t%d\t\t12\tEtc/UTC\t2020-01-01\n",
                1_000_000 + row,
                name,
                name,
                String.join(",", alternates),
                random.nextDouble(-90, 90),
                random.nextDouble(-180, 180),
                pick(FEATURE_CODES, random),
                random.nextInt(100_000)));
      }
    }
    return phrases;
  }

  /** Two real names, so that the table has as many different ones as it has rows. */
  private String name(Random random) {
    return (pick(names, random) + " " + pick(names, random)).replace(",", "");
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
