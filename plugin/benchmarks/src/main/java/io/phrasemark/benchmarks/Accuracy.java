package io.phrasemark.benchmarks;

import io.phrasemark.benchmarks.MarkedCorpus.Span;
import io.phrasemark.benchmarks.MarkedCorpus.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Prints how well the token filter's tags agree with the entities that people marked in two public
 * corpora. A tag is right only if both its ends are those of a marked span.
 */
public final class Accuracy {
  private static final int ERRORS_SHOWN = 12;

  private static final List<String> SETTINGS =
      List.of("match=tokens", "preset=general", "preset=terms", "preset=names");

  private final Map<String, Integer> falseTags = new TreeMap<>();
  private final Map<String, Integer> missed = new TreeMap<>();
  private int right;
  private int tagged;
  private int marked;

  private Accuracy() {}

  /** Takes the folder of the corpora, and then any settings to try instead of the usual ones. */
  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      throw new IllegalArgumentException("usage: Accuracy FOLDER ['option=value ...']...");
    }
    Path folder = Path.of(args[0]);
    List<String> settings = args.length > 1 ? List.of(args).subList(1, args.length) : SETTINGS;
    for (MarkedCorpus corpus :
        List.of(
            MarkedCorpus.diseases(folder),
            MarkedCorpus.ontology(folder),
            MarkedCorpus.places(folder))) {
      System.out.printf(
          Locale.ROOT,
          "%s: %,d entries, %,d marked spans%nprecision  recall    F1%n",
          corpus.name(),
          corpus.phrases().size(),
          corpus.texts().stream().mapToInt(text -> text.marked().size()).sum());
      for (String setting : settings) {
        Accuracy accuracy = new Accuracy();
        try (Analyzer analyzer = analyzer(corpus.phrases(), setting)) {
          for (Text text : corpus.texts()) {
            accuracy.score(text, tags(analyzer, text.text()));
          }
        }
        accuracy.print(setting, args.length > 1);
      }
    }
  }

  /** Builds the chain as a server does, from factories' names and a dictionary file. */
  private static Analyzer analyzer(List<String> phrases, String setting) throws IOException {
    Path file = Files.write(Files.createTempFile("phrases", ".txt"), phrases);
    try {
      Map<String, String> options = new HashMap<>();
      options.put("dictionary", file.getFileName().toString());
      options.put("format", "tsv");
      options.put("mode", "extract");
      options.put("overlaps", "leftmostLongest");
      for (String option : setting.split(" ", -1)) {
        String[] nameAndValue = option.split("=", 2);
        options.put(nameAndValue[0], nameAndValue[1]);
      }
      return CustomAnalyzer.builder(file.getParent())
          .addCharFilter("phrasemarkText")
          .withTokenizer("standard")
          .addTokenFilter("lowercase")
          .addTokenFilter("phrasemark", options)
          .build();
    } finally {
      Files.delete(file);
    }
  }

  private static Set<Span> tags(Analyzer analyzer, String text) throws IOException {
    Set<Span> tags = new HashSet<>();
    try (TokenStream stream = analyzer.tokenStream("text", text)) {
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        tags.add(new Span(offsets.startOffset(), offsets.endOffset()));
      }
      stream.end();
    }
    return tags;
  }

  private void score(Text text, Set<Span> tags) {
    tagged += tags.size();
    marked += text.marked().size();
    right += (int) tags.stream().filter(text.marked()::contains).count();
    countMissing(text.text(), tags, text.marked(), falseTags);
    countMissing(text.text(), text.marked(), tags, missed);
  }

  private static void countMissing(
      String text, Set<Span> spans, Set<Span> from, Map<String, Integer> counts) {
    for (Span span : spans) {
      if (!from.contains(span)) {
        counts.merge(text.substring(span.start(), span.end()), 1, Integer::sum);
      }
    }
  }

  private void print(String setting, boolean withErrors) {
    System.out.printf(
        Locale.ROOT,
        "%9.1f%8.1f%6.1f  %s%n",
        100.0 * right / tagged,
        100.0 * right / marked,
        200.0 * right / (tagged + marked),
        setting);
    if (withErrors) {
      System.out.println("  false tags: " + commonest(falseTags));
      System.out.println("  missed: " + commonest(missed));
    }
  }

  private static String commonest(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(ERRORS_SHOWN)
        .map(error -> error.getKey() + " (" + error.getValue() + ")")
        .collect(Collectors.joining(", "));
  }
}
