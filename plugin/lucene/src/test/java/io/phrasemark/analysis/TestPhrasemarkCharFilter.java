package io.phrasemark.analysis;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.ChoppyReader;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatch;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import io.phrasemark.match.TextReference;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharFilter;
import org.apache.lucene.analysis.charfilter.MappingCharFilter;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class TestPhrasemarkCharFilter extends BaseTokenStreamTestCase {
  public void testAgreesWithMappingCharFilter() throws IOException {
    for (int round = atLeast(400); round > 0; round--) {
      List<String> alphabet = TextReference.randomAlphabet(random());
      Map<String, String> rules = new LinkedHashMap<>();
      for (int i = 1 + random().nextInt(8); i > 0; i--) {
        rules.put(
            TextReference.randomPhrase(random(), alphabet, 4),
            TextReference.randomText(random(), alphabet, 6));
      }
      NormalizeCharMap.Builder theirs = new NormalizeCharMap.Builder();
      PhraseDictionary.Builder ours = PhraseDictionary.builder();
      rules.forEach(theirs::add);
      rules.forEach(ours::add);
      PhraseMatcher matcher =
          PhraseMatcher.builder(ours.build()).match(MatchMode.SUBSTRING).ignoreCase(false).build();
      String text = TextReference.randomText(random(), alphabet, round % 40 == 0 ? 60_000 : 50);

      CharFilter expected = new MappingCharFilter(theirs.build(), new StringReader(text));
      CharFilter actual = new PhrasemarkCharFilter(new ChoppyReader(random(), text), matcher);
      String output = ChoppyReader.drain(random(), expected);
      assertEquals(output, ChoppyReader.drain(random(), actual));
      for (int i = 0; i <= 2 * output.length(); i++) {
        int offset = i <= output.length() ? i : random().nextInt(output.length());
        int corrected = expected.correctOffset(offset);
        boolean splitsOutput = splitsPair(output, offset);
        if (splitsPair(text, corrected)) {
          int ourOffset = actual.correctOffset(offset);
          assertTrue(ourOffset == corrected - 1 || (splitsOutput && ourOffset == corrected));
        } else {
          assertEquals(rules + " " + offset, corrected, actual.correctOffset(offset));
        }
      }
    }
  }

  private static boolean splitsPair(String text, int offset) {
    return offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
  }

  public void testAgreesWithBruteForce() throws IOException {
    for (int round = atLeast(500); round > 0; round--) {
      List<String> alphabet = TextReference.randomAlphabet(random());
      TextReference reference = TextReference.random(random(), alphabet);
      Overlaps overlaps = round % 2 == 0 ? Overlaps.LEFTMOST_FIRST : Overlaps.LEFTMOST_LONGEST;
      boolean tag = random().nextBoolean();
      String text = TextReference.randomText(random(), alphabet, 60);

      // The expected text, with the offset of each character that comes from the input.
      StringBuilder expected = new StringBuilder();
      Map<Integer, Integer> offsets = new LinkedHashMap<>();
      Map<Integer, List<PhraseMatch>> spans =
          reference.find(text, overlaps).stream()
              .collect(Collectors.groupingBy(PhraseMatch::start));
      for (int at = 0; at <= text.length(); ) {
        List<PhraseMatch> hits = spans.get(at);
        int end = hits == null ? Math.min(at + 1, text.length()) : hits.get(0).end();
        offsets.put(expected.length(), at);
        if (hits != null && !tag) {
          expected.append(hits.get(0).label());
        } else {
          expected.append(hits == null ? "" : "<" + labels(hits) + ":");
          for (int i = at; i <= end; i++) {
            offsets.put(expected.length() + i - at, i);
          }
          expected.append(text, at, end).append(hits == null ? "" : ">");
        }
        at = Math.max(end, at + 1);
      }

      Template template = tag ? Template.parse("<{label}:{text}>") : Template.LABEL;
      PhraseMatcher matcher = reference.matcher();
      CharFilter filter =
          new PhrasemarkCharFilter(new ChoppyReader(random(), text), matcher, overlaps, template);
      assertEquals(expected.toString(), ChoppyReader.drain(random(), filter));
      offsets.forEach((output, input) -> assertEquals(+input, filter.correctOffset(output)));
      assertEquals(
          expected.toString(),
          ChoppyReader.drain(
              random(), matcher.rewrite(new ChoppyReader(random(), text), overlaps, template)));
    }
  }

  private static String labels(List<PhraseMatch> hits) {
    return hits.stream()
        .map(PhraseMatch::label)
        .filter(label -> !label.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  public void testOffsetsDoNotDependOnHowFarTheReaderHasGot() throws IOException {
    PhraseMatcher matcher =
        PhraseMatcher.builder(PhraseDictionary.builder().add("b", "").build())
            .match(MatchMode.SUBSTRING)
            .build();
    CharFilter filter =
        new PhrasemarkCharFilter(new StringReader("a" + "b".repeat(9000) + "c"), matcher);
    assertEquals(0, filter.read(new char[0]));
    assertEquals('a', filter.read());
    assertEquals(9001, filter.correctOffset(1));
  }

  public void testManyHitsWithLongAndSeveralLabels() throws IOException {
    for (int length : new int[] {0, 1, 17, 5000}) {
      String label = "x".repeat(length);
      PhraseMatcher matcher =
          PhraseMatcher.builder(
                  PhraseDictionary.builder().add("a", label).add("a", "y").add("a", "z").build())
              .build();
      int hits = length < 100 ? 3000 : 100;
      for (Template template : List.of(Template.LABEL, Template.parse(label))) {
        CharFilter filter =
            new PhrasemarkCharFilter(
                new StringReader("a,".repeat(hits)), matcher, Overlaps.LEFTMOST_LONGEST, template);
        assertEquals((label + ",").repeat(hits), ChoppyReader.drain(random(), filter));
        for (int hit = 0; hit < hits; hit++) {
          assertEquals(2 * hit + 1, filter.correctOffset(hit * (length + 1) + length));
        }
      }
    }
  }

  public void testTagModeKeepsTheWordsOwnOffsets() throws IOException {
    String[] lines = {"new york\tNY\tSTATE", "New York\tNYC\tCITY"};
    assertEquals(
        List.of("in 0-2", "New 3-6", "York 8-12", "NY 12-12", "NYC 12-12", "now 13-16"),
        Chains.tokens(
            "char:phrasemark mode=tag | tokenizer:whitespace", "in New\r\nYork now", lines));
    assertEquals(
        List.of("[STATE CITY]new york{} 0-8"),
        Chains.tokens(
            "char:phrasemark mode=tag template=[{type}]{text}{} | tokenizer:keyword",
            "new york",
            lines));
  }

  public void testOffsetsChainThroughOtherCharFilters() throws IOException {
    assertEquals(
        List.of("NY 3-15", "x 16-17"),
        Chains.tokens(
            "char:htmlStrip | char:phrasemark | tokenizer:whitespace",
            "<b>New</b> York x",
            "new york\tNY"));
  }

  public void testMappingOptionIsADropIn() throws IOException {
    Map<String, String> files =
        Map.of("m.txt", "\"\u00DF\" => \"ss\"\n\"ph\" => \"f\"\n\"-\" => \"\"");
    try (Analyzer theirs = Chains.of("char:mapping mapping=m.txt | tokenizer:standard", files);
        Analyzer ours = Chains.of("char:phrasemark mapping=m.txt | tokenizer:standard", files)) {
      String text = "Stra\u00DFe Photo graph-ic -x-";
      assertEquals("Strasse 0-6", Chains.tokens(ours, text).get(0));
      assertEquals(Chains.tokens(theirs, text), Chains.tokens(ours, text));
      assertEquals(theirs.normalize("f", "graph*"), ours.normalize("f", "graph*"));
    }
  }

  public void testRandomData() throws IOException {
    String[] lines = {"a => bbb", "b c => ", "de => f", "\u00E9 => e e", "\uD83D\uDE00 => smile"};
    for (String options : List.of("", " match=substring", " mode=tag match=substring")) {
      try (Analyzer analyzer =
          Chains.of("char:phrasemark" + options + " | tokenizer:whitespace", lines)) {
        checkRandomData(random(), analyzer, atLeast(150), 300);
      }
    }
  }
}
