package io.phrasemark.benchmarks;

import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A real dictionary and a real text, as {@code fetch-corpora} writes them. */
public enum Workload {
  PHRASES_1K("phrases-1k.dict", "sotu.txt", 755),
  PHRASES_10K("phrases-10k.dict", "sotu.txt", 7_694),
  CITIES("cities.dict", "sotu.txt", 88_173),
  WORDNET("wordnet.dict", "sotu.txt", 16_760_579),
  GERMAN("german.dict", "de.txt", 96_897),
  JIEBA("jieba.dict", "zh.txt", 405_243);

  private final String dictionaryFile;
  private final String textFile;

  /** Every case-sensitive substring occurrence; four independent libraries agree on these. */
  final long substringHits;

  Workload(String dictionaryFile, String textFile, long substringHits) {
    this.dictionaryFile = dictionaryFile;
    this.textFile = textFile;
    this.substringHits = substringHits;
  }

  public List<String> phrases() {
    return lines(dictionaryFile);
  }

  public List<String> documents() {
    return lines(textFile);
  }

  /** Returns the phrases as entries that are their own labels. */
  static PhraseDictionary dictionary(List<String> phrases) {
    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    phrases.forEach(builder::add);
    return builder.build();
  }

  /** Fails a benchmark whose subject did not find what it should have. */
  public static long check(long expected, long found) {
    if (found != expected) {
      throw new IllegalStateException("expected " + expected + " hits but found " + found);
    }
    return found;
  }

  private static List<String> lines(String file) {
    String folder = System.getenv("PHRASEMARK_CORPORA");
    if (folder == null) {
      throw new IllegalStateException("start the benchmarks with plugin/benchmarks/run");
    }
    try {
      return Files.readAllLines(Path.of(folder, file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
