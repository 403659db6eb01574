package io.phrasemark.highlight;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.lucene.search.NamedMatches;
import org.apache.lucene.search.Query;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

public class TestMarkup extends HighlightTestCase {

  private FieldHits solar() {
    return hits("\"solar panel\" \"panel cleaning\" panel", "solar panel cleaning & co");
  }

  public void testCrossingHitIsSplitIntoPiecesThatShareAnId() {
    String crossing = "<mark data-hit=\"1\" data-label=\"panel cleaning\" data-type=\"PHRASE\">";
    assertEquals(
        "<mark data-hit=\"0\" data-label=\"solar panel\" data-type=\"PHRASE\">solar "
            + crossing
            + "<mark data-hit=\"2\" data-label=\"panel\" data-type=\"&lt;ALPHANUM&gt;\">panel"
            + "</mark></mark></mark>"
            + crossing
            + " cleaning</mark> &amp; co",
        Markup.html().format(solar()));
  }

  public void testTagsCycleByClauseAndGiveWayToALabelsOwn() {
    Markup.Builder builder = Markup.builder().tags(List.of("<a>", "<b>"), List.of("</a>", "</b>"));
    assertEquals(
        "<a>solar <b><a>panel</a></b></a><b> cleaning</b> &amp; co",
        builder.build().format(solar()));
    assertEquals(
        "<a>solar <b>[panel]</b></a><b> cleaning</b> & co",
        builder.tagsForLabel("panel", "[", "]").escape(false).build().format(solar()));
    expectThrows(IllegalArgumentException.class, () -> builder.tags(List.of(), List.of("</a>")));
  }

  public void testTagsFromFunctionsAndOwnEncoder() {
    Markup markup =
        Markup.builder()
            .tags(hit -> "[", hit -> "|" + hit.label() + "]")
            .encoder(text -> text.toUpperCase(Locale.ROOT))
            .build();
    assertEquals("A [PAN|pan]\n[PAN|pan]", markup.format(hits("pan", "a pan", "pan")));
  }

  public void testSuffixIsWrittenOnceForASplitHit() {
    assertEquals(
        "[solar [panel20]][ cleaning1] &amp; co",
        Markup.builder().tags("[", "]").suffix(hit -> "" + hit.ordinal()).build().format(solar()));
  }

  public void testSameTagsNeverStandTwiceAroundTheSameText() {
    Markup em = Markup.builder().tags("<em>", "</em>").build();
    Query twice =
        anyOf(NamedMatches.wrapQuery("a", term("pan")), NamedMatches.wrapQuery("b", parse("p*")));
    FieldHits named = PhrasemarkHighlighter.of(twice, standard).hits(FIELD, "a pan");
    assertEquals(2, named.hits().size());
    assertEquals("a <em>pan</em>", em.format(named));
    assertEquals(
        "a <a><b>pan</b></a>",
        Markup.builder()
            .tags(List.of("<a>", "<b>"), List.of("</a>", "</b>"))
            .build()
            .format(named));
    Query twoLabels = anyOf(term("NY"), parse("\"new york\""));
    assertEquals(
        "<em>New York</em>",
        em.format(PhrasemarkHighlighter.of(twoLabels, tagging).hits(FIELD, "New York")));
    assertEquals("<em>solar <em>panel</em></em><em> cleaning</em> &amp; co", em.format(solar()));
  }

  public void testWordsNestInAPhraseWithTheSameTags() {
    Markup em = Markup.builder().tags("<em>", "</em>").build();
    assertEquals(
        "the <em><em>Big</em>-<em>Apple</em></em>",
        em.format(hits("\"big apple\" big apple", "the Big-Apple")));
    assertEquals("<em><em>Big</em> Apple</em>", em.format(hits("\"big apple\" big", "Big Apple")));
  }

  public void testRandomTagsCoverTheHitsAndNeverRepeat() {
    Markup braces = Markup.builder().tags("{", "}").escape(false).build();
    for (int round = atLeast(500); round > 0; round--) {
      Passage passage = RandomFields.next(random(), 30).passage(0);
      BitSet expected = new BitSet();
      passage.hits().forEach(hit -> expected.set(hit.start(), hit.end()));
      BitSet actual = new BitSet();
      Set<List<Integer>> spans = new HashSet<>();
      Deque<Integer> starts = new ArrayDeque<>();
      int offset = 0;
      String marked = braces.format(passage);
      for (char c : marked.toCharArray()) {
        if (c == '{') {
          starts.push(offset);
        } else if (c == '}') {
          actual.set(starts.peek(), offset);
          assertTrue(marked, spans.add(List.of(starts.pop(), offset)));
        } else {
          offset++;
        }
      }
      assertTrue(marked, starts.isEmpty());
      assertEquals(marked, expected, actual);
    }
  }

  public void testMergedJoinsOverlapsButNotNeighbours() {
    Markup bold = Markup.builder().tags("<b>", "</b>").merged(true).build();
    assertEquals("<b>solar panel cleaning</b> &amp; co", bold.format(solar()));
    assertEquals("<b>東</b><b>京</b>", bold.format(hits("東 京", "東京")));
  }

  public void testTerminalUnderlinesOverlapsAndObeysNoText() {
    assertEquals(
        "[solar ][_panel][ cleaning] & co",
        Markup.ansi()
            .format(solar())
            .replaceAll("\033\\[1;4;3[1-6]m", "[_")
            .replaceAll("\033\\[1;3[1-6]m", "[")
            .replace("\033[0m", "]"));
    assertEquals("a␛[2J␍b\r\n\uFFFD", Markup.ansi().format(hits("x", "a\033[2J\rb\r\n\u009B")));
  }

  public void testRandomHtmlParsesBackIntoTextAndHits() throws Exception {
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (int round = atLeast(300); round > 0; round--) {
      FieldHits field = RandomFields.next(random(), 30);
      PassageSelector selector = PassageSelector.builder().size(random().nextInt(60)).build();
      for (Passage passage : selector.select(field)) {
        String html = "<p>" + Markup.html().format(passage) + "</p>";
        Element root = parser.parse(new InputSource(new StringReader(html))).getDocumentElement();
        assertEquals(passage.text(), root.getTextContent());

        Map<Hit, BitSet> expected = new HashMap<>();
        passage.hits().stream()
            .filter(hit -> hit.start() < hit.end())
            .forEach(hit -> cover(expected, hit, hit.start(), hit.end()));
        Map<Hit, BitSet> actual = new HashMap<>();
        readMarks(root, passage.start(), field.hits(), actual);
        assertEquals(html, expected, actual);
      }
    }
  }

  private static void readMarks(Node parent, int from, List<Hit> hits, Map<Hit, BitSet> covered) {
    int offset = from;
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      int end = offset + node.getTextContent().length();
      if (node instanceof Element mark) {
        Hit hit = hits.get(Integer.parseInt(mark.getAttribute("data-hit")));
        assertEquals(hit.label(), mark.getAttribute("data-label"));
        assertEquals(hit.type(), mark.getAttribute("data-type"));
        assertEquals(hit.name() == null ? "" : hit.name(), mark.getAttribute("data-name"));
        assertTrue("an empty piece", offset < end);
        if (parent instanceof Element outer && outer.hasAttribute("data-hit")) {
          Hit around = hits.get(Integer.parseInt(outer.getAttribute("data-hit")));
          assertTrue(
              "nested the wrong way", hit.start() > around.start() || hit.end() <= around.end());
        }
        cover(covered, hit, offset, end);
        readMarks(mark, offset, hits, covered);
      }
      offset = end;
    }
  }

  private static void cover(Map<Hit, BitSet> covered, Hit hit, int start, int end) {
    covered.computeIfAbsent(hit, unused -> new BitSet()).set(start, end);
  }

  public void testRandomMergedAndTerminalFormsMarkTheUnionOfTheHits() {
    Markup merged = Markup.builder().tags("{", "}").escape(false).merged(true).build();
    for (int round = atLeast(300); round > 0; round--) {
      Passage passage = RandomFields.next(random(), 30).passage(0);
      BitSet union = new BitSet();
      passage.hits().forEach(hit -> union.set(hit.start(), hit.end()));
      String coloured =
          Markup.ansi().format(passage).replace("\033[0m", "}").replaceAll("\033[^m]*m", "{");
      for (String marked : List.of(merged.format(passage), coloured)) {
        assertEquals(passage.text(), marked.replaceAll("[{}]", ""));
        BitSet actual = new BitSet();
        int depth = 0;
        int offset = 0;
        for (char c : marked.toCharArray()) {
          if (c == '{' || c == '}') {
            assertEquals(c == '{' ? 0 : 1, depth);
            depth = 1 - depth;
          } else {
            actual.set(offset++, depth == 1);
          }
        }
        assertEquals(union, actual);
      }
    }
  }
}
