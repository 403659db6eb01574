package io.phrasemark.match;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestPhraseFinder extends LuceneTestCase {
  public void testAgreesWithBruteForce() throws IOException {
    for (int round = atLeast(400); round > 0; round--) {
      CountingCase c = CountingCase.random(random());
      PhraseFinder finder = new PhraseFinder(c.matcher());
      for (int texts = 0; texts < 4; texts++) {
        String text = c.text(random());
        List<PhraseMatch> hits = c.hits(text, Overlaps.ALL);
        assertEquals(text, !hits.isEmpty(), finder.anyMatch(text));
        assertEquals(text, !hits.isEmpty(), finder.anyMatch(new ChoppyReader(random(), text)));
        assertEquals(text, starts(hits, 1, 0), lists(finder.starts(text)));
      }
    }
  }

  public void testLongTextsAcrossBlocks() throws IOException {
    for (int round = atLeast(40); round > 0; round--) {
      CountingCase c = CountingCase.random(random());
      String piece = "|" + TextReference.randomPhrase(random(), c.alphabet(), 50);
      int copies = 12_000 / piece.length();
      PhraseFinder finder = new PhraseFinder(c.matcher());
      List<PhraseMatch> once = c.hits(piece, Overlaps.ALL);
      assertEquals(
          starts(once, copies, piece.length()),
          lists(finder.starts(new ChoppyReader(random(), piece.repeat(copies)))));
      assertEquals(!once.isEmpty(), finder.anyMatch("|".repeat(random().nextInt(9000)) + piece));
    }
  }

  public void testStopsReadingAfterTheFirstHit() throws IOException {
    StringReader text = new StringReader("a spam " + "ham ".repeat(10_000));
    assertTrue(new PhraseFinder(CountingCase.builder("spam").build()).anyMatch(text));
    assertTrue(text.skip(Long.MAX_VALUE) > 30_000);
  }

  private static Map<Integer, List<Long>> starts(List<PhraseMatch> hits, int copies, long period) {
    Map<Integer, List<Long>> starts = new TreeMap<>();
    for (int copy = 0; copy < copies; copy++) {
      for (PhraseMatch hit : hits) {
        starts
            .computeIfAbsent(hit.entry(), e -> new ArrayList<>())
            .add(copy * period + hit.start());
      }
    }
    return starts;
  }

  private static Map<Integer, List<Long>> lists(Map<Integer, long[]> starts) {
    Map<Integer, List<Long>> lists = new TreeMap<>();
    starts.forEach((entry, offsets) -> lists.put(entry, Arrays.stream(offsets).boxed().toList()));
    return lists;
  }
}
