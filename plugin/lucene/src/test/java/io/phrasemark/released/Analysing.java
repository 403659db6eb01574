package io.phrasemark.released;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.analysis.PhrasemarkCharFilterFactory;
import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.apache.lucene.util.ResourceLoader;

/** Makes both filters in every way there is, and prints their tokens. */
public final class Analysing {
  private static final String TEXT = "The Banks of England lend to New York City";
  private static final PhraseDictionary NAMES =
      PhraseDictionary.builder()
          .add("bank of England", "BOE", "ORG")
          .add("New York", "NY")
          .add("New York City", "NYC")
          .build();

  private Analysing() {}

  public static void main(String[] args) throws IOException {
    tokenFilters();
    charFilters();
    factories();
  }

  private static void tokenFilters() throws IOException {
    try (Analyzer english = new EnglishAnalyzer()) {
      TokenDictionary.Builder builder =
          TokenDictionary.builder(NAMES, english).ignoreCase(true).gaps(Gaps.IGNORE).lenient(true);
      TokenDictionary names = builder.build();
      System.out.println(names.dictionary().size() + " " + names.skipped());
      System.out.println(names.ramBytesUsed() > 0);

      print(new PhrasemarkFilter(english.tokenStream("", TEXT), names));
      for (Mode mode : Mode.values()) {
        print(new PhrasemarkFilter(english.tokenStream("", TEXT), names, mode));
      }
      print(
          new PhrasemarkFilter(english.tokenStream("", TEXT), names, Mode.TAG, Overlaps.OUTERMOST));

      LiveDictionary<TokenDictionary> live = builder.buildLive();
      live.add("lending", "LOAN");
      print(new PhrasemarkFilter(english.tokenStream("", TEXT), live, Mode.TAG, Overlaps.ALL));
      print(new PhrasemarkFilter(english.tokenStream("", TEXT), live, Mode.TAG, Overlaps.ALL, 99));
    }
  }

  private static void charFilters() throws IOException {
    PhraseMatcher names = PhraseMatcher.builder(NAMES).build();
    Template both = Template.parse("{text} {label}");
    print(words(new PhrasemarkCharFilter(text(), names)));
    print(words(new PhrasemarkCharFilter(text(), names, Overlaps.LEFTMOST_FIRST, both)));
    print(words(new PhrasemarkCharFilter(text(), () -> names, Overlaps.LEFTMOST_LONGEST, both)));
  }

  private static void factories() throws IOException {
    Map<String, String> options = Map.of("entries", "england => ENG", "ignoreCase", "true");
    ResourceLoader resources = new ClasspathResourceLoader(Analysing.class);

    PhrasemarkFilterFactory tokens = new PhrasemarkFilterFactory(new HashMap<>(options));
    tokens.inform(resources);
    System.out.println(tokens.tokenDictionary().dictionary().phrase(0));
    print(tokens.create(words(text())));

    PhrasemarkCharFilterFactory chars = new PhrasemarkCharFilterFactory(new HashMap<>(options));
    chars.inform(resources);
    System.out.println(chars.matcher().dictionary().phrase(0));
    print(words(chars.create(text())));
    print(words(chars.normalize(text())));

    try (Analyzer byName =
        CustomAnalyzer.builder()
            .addCharFilter(PhrasemarkCharFilterFactory.NAME, "entries", "lend => give")
            .withTokenizer("standard")
            .addTokenFilter(PhrasemarkFilterFactory.NAME, "entries", "give to", "prefix", "#")
            .build()) {
      print(byName.tokenStream("", TEXT));
    }
  }

  private static Reader text() {
    return new StringReader(TEXT);
  }

  private static TokenStream words(Reader text) {
    Tokenizer tokenizer = new StandardTokenizer();
    tokenizer.setReader(text);
    return tokenizer;
  }

  private static void print(TokenStream stream) throws IOException {
    try (stream) {
      stream.reset();
      while (stream.incrementToken()) {
        System.out.println(stream.reflectAsString(false));
        if (stream instanceof PhrasemarkFilter filter) {
          System.out.println(filter.currentEntry());
        }
      }
      stream.end();
    }
  }
}
