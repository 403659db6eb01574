package io.phrasemark.soak;

import io.phrasemark.soak.SoakedServer.Output;
import io.phrasemark.soak.SoakedServer.PatternSearch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dictionaries, documents and hostile searches of a soak. They are the same in every run. */
final class Material {
  /** Every dictionary gives {@link #PHRASE} this label, and every news item has that phrase. */
  static final String LABEL = "NYC";

  static final String PHRASE = "New York City";

  /** As many as there are State of the Union addresses, which come to about as much text. */
  private static final int SPEECHES = 233;

  private static final int SHORT_FIELDS = 60;
  private static final Path SAMPLE_SPEECHES = Path.of("../../examples/data/speeches");

  private Material() {}

  /** Returns a dictionary that shares nothing but one entry with that of another seed. */
  static String dictionary(long seed, int entries) {
    Random random = new Random(seed);
    StringBuilder lines = new StringBuilder(PHRASE + "\t" + LABEL + "\n");
    for (int entry = 1; entry < entries; entry++) {
      lines.append(letters(random, 6)).append(' ').append(letters(random, 7));
      lines.append("\tL").append(entry).append('\n');
    }
    return lines.toString();
  }

  /** Returns the body that stores a dictionary, of about so many megabytes. */
  static String upload(int megabytes) {
    Random random = new Random(megabytes);
    StringJoiner body = new StringJoiner("\",\"", "{\"entries\":[\"", "\"]}");
    for (int entry = 0; body.length() < megabytes * 1_000_000; entry++) {
      body.add(letters(random, 25) + " " + letters(random, 25) + "\\tL" + entry);
    }
    return body.toString();
  }

  static Map<String, String> withHits(String id, int hits) {
    return Map.of("id", id, "kind", "hits", "field0", "a ".repeat(hits));
  }

  static Map<String, String> news(String id) {
    return document(id, "news", "Report " + id + " says that the mayor spoke in " + PHRASE + ".");
  }

  /** Returns the documents that the hostile searches are aimed at. */
  static List<Map<String, String>> targets() throws IOException {
    List<String> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(SAMPLE_SPEECHES)) {
      for (Path file : files.sorted().toList()) {
        samples.add(Files.readString(file));
      }
    }
    List<Map<String, String>> targets = new ArrayList<>();
    for (int i = 0; i < SPEECHES; i++) {
      String speech = samples.get(i % samples.size()) + samples.get(i / 3 % samples.size());
      targets.add(document("speech" + i, "speech", speech.substring(0, 46_000)));
    }

    Map<String, String> wide = new HashMap<>(document("wide", "wide", "a short text"));
    for (int i = 1; i < SHORT_FIELDS; i++) {
      wide.put("field" + i, "short text " + i);
    }
    targets.add(wide);
    targets.add(document("run", "run", "a ".repeat(100_000)));
    return targets;
  }

  /** Returns the most patterns that a request may have, for the document with many fields. */
  static PatternSearch longPatterns() {
    Random random = new Random(0);
    List<String> patterns = Stream.generate(() -> letters(random, 99)).limit(10_000).toList();
    return new PatternSearch("wide", 1, patterns, Output.LABELLED);
  }

  /** Returns searches that keep within every limit on one field, and yet ask for gigabytes. */
  static Map<String, PatternSearch> hostileSearches() {
    List<String> alphabet = IntStream.rangeClosed('a', 'z').mapToObj(Character::toString).toList();
    List<String> nested = IntStream.range(0, 500).mapToObj(n -> "a" + " a".repeat(n)).toList();
    // This one character folds to 18.
    List<String> ligatures =
        IntStream.range(0, 2000).mapToObj(n -> n + "\uFDFA".repeat(95)).toList();
    return Map.of(
        "long patterns on many fields", longPatterns(),
        "patterns that grow when folded", new PatternSearch("wide", 1, ligatures, Output.HITS),
        "every letter as a hit", new PatternSearch("speech", SPEECHES, alphabet, Output.HITS),
        "every letter marked", new PatternSearch("speech", SPEECHES, alphabet, Output.LABELLED),
        "every letter with a long tag", new PatternSearch("speech", 1, alphabet, Output.LONG_TAGS),
        "nested patterns as hits", new PatternSearch("run", 1, nested, Output.HITS),
        "nested patterns marked", new PatternSearch("run", 1, nested, Output.LABELLED));
  }

  private static Map<String, String> document(String id, String kind, String body) {
    return Map.of("id", id, "kind", kind, "body", body);
  }

  private static String letters(Random random, int count) {
    char[] letters = new char[count];
    for (int i = 0; i < count; i++) {
      letters[i] = (char) ('a' + random.nextInt(26));
    }
    return new String(letters);
  }
}
