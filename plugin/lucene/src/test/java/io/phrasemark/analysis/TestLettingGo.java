package io.phrasemark.analysis;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.tests.util.LuceneTestCase;

/** What a filter may keep, and do, once it is closed or reset. */
public class TestLettingGo extends LuceneTestCase {
  private static final PhraseDictionary SALT =
      PhraseDictionary.builder().add("salt", "NaCl").build();

  static void assertCollected(WeakReference<?> reference) {
    for (int i = 0; i < 20 && !reference.refersTo(null); i++) {
      System.gc();
    }
    assertTrue(reference.refersTo(null));
  }

  public void testAClosedFilterKeepsNoSnapshot() throws IOException {
    try (Analyzer standard = new StandardAnalyzer()) {
      LiveDictionary<TokenDictionary> tokens = TokenDictionary.builder(SALT, standard).buildLive();
      LiveDictionary<PhraseMatcher> text = PhraseMatcher.builder(SALT).buildLive();
      Tokenizer source = new StandardTokenizer();
      TokenStream stream =
          PhrasemarkFilter.ofMatchers(
              new PhrasemarkFilter(source, tokens, PhrasemarkFilter.Mode.TAG, Overlaps.ALL),
              text,
              PhrasemarkFilter.Mode.TAG,
              Overlaps.ALL,
              100);
      source.setReader(new PhrasemarkTextCharFilter(new StringReader("salt")));
      stream.reset();
      assertTrue(stream.incrementToken());
      stream.close();
      WeakReference<?> oldTokens = new WeakReference<>(tokens.get().compiled().entries());
      WeakReference<?> oldText = new WeakReference<>(text.get().compiled().entries());
      tokens.remove("salt");
      text.remove("salt");
      assertCollected(oldTokens);
      assertCollected(oldText);
      Reference.reachabilityFence(stream);
    }
  }

  public void testAClosedCharFilterRefusesToRead() throws IOException {
    Reader filter =
        new PhrasemarkCharFilter(new StringReader("salt"), PhraseMatcher.builder(SALT).build());
    filter.transferTo(new StringWriter());
    assertEquals(-1, filter.read());
    filter.close();
    assertEquals("Stream closed", expectThrows(IOException.class, filter::read).getMessage());
    expectThrows(IOException.class, filter::reset);
  }

  public void testACharFilterStartsAgainWhenReset() throws IOException {
    PhraseDictionary entries = PhraseDictionary.builder().add("salt", "x").build();
    try (CharFilter filter =
        new PhrasemarkCharFilter(
            new StringReader("salt and salt!"), PhraseMatcher.builder(entries).build())) {
      assertEquals('x', filter.read());
      for (int pass = 0; pass < 2; pass++) {
        filter.reset();
        StringWriter text = new StringWriter();
        filter.transferTo(text);
        assertEquals("x and x!", text.toString());
        assertEquals(
            List.of(5, 9, 14),
            List.of(filter.correctOffset(2), filter.correctOffset(6), filter.correctOffset(8)));
      }
    }
  }
}
