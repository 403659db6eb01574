package io.phrasemark.server.retag;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.junit.Test;

/**
 * A primary and a replica go through a row of small changes, and end as a full reindex would.
 *
 * <p>It prints the share of documents touched. For the published figure, set {@code retag.corpora}
 * to the folder that {@code plugin/benchmarks/fetch-corpora} fills.
 */
public class TestRetaggingSpeeches {
  private static final String CORPORA = System.getProperty("retag.corpora");
  private static final Path EXAMPLES = Path.of("../../examples/data");
  private static final int CHANGES = 20;

  private final Random random = new Random(1);

  @Test
  public void testMatchingTokens() throws IOException {
    retag(Map.of("overlaps", "leftmostLongest"));
  }

  @Test
  public void testMatchingFoldedWords() throws IOException {
    retag(Map.of("match", "words", "fold", "all", "overlaps", "leftmostLongest"));
  }

  private void retag(Map<String, String> options) throws IOException {
    TaggedField field =
        new TaggedField(StandardTokenizer::new, List.of(LowerCaseFilter::new), options, List.of());
    List<String> texts = texts();
    List<String> unused = phrases();
    Collections.shuffle(unused, random);
    List<String> entries = new ArrayList<>();
    while (unused.size() > 2 * CHANGES) {
      entries.add(entry(unused));
    }
    int touched = 0;
    int changed = 0;
    Analyzer analyzer = field.analyzer(entries);
    try (Copy primary = new Copy(texts, analyzer);
        Copy replica = new Copy(texts, analyzer)) {
      for (int i = 0; i < CHANGES; i++) {
        List<String> next = smallChange(entries, unused);
        RetagQuery query = field.query(entries, next, UnaryOperator.identity());
        assertNull(query.reason());
        entries = next;
        analyzer.close();
        analyzer = field.analyzer(entries);

        // These are written during the change: the primary has the new version, the replica not.
        for (int id = i % 10; id < texts.size(); id += 10) {
          primary.index(id, analyzer);
        }
        BitSet found = primary.find(query);
        touched += found.cardinality();
        for (int id : found.stream().toArray()) {
          primary.index(id, analyzer);
          changed += replica.index(id, analyzer) ? 1 : 0;
        }
      }
      for (int id = 0; id < texts.size(); id++) {
        String reindexed = Copy.termsOf(texts.get(id), analyzer);
        assertEquals(reindexed, primary.terms(id));
        assertEquals(reindexed, replica.terms(id));
      }
    } finally {
      analyzer.close();
    }
    int all = CHANGES * texts.size();
    System.out.printf(
        Locale.ROOT,
        "match=%s: a change touches %.1f%% of %d documents, and %.1f%% get other tags%n",
        options.getOrDefault("match", "tokens"),
        100.0 * touched / all,
        texts.size(),
        100.0 * changed / all);
    assertTrue("no tags changed", changed > 0);
    assertTrue("most documents were touched", touched < all / 2);
  }

  /** Adds two entries, removes two and relabels one. */
  private List<String> smallChange(List<String> entries, List<String> unused) {
    List<String> next = new ArrayList<>(entries);
    next.remove(random.nextInt(next.size()));
    next.remove(random.nextInt(next.size()));
    int relabelled = random.nextInt(next.size());
    next.set(relabelled, next.get(relabelled) + "B");
    next.addAll(List.of(entry(unused), entry(unused)));
    return next;
  }

  private static String entry(List<String> unused) {
    return unused.remove(unused.size() - 1) + "\tL" + unused.size();
  }

  /** Whole speeches, or else the examples' sentences. */
  private static List<String> texts() throws IOException {
    if (CORPORA != null) {
      return Files.readAllLines(Path.of(CORPORA, "sotu.txt"));
    }
    List<String> sentences = new ArrayList<>();
    try (Stream<Path> speeches = Files.list(EXAMPLES.resolve("speeches"))) {
      for (Path speech : speeches.sorted().toList()) {
        sentences.addAll(List.of(Files.readString(speech).split("(?<=\\.)\\s+")));
      }
    }
    return sentences;
  }

  private static List<String> phrases() throws IOException {
    if (CORPORA != null) {
      return new ArrayList<>(Files.readAllLines(Path.of(CORPORA, "phrases-10k.dict")));
    }
    return new ArrayList<>(
        Files.readAllLines(EXAMPLES.resolve("wordnet-nouns.tsv")).stream()
            .filter(line -> line.contains("\t") && !line.startsWith("#"))
            .skip(1)
            .map(line -> line.split("\t")[0])
            .distinct()
            .toList());
  }
}
