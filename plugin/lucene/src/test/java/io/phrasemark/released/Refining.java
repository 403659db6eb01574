package io.phrasemark.released;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.analysis.PhrasemarkTextCharFilterFactory;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Breaks;
import io.phrasemark.match.Fold;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.WordEdges;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.util.ClasspathResourceLoader;

/** Matches and tags under the options that fold text and drop hits. This API came with 1.1.0. */
public final class Refining {
  private static final String TEXT =
      "Then who told the WHO that tea is green. Tea from Sao Paulo, South America, is long-term"
          + " ﬁnance, so don't mix a pepper\u00ADmint with York peppermint in York. Green\n\ntea.";
  private static final PhraseDictionary NAMES =
      PhraseDictionary.builder()
          .add("WHO")
          .add("green tea")
          .add("São Paulo")
          .add("America")
          .add("long term")
          .add("finance")
          .add("Don")
          .add("peppermint")
          .add("York")
          .build();
  private static final PhraseDictionary SWEETS =
      PhraseDictionary.builder().add("york peppermint").build();

  private Refining() {}

  public static void main(String[] args) throws IOException {
    matchers();
    tokenDictionaries();
    characterFilters();
  }

  private static void matchers() {
    for (CaseMode mode : List.of(CaseMode.ANY, CaseMode.EXACT, CaseMode.SMART)) {
      print(PhraseMatcher.builder(NAMES).caseMode(mode).build());
    }
    for (Fold fold : List.of(Fold.ACCENTS, Fold.FORMS, Fold.PUNCTUATION, Fold.INVISIBLE)) {
      print(PhraseMatcher.builder(NAMES).fold(fold).build());
    }
    print(PhraseMatcher.builder(NAMES).fold(Fold.values()).build());
    print(PhraseMatcher.builder(NAMES).breaks(Breaks.NONE).edges(WordEdges.UNICODE).build());
    print(PhraseMatcher.builder(NAMES).breaks(Breaks.PUNCTUATION).edges(WordEdges.SIMPLE).build());
    print(PhraseMatcher.builder(NAMES).wholeNames(true).build());
    print(PhraseMatcher.builder(NAMES).exclude(SWEETS).build());
  }

  private static void tokenDictionaries() throws IOException {
    try (Analyzer standard = new StandardAnalyzer()) {
      TokenDictionary.Builder builder = TokenDictionary.builder(NAMES, standard).field("body");
      print(new PhrasemarkFilter(words(), builder.build()));
      builder.caseMode(CaseMode.SMART).breaks(Breaks.PUNCTUATION).wholeNames(true).exclude(SWEETS);
      print(new PhrasemarkFilter(words(), builder.build()));
    }
  }

  private static void characterFilters() throws IOException {
    PhraseMatcher names = PhraseMatcher.builder(NAMES).fold(Fold.ACCENTS).build();
    print(new PhrasemarkFilter(words(), names));
    print(new PhrasemarkFilter(words(), names, Mode.REPLACE, Overlaps.LEFTMOST_LONGEST));

    LiveDictionary<PhraseMatcher> live = PhraseMatcher.builder(NAMES).buildLive();
    live.update(List.of("York", "WHO"), SWEETS);
    print(PhrasemarkFilter.ofMatchers(words(), live, Mode.EXTRACT, Overlaps.ALL, 99));

    Map<String, String> options =
        Map.of("entries", "WHO => ORG", "match", "words", "case", "smart");
    PhrasemarkFilterFactory factory = new PhrasemarkFilterFactory(new HashMap<>(options));
    factory.inform(new ClasspathResourceLoader(Refining.class));
    System.out.println(factory.matchesCharacters());
    print(factory.matcher());
    Reader shown =
        new PhrasemarkTextCharFilterFactory(new HashMap<>()).create(new StringReader(TEXT));
    print(factory.create(words(shown)));
  }

  private static TokenStream words() {
    return words(new PhrasemarkTextCharFilter(new StringReader(TEXT)));
  }

  private static TokenStream words(Reader text) {
    Tokenizer tokenizer = new StandardTokenizer();
    tokenizer.setReader(text);
    return new LowerCaseFilter(tokenizer);
  }

  private static void print(PhraseMatcher matcher) {
    System.out.println(matcher.findAll(TEXT, Overlaps.ALL));
  }

  private static void print(TokenStream stream) throws IOException {
    try (stream) {
      stream.reset();
      while (stream.incrementToken()) {
        System.out.println(stream.reflectAsString(false));
      }
      stream.end();
    }
  }
}
