package io.phrasemark.automaton;

import io.phrasemark.Dictionaries;
import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.BruteForce;
import io.phrasemark.match.ChoppyReader;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatch;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import io.phrasemark.match.TextReference;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.tests.util.LuceneTestCase;

/**
 * Each way of walking, against brute force through the matcher and both filters. A small random
 * dictionary is followed by entries that never match, but that make the automaton take the form.
 */
public class TestWalkerForms extends LuceneTestCase {
  public void testRowsForAllStates() throws IOException {
    compare(List.of(), MatchMode.values(), automaton -> TransitionTable.fitsWhole(automaton));
  }

  public void testRowsForSomeLevels() throws IOException {
    compare(filler(3000, 3, '\u5000', 250), MatchMode.values(), TestWalkerForms::hasSomeRows);
  }

  public void testRowForTheRootAlone() throws IOException {
    compare(
        filler(2000, 1, '\u5000', 20_000),
        MatchMode.values(),
        automaton -> automaton.firstPass() instanceof FirstSymbols);
  }

  public void testFilterOfFirstWords() throws IOException {
    compare(
        filler(1500, 12, '\uAC20', 100),
        new MatchMode[] {MatchMode.WORDS},
        automaton -> automaton.firstPass() instanceof FirstWordFilter);
  }

  public void testAnEntryThatStartsWithinAWord() {
    PhraseDictionary.Builder entries = PhraseDictionary.builder().add("\u0E31");
    filler(1500, 12, '\uAC20', 100).forEach(entries::add);
    PhraseMatcher matcher = PhraseMatcher.builder(entries.build()).build();
    assertEquals(
        List.of(new PhraseMatch(201, 202, 0, "\u0E31", PhraseDictionary.DEFAULT_TYPE)),
        matcher.findAll("a ".repeat(100) + "\u0E01\u0E31" + " a".repeat(100), Overlaps.ALL));
  }

  private static boolean hasSomeRows(Automaton automaton) {
    return automaton.firstPass() instanceof TransitionTable
        && !TransitionTable.fitsWhole(automaton);
  }

  private static List<String> filler(int count, int length, char first, int letters) {
    return Stream.generate(
            () -> new String(random().ints(length, first, first + letters).toArray(), 0, length))
        .limit(count)
        .toList();
  }

  private static void compare(List<String> filler, MatchMode[] modes, Predicate<Automaton> hasForm)
      throws IOException {
    for (int round = atLeast(40); round > 0; round--) {
      List<String> alphabet = TextReference.randomAlphabet(random());
      TextReference any = TextReference.random(random(), alphabet);
      TextReference reference =
          new TextReference(any.dictionary(), modes[round % modes.length], any.ignoreCase());
      PhraseDictionary.Builder unused = PhraseDictionary.builder();
      filler.forEach(unused::add);
      PhraseMatcher matcher =
          PhraseMatcher.builder(Dictionaries.joined(reference.dictionary(), unused.build()))
              .match(reference.match())
              .ignoreCase(reference.ignoreCase())
              .build();
      assertTrue(hasForm.test(matcher.compiled().entries().parts().get(0).automaton()));

      // A separator in no entry makes the copies independent.
      String piece = "|" + TextReference.randomPhrase(random(), alphabet, 60);
      Overlaps overlaps = Overlaps.values()[random().nextInt(5)];
      List<PhraseMatch> once = reference.find(piece, overlaps);
      int copies = random().nextBoolean() ? 1 : 1 + 6000 / (piece.length() + once.size());
      List<PhraseMatch> expected = new ArrayList<>();
      for (int shift = 0; shift < copies * piece.length(); shift += piece.length()) {
        for (PhraseMatch m : once) {
          expected.add(
              new PhraseMatch(m.start() + shift, m.end() + shift, m.entry(), m.label(), m.type()));
        }
      }
      String text = piece.repeat(copies);
      assertEquals(piece, expected, matcher.findAll(text, overlaps));
      // A span has one tag for each label, whatever its types.
      Set<List<Object>> tagged = new HashSet<>();
      assertEquals(
          piece,
          expected.stream()
              .filter(hit -> !hit.label().isEmpty())
              .filter(hit -> tagged.add(List.of(hit.start(), hit.end(), hit.label())))
              .toList(),
          tags(matcher, overlaps, text));
      if (overlaps.isDisjoint()) {
        StringWriter written = new StringWriter();
        new PhrasemarkCharFilter(
                new ChoppyReader(random(), text), matcher, overlaps, Template.LABEL)
            .transferTo(written);
        assertEquals(piece, BruteForce.replace(text, expected), written.toString());
      }
    }
  }

  private static List<PhraseMatch> tags(PhraseMatcher matcher, Overlaps overlaps, String text)
      throws IOException {
    Tokenizer source = new StandardTokenizer();
    source.setReader(new PhrasemarkTextCharFilter(new ChoppyReader(random(), text)));
    List<PhraseMatch> tags = new ArrayList<>();
    try (PhrasemarkFilter filter =
        new PhrasemarkFilter(source, matcher, PhrasemarkFilter.Mode.EXTRACT, overlaps)) {
      OffsetAttribute offsets = filter.getAttribute(OffsetAttribute.class);
      filter.reset();
      while (filter.incrementToken()) {
        tags.add(
            new PhraseMatch(
                offsets.startOffset(),
                offsets.endOffset(),
                filter.currentEntry(),
                filter.getAttribute(CharTermAttribute.class).toString(),
                filter.getAttribute(TypeAttribute.class).type()));
      }
      filter.end();
    }
    return tags;
  }
}
