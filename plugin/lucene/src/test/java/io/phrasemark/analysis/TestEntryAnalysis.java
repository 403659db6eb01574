package io.phrasemark.analysis;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatch;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.util.LuceneTestCase;

/** How entries are analysed, and what a live dictionary does if that fails. */
public class TestEntryAnalysis extends LuceneTestCase {
  public void testARepeatedFilterGetsItsArgumentsEachTime() throws IOException {
    Map<String, String> files = Map.of("d.txt", "the X y end", "x.txt", "x", "y.txt", "y");
    String chain =
        "tokenizer:whitespace | filter:phrasemark mode=extract gaps=ignore filterFactories=stop,lowercase,stop filterFactories.stop.words=x.txt";
    try (Analyzer shared = Chains.of(chain, files);
        Analyzer own = Chains.of(chain + " filterFactories.stop.2.words=y.txt", files)) {
      assertEquals(List.of("the X y end 0-9"), Chains.tokens(shared, "the y end"));
      assertEquals(List.of("the X y end 0-9"), Chains.tokens(own, "the x end"));
    }
  }

  public void testTheCallerCanNameTheField() throws IOException {
    PhraseDictionary entries = PhraseDictionary.builder().add("solar panels", "PV").build();
    try (Analyzer standard = new StandardAnalyzer();
        Analyzer english = new EnglishAnalyzer();
        Analyzer perField = new PerFieldAnalyzerWrapper(standard, Map.of("body", english))) {
      TokenDictionary dictionary = TokenDictionary.builder(entries, perField).field("body").build();
      BaseTokenStreamTestCase.assertTokenStreamContents(
          new PhrasemarkFilter(
              perField.tokenStream("body", "a solar panel"),
              dictionary,
              PhrasemarkFilter.Mode.EXTRACT),
          new String[] {"PV"});
    }
  }

  public void testAFailedRemovalChangesNothing() throws IOException {
    boolean[] broken = {false};
    try (Analyzer analyzer =
        new Analyzer() {
          @Override
          protected Reader initReader(String field, Reader reader) {
            if (broken[0]) {
              throw new IllegalStateException("broken");
            }
            return reader;
          }

          @Override
          protected TokenStreamComponents createComponents(String field) {
            return new TokenStreamComponents(new StandardTokenizer());
          }
        }) {
      PhraseDictionary entries =
          PhraseDictionary.builder().add("a", "1").add("a", "2").add("b").build();
      LiveDictionary<TokenDictionary> live = TokenDictionary.builder(entries, analyzer).buildLive();
      TokenDictionary before = live.get();
      broken[0] = true;
      expectThrows(IllegalStateException.class, () -> live.remove("a"));
      assertSame(before, live.get());
      broken[0] = false;
      assertEquals(2, live.remove("a"));
      assertEquals(1, live.get().dictionary().size());
    }
  }

  public void testAnUpdateIsWholeOrNothing() {
    LiveDictionary<PhraseMatcher> live =
        PhraseMatcher.builder(PhraseDictionary.builder().add("Aa").add("BB").add("c").build())
            .buildLive();
    expectThrows(
        DictionaryException.class,
        () -> live.update(List.of("Aa"), PhraseDictionary.builder().add(" ").build()));
    assertEquals(2, live.get().findAll("aa bb", Overlaps.ALL).size());
    // These two phrases have one hash.
    live.update(List.of("Aa"), PhraseDictionary.builder().add("Aa", "new").build());
    assertEquals(
        List.of("new", "BB"),
        live.get().findAll("aa bb", Overlaps.ALL).stream().map(PhraseMatch::label).toList());
  }
}
