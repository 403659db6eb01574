package io.phrasemark.highlight;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.tests.util.TestUtil;

public class TestPassageSelector extends HighlightTestCase {
  private static final String TEXT =
      "The sun is up. Nothing else happens today, or tomorrow. A solar panel needs sun. "
          + "It rains, as it always does here. Clean the panel.";

  private static List<String> show(PassageSelector.Builder selector, FieldHits field) {
    Markup markup = Markup.builder().tags("[", "]").escape(false).build();
    return selector.build().select(field).stream().map(markup::format).toList();
  }

  private static PassageSelector.Builder size(int size) {
    return PassageSelector.builder().size(size);
  }

  public void testBestSentencesInEitherOrder() {
    FieldHits field = hits("sun solar", TEXT);
    assertEquals(List.of("A [solar] panel needs [sun]."), show(size(40).count(1), field));
    assertEquals(
        List.of("The [sun] is up.", "A [solar] panel needs [sun]."), show(size(40), field));
    assertEquals(
        List.of("A [solar] panel needs [sun].", "The [sun] is up."),
        show(size(40).order(PassageSelector.Order.SCORE), field));
    assertEquals(3, field.hits().size());
  }

  public void testSentencesFillTheSize() {
    assertEquals(
        List.of("A [solar] panel needs sun. It rains, as it always does here."),
        show(size(70), hits("solar", TEXT)));
  }

  public void testDistinctLabelsBeatRepetition() {
    FieldHits field = hits("sun panel", "Sun sun sun sun sun.", "A sun panel.");
    assertEquals(List.of("A [sun] [panel]."), show(size(0).count(1), field));
  }

  public void testLongSentenceIsCutAtWordsWithinIt() {
    assertEquals(
        List.of("else happens [today], or tomorrow."), show(size(34), hits("today", TEXT)));
  }

  public void testWordEdgesPutTheHitInTheMiddle() {
    assertEquals(
        List.of("A [solar] panel"),
        show(size(20).edges(PassageSelector.Edges.WORD), hits("solar", TEXT)));
  }

  public void testHitsAreNeverCut() {
    assertEquals(
        List.of("A solar panel needs [sun. It] rains, as it always does here."),
        show(size(60), hits("\"sun it\"", TEXT)));
    assertEquals(
        List.of("[solar [panel]][ needs sun]"),
        show(size(5), hits("\"solar panel\" \"panel needs sun\"", TEXT)));
  }

  public void testWholeValues() {
    List<Passage> passages =
        PassageSelector.wholeValues().select(hits("b", " a b ", "c", "b", "b", "b"));
    assertEquals(List.of(0, 2, 3, 4), passages.stream().map(Passage::valueIndex).toList());
    assertEquals(" a b ", passages.get(0).text());
  }

  public void testLeadingTextWhenNothingHits() {
    FieldHits field = hits("moon", "", TEXT);
    assertEquals(List.of(), show(size(40), field));
    assertEquals(List.of("The sun is up."), show(size(40).noMatchSize(19), field));
    assertEquals(List.of("Th"), show(size(40).noMatchSize(2), field));
    assertEquals(List.of(TEXT), show(size(40).noMatchSize(Integer.MAX_VALUE), field));
    assertEquals(List.of(), show(size(40).noMatchSize(10), hits("moon")));
  }

  public void testLongTextWithoutAnySentenceEdge() {
    FieldHits field = hits("b", ("a ".repeat(200) + "b ").repeat(5000));
    assertEquals(5000, size(100).count(Integer.MAX_VALUE).build().select(field).size());
  }

  public void testRandomPassagesHoldEveryHitWholeAndOnce() {
    for (int round = atLeast(2000); round > 0; round--) {
      FieldHits field = RandomFields.next(random(), 10);
      int size = rarely() ? Integer.MAX_VALUE : TestUtil.nextInt(random(), 1, 80);
      PassageSelector.Builder builder =
          size(size).edges(RandomPicks.randomFrom(random(), PassageSelector.Edges.values()));
      List<Passage> all = builder.count(Integer.MAX_VALUE).build().select(field);
      List<Hit> seen = new ArrayList<>();
      Passage previous = null;
      for (Passage passage : all) {
        checkPassage(passage, size);
        if (previous != null && previous.valueIndex() == passage.valueIndex()) {
          assertTrue(previous.end() <= passage.start());
        }
        seen.addAll(passage.hits());
        previous = passage;
      }
      assertEquals(field.hits(), seen);

      List<Passage> best =
          builder.count(2).order(PassageSelector.Order.SCORE).build().select(field);
      assertEquals(
          all.stream().map(Passage::score).sorted(Comparator.reverseOrder()).limit(2).toList(),
          best.stream().map(Passage::score).toList());
    }
  }

  private static void checkPassage(Passage passage, int size) {
    String context = passage + " of size " + size + " in " + passage.value();
    int hitsStart = passage.hits().get(0).start();
    int hitsEnd = passage.hits().stream().mapToInt(Hit::end).max().orElseThrow();
    assertTrue(context, passage.start() <= hitsStart && hitsEnd <= passage.end());
    assertTrue(
        context, passage.hits().stream().allMatch(h -> h.valueIndex() == passage.valueIndex()));
    assertFalse(context, TextEdges.splitsPair(passage.value(), passage.start()));
    assertFalse(context, TextEdges.splitsPair(passage.value(), passage.end()));
    // Up to a long word may be added at either end.
    assertTrue(context, passage.text().length() - 80 <= Math.max(size, hitsEnd - hitsStart));
  }
}
