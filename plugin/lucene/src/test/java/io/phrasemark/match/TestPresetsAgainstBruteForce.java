package io.phrasemark.match;

import io.phrasemark.Dictionaries;
import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The presets' rules, singly and together, in any chunking of the text. */
public class TestPresetsAgainstBruteForce extends LuceneTestCase {
  public void testShortTexts() throws IOException {
    int hits = 0;
    for (int round = 0; round < 1500; round++) {
      hits += check(PresetReference.randomText(random(), random().nextInt(14)), round);
    }
    assertTrue("only " + hits + " hits", hits > 1500);
  }

  public void testTextsOfSeveralBlocks() throws IOException {
    for (int round = 0; round < 15; round++) {
      check(PresetReference.randomText(random(), 1800), round);
    }
  }

  private static int check(String text, int round) throws IOException {
    PresetReference reference = PresetReference.random(random());
    Overlaps overlaps = Overlaps.values()[round % 5];
    PhraseMatcher matcher = reference.builder(reference.dictionary()).build();
    List<PhraseMatch> expected = reference.find(text, overlaps);
    String context =
        IntStream.range(0, reference.picks().size())
                .mapToObj(reference.dictionary()::phrase)
                .toList()
            + " "
            + reference.options()
            + " "
            + overlaps;
    List<PhraseMatch> found = matcher.findAll(text, overlaps);
    int differs = Arrays.mismatch(expected.toArray(), found.toArray());
    if (differs >= 0) {
      PhraseMatch hit = (differs < expected.size() ? expected : found).get(differs);
      String near =
          text.substring(Math.max(0, hit.start() - 60), Math.min(text.length(), hit.end() + 20));
      fail(
          context
              + ": "
              + hit
              + " against "
              + found.stream().skip(differs).limit(2).toList()
              + " near "
              + near);
    }
    assertEquals(context, expected, live(reference).findAll(text, overlaps));

    List<String> streamed = new ArrayList<>();
    TextScanner scanner = matcher.newScanner(overlaps);
    scanner.scan(
        new ChoppyReader(random(), text),
        (start, end, entry) -> streamed.add(start + scanner.text(start, end) + entry));
    assertEquals(
        context,
        expected.stream()
            .map(hit -> hit.start() + text.substring(hit.start(), hit.end()) + hit.entry())
            .toList(),
        streamed);
    assertEquals(context, expected, tags(matcher, overlaps, text));
    if (overlaps.isDisjoint()) {
      StringWriter written = new StringWriter();
      new PhrasemarkCharFilter(new ChoppyReader(random(), text), matcher, overlaps, Template.LABEL)
          .transferTo(written);
      assertEquals(context, BruteForce.replace(text, expected), written.toString());
    }
    return expected.size();
  }

  private static PhraseMatcher live(PresetReference reference) {
    LiveDictionary<PhraseMatcher> live =
        reference.builder(PhraseDictionary.builder().build()).buildLive();
    for (int entry = 0; entry < reference.dictionary().size(); entry++) {
      live.addAll(Dictionaries.only(reference.dictionary(), entry));
    }
    return live.get();
  }

  private static List<PhraseMatch> tags(PhraseMatcher matcher, Overlaps overlaps, String text)
      throws IOException {
    Tokenizer source = new StandardTokenizer();
    source.setReader(new PhrasemarkTextCharFilter(new ChoppyReader(random(), text)));
    List<PhraseMatch> tags = new ArrayList<>();
    try (PhrasemarkFilter filter = new PhrasemarkFilter(source, matcher, Mode.EXTRACT, overlaps)) {
      OffsetAttribute offsets = filter.getAttribute(OffsetAttribute.class);
      filter.reset();
      while (filter.incrementToken()) {
        tags.add(
            new PhraseMatch(
                offsets.startOffset(),
                offsets.endOffset(),
                filter.currentEntry(),
                "#" + filter.currentEntry(),
                "T"));
      }
      filter.end();
    }
    return tags;
  }
}
