package io.phrasemark.benchmarks;

import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Breaks;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ngram.NGramTokenFilter;

/** Prints how time and memory grow with ten times the entries or ten times the text. */
public final class Scale {
  private interface Pass {
    long over(Reader text) throws IOException;
  }

  private Scale() {}

  public static void main(String[] args) throws IOException {
    switch (args[0]) {
      case "entries" -> {
        entries("token dictionary", Chain::tokenDictionary);
        entries("text matcher", dictionary -> PhraseMatcher.builder(dictionary).build());
      }
      case "text" -> text();
      case "shapes" -> shapes();
      default -> throw new IllegalArgumentException("usage: Scale entries|text|shapes");
    }
  }

  private static void entries(String name, Function<PhraseDictionary, Object> compiler) {
    List<String> words = Workload.WORDNET.phrases().stream().filter(p -> !p.contains(" ")).toList();
    load("(warming up)", compiler, words, 200_000);
    load(name, compiler, words, 500_000);
    load(name, compiler, words, 5_000_000);
  }

  private static void load(
      String name, Function<PhraseDictionary, Object> compiler, List<String> words, int size) {
    long before = Footprint.usedHeap();
    long start = System.nanoTime();
    Object compiled = compiler.apply(generate(words, size));
    double seconds = (System.nanoTime() - start) / 1e9;
    double megabytes = (Footprint.usedHeapWith(compiled) - before) / 1e6;
    System.out.printf(
        Locale.ROOT, "%-18s%,11d entries%7.2f s%7.0f MB%n", name, size, seconds, megabytes);
  }

  /** Two or three words drawn evenly from WordNet's, which share few prefixes, and an id. */
  private static PhraseDictionary generate(List<String> words, int size) {
    Random random = new Random(1);
    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    for (int entry = 0; entry < size; entry++) {
      StringBuilder phrase = new StringBuilder(words.get(random.nextInt(words.size())));
      for (int more = 1 + random.nextInt(2); more > 0; more--) {
        phrase.append(' ').append(words.get(random.nextInt(words.size())));
      }
      builder.add(phrase.toString(), "Q" + entry);
    }
    return builder.build();
  }

  private static void text() throws IOException {
    PhraseDictionary dictionary = Workload.dictionary(Workload.PHRASES_1K.phrases());
    String speeches = String.join(" ", Workload.PHRASES_1K.documents().subList(0, 60));
    measure("token filter", speeches, 100_000_000, tagging(dictionary, Overlaps.ALL, s -> s));
    PhraseMatcher matcher = Chain.WORDS_WITH_RULES.matcher(dictionary);
    Pass byWords = counting(Chain.showingText(input -> new PhrasemarkFilter(input, matcher)));
    TokenDictionary withRules =
        TokenDictionary.builder(dictionary, Chain.BARE.analyzer(List.of()))
            .breaks(Breaks.PUNCTUATION)
            .wholeNames(true)
            .build();
    Pass byTokens = counting(Chain.showingText(input -> new PhrasemarkFilter(input, withRules)));
    measure("token filter, words", speeches, 100_000_000, byWords);
    measure("token filter, tokens and rules", speeches, 100_000_000, byTokens);
    measure("no tokens, words", " .", 10_000_000, byWords);
    measure("no tokens, tokens and rules", " .", 10_000_000, byTokens);
    measure("char filter", speeches, 100_000_000, rewriting(dictionary, MatchMode.WORDS, true));
  }

  private static void shapes() throws IOException {
    PhraseDictionary nearMiss = Workload.dictionary(List.of("a ".repeat(2000) + "b"));
    PhraseDictionary nested =
        Workload.dictionary(IntStream.range(0, 2000).mapToObj(n -> "a" + " a".repeat(n)).toList());
    int size = 2_000_000;
    measure("near miss, tokens", "a ", size, tagging(nearMiss, Overlaps.ALL, s -> s));
    measure("near miss, characters", "a ", size, rewriting(nearMiss, MatchMode.SUBSTRING, true));
    for (boolean longest : List.of(true, false)) {
      Overlaps overlaps = longest ? Overlaps.LEFTMOST_LONGEST : Overlaps.LEFTMOST_FIRST;
      measure("nested, tokens, " + overlaps, "a ", size, tagging(nested, overlaps, s -> s));
      measure(
          "nested, characters, " + overlaps,
          "a ",
          size,
          rewriting(nested, MatchMode.WORDS, longest));
    }
    measure("white space", " ", size, rewriting(nested, MatchMode.WORDS, true));
    measure(
        "200 tokens on each position",
        "a".repeat(200) + " ",
        size,
        tagging(
            Workload.dictionary(List.of("a a a a b")),
            Overlaps.ALL,
            s -> new NGramTokenFilter(s, 1, 1, false)));
  }

  private static Pass tagging(
      PhraseDictionary entries, Overlaps overlaps, UnaryOperator<TokenStream> before) {
    TokenDictionary dictionary = Chain.tokenDictionary(entries);
    return counting(
        Chain.then(
            input -> new PhrasemarkFilter(before.apply(input), dictionary, Mode.TAG, overlaps)));
  }

  private static Pass counting(Analyzer analyzer) {
    return text -> ChainBenchmark.countTokens(analyzer.tokenStream("f", text));
  }

  private static Pass rewriting(PhraseDictionary entries, MatchMode match, boolean longest) {
    PhraseMatcher matcher = PhraseMatcher.builder(entries).match(match).build();
    Overlaps overlaps = longest ? Overlaps.LEFTMOST_LONGEST : Overlaps.LEFTMOST_FIRST;
    return text ->
        new PhrasemarkCharFilter(text, matcher, overlaps, Template.LABEL)
            .transferTo(Writer.nullWriter());
  }

  private static void measure(String name, String unit, long size, Pass pass) throws IOException {
    pass.over(repeat(unit, size));
    for (long length : List.of(size, 10 * size)) {
      long start = System.nanoTime();
      long output = pass.over(repeat(unit, length));
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT, "%-40s%,15d chars%8.3f s%,15d out%n", name, length, seconds, output);
    }
  }

  private static Reader repeat(String unit, long length) {
    String run = unit.repeat(1 + 4096 / unit.length());
    return new Reader() {
      private long done;

      @Override
      public int read(char[] target, int offset, int room) {
        int from = (int) (done % run.length());
        int count = (int) Math.min(Math.min(room, run.length() - from), length - done);
        run.getChars(from, from + count, target, offset);
        done += count;
        return count == 0 && room > 0 ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }
}
