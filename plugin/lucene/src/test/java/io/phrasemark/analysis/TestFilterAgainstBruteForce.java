package io.phrasemark.analysis;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.TokenReference.GraphTokenizer;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.io.StringReader;
import java.util.Random;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestFilterAgainstBruteForce extends LuceneTestCase {
  /** Pairs of words that no text has. They crowd the word filter, so that it often errs. */
  private static final PhraseDictionary MANY_WORDS = manyWords();

  private static PhraseDictionary manyWords() {
    PhraseDictionary.Builder words = PhraseDictionary.builder();
    for (char c = '\u4E00'; c < '\u4E00' + 900; c++) {
      words.add("\u4DFF " + c);
    }
    return words.build();
  }

  public void testPlainStreams() throws IOException {
    compare(atLeast(100), 3, 4, Integer.MAX_VALUE);
  }

  public void testOccasionalGraphsAndHoles() throws IOException {
    compare(atLeast(200), 2, 5, 8);
  }

  public void testDenseGraphsAndHoles() throws IOException {
    compare(atLeast(200), 3, 4, 2);
  }

  /** Enough nesting that the last links are skipped along. */
  public void testDeepNesting() throws IOException {
    for (int round = atLeast(3); round > 0; round--) {
      PhraseDictionary.Builder entries = PhraseDictionary.builder();
      for (int i = 0; i < 50; i++) {
        entries.add("a" + " a".repeat(random().nextInt(24)), "L" + i);
      }
      Gaps gaps = Gaps.values()[round % 2];
      compare(new TokenReference(entries.build(), gaps), 40, 1, 30);
    }
  }

  private static void compare(int rounds, int letters, int maxWords, int oddOneIn)
      throws IOException {
    Random random = random();
    for (int round = 0; round < rounds; round++) {
      PhraseDictionary.Builder entries = PhraseDictionary.builder();
      for (int i = 1 + random.nextInt(8); i > 0; i--) {
        entries.add(
            TokenReference.randomGraph(random, 1 + random.nextInt(maxWords), letters, oddOneIn),
            "XYZ".substring(random.nextInt(4)));
      }
      Gaps gaps = Gaps.values()[round % 2];
      compare(new TokenReference(entries.build(), gaps), 20, letters + round % 3 / 2, oddOneIn);
    }
  }

  private static void compare(TokenReference reference, int positions, int letters, int oddOneIn)
      throws IOException {
    Random random = random();
    TokenDictionary dictionary =
        random.nextInt(8) == 0 ? reference.compile(MANY_WORDS) : reference.compile();
    for (Mode mode : Mode.values()) {
      for (Overlaps overlaps : Overlaps.values()) {
        if (mode == Mode.REPLACE && !overlaps.isDisjoint()) {
          continue;
        }
        GraphTokenizer source = new GraphTokenizer();
        PhrasemarkFilter filter = new PhrasemarkFilter(source, dictionary, mode, overlaps);

        source.setReader(
            new StringReader(TokenReference.randomGraph(random, 9, letters, oddOneIn)));
        filter.reset();
        for (int half = random.nextInt(6); half > 0 && filter.incrementToken(); ) {
          half--;
        }
        filter.end();
        filter.close();

        int size = random.nextInt(positions + 1);
        String text = TokenReference.randomGraph(random, size, letters, oddOneIn);
        source.setReader(new StringReader(text));
        assertEquals(
            mode + " " + overlaps + " " + reference.gaps() + " " + text,
            reference.filter(text, mode, overlaps),
            TokenReference.tagsFirst(TokenReference.drain(filter)));
      }
    }
  }
}
