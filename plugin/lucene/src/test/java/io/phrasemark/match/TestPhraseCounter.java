package io.phrasemark.match;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestPhraseCounter extends LuceneTestCase {
  public void testAgreesWithBruteForce() throws IOException {
    for (int round = atLeast(500); round > 0; round--) {
      CountingCase c = CountingCase.random(random());
      Overlaps overlaps = round % 2 == 0 ? Overlaps.ALL : Overlaps.values()[1 + round % 3];
      PhraseCounter counter = new PhraseCounter(c.matcher(), overlaps);
      List<PhraseMatch> hits = new ArrayList<>();
      for (int texts = 0; texts < 4; texts++) {
        if (random().nextInt(3) == 0) {
          counter.reset();
          hits.clear();
        }
        String text = c.text(random());
        hits.addAll(c.hits(text, overlaps));
        if (random().nextBoolean()) {
          counter.add(text);
        } else {
          counter.add(new ChoppyReader(random(), text));
        }
        assertCounts(c, hits, counter.counts());
      }
    }
  }

  private static void assertCounts(CountingCase c, List<PhraseMatch> hits, EntryCounts counts) {
    List<Long> expected = c.counts(hits);
    assertEquals(expected, c.counts(counts));
    assertEquals(hits.size(), counts.total());
    int[] occurring = hits.stream().mapToInt(PhraseMatch::entry).distinct().sorted().toArray();
    assertArrayEquals(occurring, counts.entries());
    assertEquals(occurring.length, counts.size());
    int n = random().nextInt(c.size() + 2);
    Comparator<Integer> order =
        Comparator.<Integer>comparingLong(expected::get).reversed().thenComparing(entry -> entry);
    assertEquals(
        IntStream.of(occurring).boxed().sorted(order).limit(n).toList(),
        IntStream.of(counts.top(n)).boxed().toList());
  }

  /** A separator in no entry makes the copies independent, so the counts multiply. */
  public void testLongTextsAcrossBlocks() throws IOException {
    for (int round = atLeast(60); round > 0; round--) {
      CountingCase c = CountingCase.random(random());
      String piece = "|" + TextReference.randomPhrase(random(), c.alphabet(), 50);
      int copies = 20_000 / piece.length();
      Reader text = new ChoppyReader(random(), piece.repeat(copies));
      assertEquals(
          c.counts(c.hits(piece, Overlaps.ALL)).stream().map(once -> once * copies).toList(),
          c.counts(new PhraseCounter(c.matcher()).add(text).counts()));
    }
  }

  public void testSubstringsAndWords() {
    String text = "hello world! Here is a message from he. he says hello world!";
    PhraseMatcher.Builder builder = CountingCase.builder("he", "world", "hello").ignoreCase(false);
    assertEquals(
        "[0=2, 1=2, 2=2]", new PhraseCounter(builder.build()).add(text).counts().toString());
    builder.match(MatchMode.SUBSTRING);
    assertEquals(
        "[0=4, 1=2, 2=2]", new PhraseCounter(builder.build()).add(text).counts().toString());
  }

  public void testMoreHitsThanCouldBeListed() {
    int steps = 4096;
    int length = 2_000_000;
    EntryCounts counts =
        new PhraseCounter(CountingCase.staircase(steps)).add("a".repeat(length)).counts();
    for (int entry = 0; entry < steps; entry++) {
      assertEquals(length - entry, counts.count(entry));
    }
    assertEquals((long) steps * length - steps * (steps - 1) / 2, counts.total());
  }

  public void testCountsOutliveTheCountersState() {
    PhraseCounter counter = new PhraseCounter(CountingCase.substrings("ab"));
    EntryCounts first = counter.add("aba").add("b").counts();
    assertEquals(2, counter.add("ab").counts().total());
    assertEquals(0, counter.reset().counts().size());
    assertEquals(1, first.total());
    expectThrows(IllegalArgumentException.class, () -> first.top(-1));
  }
}
