package io.phrasemark.highlight;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.phrasemark.internal.passage.TextEdges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.intervals.Intervals;
import org.apache.lucene.queries.intervals.IntervalsSource;
import org.apache.lucene.search.Query;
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

  public void testContextOnBothSides() {
    assertEquals(
        List.of("Is it on? [Kettle]"), show(size(100), hits("kettle", "Is it on? Kettle")));
    assertEquals(
        List.of("Two. [Three]. Four."),
        show(size(20), hits("three", "One. Two. Three. Four. Five.")));
    String longSentence = "Word " + "word ".repeat(30) + "end. ";
    assertEquals(
        List.of("word end. [Kettle]. Word word"),
        show(size(30), hits("kettle", longSentence + "Kettle. " + longSentence)));
  }

  public void testTextWithoutSpacesIsCutBetweenCharacters() {
    for (PassageSelector.Edges edges : PassageSelector.Edges.values()) {
      assertEquals(
          List.of("山".repeat(10) + "[川]" + "山".repeat(10)),
          show(size(21).edges(edges), hits("川", "山".repeat(200) + "川" + "山".repeat(200))));
      String family = "\uD83D\uDC68\u200D\uD83D\uDC69\u200D\uD83D\uDC67";
      String flag = "\uD83C\uDDF3\uD83C\uDDF4";
      for (String character : List.of(family, flag, "\uD840\uDC00", "\u0E01\u0E34", "x\u0301")) {
        for (int size = 30; size < 50; size++) {
          String around = character.repeat(100);
          String shown = show(size(size).edges(edges), hits("川", around + "川" + around)).get(0);
          assertTrue(shown, shown.matches("(" + character + ")+\\[川](" + character + ")+"));
          assertTrue(shown, shown.length() - 2 <= size);
        }
      }
    }
    assertEquals(
        List.of("好。" + "山".repeat(8)),
        show(size(9).noMatchSize(10), hits("x", "好。" + "山".repeat(99))));
  }

  public void testWideMatchIsShownByItsWords() {
    String text = "Some sea " + "and ".repeat(1000) + "salt here";
    IntervalsSource ordered = Intervals.ordered(Intervals.term("sea"), Intervals.term("salt"));
    for (Query query : List.of(parse("\"sea salt\"~1000"), new IntervalQuery(FIELD, ordered))) {
      FieldHits field = PhrasemarkHighlighter.of(query, standard).hits(FIELD, text);
      assertEquals("5-4013 sea salt", describe(field));
      assertEquals(List.of("Some [sea] and and and", "and and [salt] here"), show(size(20), field));
      for (Passage passage : size(20).build().select(field)) {
        assertTrue(Markup.html().format(passage).contains("data-hit=\"0\""));
      }
    }
    assertEquals(List.of("[sea and salt]"), show(size(20), hits("\"sea salt\"~1", "sea and salt")));
  }

  public void testLongRunOfOverlappingHitsIsCut() {
    FieldHits field = hits("\"a a\"", "a ".repeat(1000));
    List<Passage> passages = size(50).count(5).build().select(field);
    assertEquals(5, passages.size());
    for (Passage passage : passages) {
      assertEquals(49, passage.text().length());
      assertEquals(24, passage.hits().size());
    }
    assertEquals(999, field.hits().size());
    String phrase = "b ".repeat(99) + "b";
    assertEquals(
        List.of("[" + phrase + "]"), show(size(50), hits("\"" + phrase + "\"", "a " + phrase)));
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
