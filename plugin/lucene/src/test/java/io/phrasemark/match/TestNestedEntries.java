package io.phrasemark.match;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestNestedEntries extends LuceneTestCase {
  public void testAgreesWithBruteForce() {
    for (int round = atLeast(100); round > 0; round--) {
      CountingCase c = CountingCase.random(random());
      NestedEntries nested = new NestedEntries(c.matcher());
      List<PhraseMatch> everywhere = new ArrayList<>();
      for (int outer = 0; outer < c.size(); outer++) {
        String phrase = c.matcher().dictionary().phrase(outer);
        String text =
            c.reference().match() == MatchMode.WORDS ? phrase.replaceAll("(?U)\\s+$", "") : phrase;
        List<PhraseMatch> inside =
            new ArrayList<>(c.removed().contains(outer) ? List.of() : c.hits(text, Overlaps.ALL));
        inside.removeIf(hit -> hit.end() - hit.start() == text.length());
        assertEquals(phrase, c.counts(inside), c.counts(nested.inside(outer)));
        everywhere.addAll(inside);
      }
      assertEquals(c.counts(everywhere), c.counts(nested.insideAll()));
    }
  }

  public void testDeepNesting() {
    int steps = 2000;
    EntryCounts counts = new NestedEntries(CountingCase.staircase(steps)).insideAll();
    for (int entry = 0; entry < steps; entry++) {
      long holders = steps - entry;
      assertEquals(holders * (holders + 1) / 2 - 1, counts.count(entry));
    }
  }

  public void testAnyRunOfSpacesInAPhraseIsOne() {
    PhraseMatcher matcher = CountingCase.builder("a b", "a" + " ".repeat(2000) + "b c").build();
    assertEquals("[0=1]", new NestedEntries(matcher).inside(1).toString());
  }
}
