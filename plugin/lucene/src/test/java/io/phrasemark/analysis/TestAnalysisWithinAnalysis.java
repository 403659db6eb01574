package io.phrasemark.analysis;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.tests.util.LuceneTestCase;

/** A text that is analysed while another's chain starts must not be taken for that chain's text. */
public class TestAnalysisWithinAnalysis extends LuceneTestCase {
  private static final PhraseDictionary HOTELS =
      PhraseDictionary.builder().add("paris hilton", "HOTEL").build();
  private static final PhraseDictionary TOWNS =
      PhraseDictionary.builder().add("Paris", "PAR").add("London", "LON").build();

  private static Analyzer showingText(UnaryOperator<TokenStream> filters) {
    return new Analyzer() {
      @Override
      protected Reader initReader(String field, Reader reader) {
        return new PhrasemarkTextCharFilter(reader);
      }

      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = new StandardTokenizer();
        return new TokenStreamComponents(source, filters.apply(source));
      }
    };
  }

  private static TokenStream towns(TokenStream input) {
    return new PhrasemarkFilter(input, PhraseMatcher.builder(TOWNS).build());
  }

  private static TokenDictionary compile(PhraseDictionary entries) {
    try (Analyzer analyzer = showingText(UnaryOperator.identity())) {
      return TokenDictionary.builder(entries, analyzer).caseMode(CaseMode.SMART).build();
    }
  }

  public void testADictionaryThatCompilesOnFirstUse() throws IOException {
    try (Analyzer analyzer =
        showingText(
            input ->
                towns(
                    new PhrasemarkFilter(input, () -> compile(HOTELS), Mode.TAG, Overlaps.ALL)))) {
      assertEquals(
          List.of("We 0-2", "flew 3-7", "to 8-10", "LON 11-17", "London 11-17"),
          Chains.tokens(analyzer, "We flew to London"));
    }
  }

  public void testRandomChains() throws IOException {
    for (int round = 0; round < 300; round++) {
      int[] steps = random().ints(1 + random().nextInt(5), 0, 6).toArray();
      String text =
          random()
              .ints(random().nextInt(6), 0, 4)
              .mapToObj(List.of("London", "paris", "Paris hilton", "to")::get)
              .collect(Collectors.joining(" "));
      try (Analyzer plain = showingText(input -> chain(input, steps, false));
          Analyzer nesting = showingText(input -> chain(input, steps, true))) {
        assertEquals(
            Arrays.toString(steps), Chains.tokens(plain, text), Chains.tokens(nesting, text));
      }
    }
  }

  private static TokenStream chain(TokenStream source, int[] steps, boolean nests) {
    TokenDictionary tokens = compile(TOWNS);
    PhraseMatcher words = PhraseMatcher.builder(HOTELS).build();
    Runnable interruption = nests ? TestAnalysisWithinAnalysis::analyseAnother : () -> {};
    TokenStream stream = source;
    for (int step : steps) {
      stream =
          switch (step) {
            case 0 -> towns(stream);
            case 1 -> new PhrasemarkFilter(stream, tokens);
            case 2 ->
                new PhrasemarkFilter(stream, after(interruption, tokens), Mode.TAG, Overlaps.ALL);
            case 3 ->
                PhrasemarkFilter.ofMatchers(
                    stream, after(interruption, words), Mode.TAG, Overlaps.ALL, 100);
            case 4 -> new Interrupting(stream, interruption, () -> {});
            default -> new Interrupting(stream, () -> {}, interruption);
          };
    }
    return stream;
  }

  private static <T> Supplier<T> after(Runnable interruption, T dictionary) {
    return () -> {
      interruption.run();
      return dictionary;
    };
  }

  private static void analyseAnother() {
    try (Analyzer other = showingText(TestAnalysisWithinAnalysis::towns)) {
      assertEquals(List.of("PAR 0-5", "Paris 0-5"), Chains.tokens(other, "Paris"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Interrupting extends TokenFilter {
    private final Runnable atReset;
    private final Runnable atEachToken;

    Interrupting(TokenStream input, Runnable atReset, Runnable atEachToken) {
      super(input);
      this.atReset = atReset;
      this.atEachToken = atEachToken;
    }

    @Override
    public void reset() throws IOException {
      atReset.run();
      super.reset();
    }

    @Override
    public boolean incrementToken() throws IOException {
      atEachToken.run();
      return input.incrementToken();
    }
  }
}
