package io.phrasemark.match;

import io.phrasemark.Dictionaries;
import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The matching options, singly and together, through everything that is built on a matcher. */
public class TestOptionsAgainstBruteForce extends LuceneTestCase {
  public void testMatcherAndCounting() throws IOException {
    for (int round = atLeast(600); round > 0; round--) {
      List<String> alphabet = OptionsReference.randomAlphabet(random());
      OptionsReference reference = OptionsReference.random(random(), alphabet);
      PhraseMatcher matcher =
          random().nextBoolean()
              ? reference.builder(reference.dictionary()).build()
              : live(reference);
      String text = TextReference.randomText(random(), alphabet, 30);
      Overlaps overlaps = Overlaps.values()[round % 5];
      String context = describe(reference, text) + " " + overlaps;
      List<PhraseMatch> expected = reference.find(text, overlaps);
      assertEquals(context, expected, matcher.findAll(text, overlaps));

      EntryCounts counts =
          new PhraseCounter(matcher, overlaps).add(new ChoppyReader(random(), text)).counts();
      for (int entry = 0; entry < reference.dictionary().size(); entry++) {
        int wanted = entry;
        assertEquals(
            context,
            expected.stream().filter(hit -> hit.entry() == wanted).count(),
            counts.count(entry));
      }
      assertEquals(context, !expected.isEmpty(), new PhraseFinder(matcher).anyMatch(text));
      if (overlaps == Overlaps.ALL) {
        assertEquals(context, expected.size(), new EntrySwitches(matcher).total(text));
      }
    }
  }

  /** A blank line and a bar keep the copies apart, so each must have the same hits. */
  public void testLongTextsAcrossBlocks() throws IOException {
    for (int round = atLeast(60); round > 0; round--) {
      List<String> alphabet = OptionsReference.randomAlphabet(random());
      OptionsReference reference = OptionsReference.random(random(), alphabet);
      String piece = TextReference.randomText(random(), alphabet, 30) + "|\n\n|";
      Overlaps overlaps = Overlaps.values()[round % 5];
      List<PhraseMatch> once = reference.find(piece, overlaps);
      int copies = 20_000 / piece.length();
      List<List<Long>> expected = new ArrayList<>();
      for (long shift = 0; shift < (long) copies * piece.length(); shift += piece.length()) {
        for (PhraseMatch hit : once) {
          expected.add(List.of(hit.start() + shift, hit.end() + shift, (long) hit.entry()));
        }
      }
      List<List<Long>> found = new ArrayList<>();
      reference
          .builder(reference.dictionary())
          .build()
          .newScanner(overlaps)
          .scan(
              new ChoppyReader(random(), piece.repeat(copies)),
              (start, end, entry) -> found.add(List.of(start, end, (long) entry)));
      assertTrue(describe(reference, piece), expected.equals(found));
    }
  }

  public void testRewriting() throws IOException {
    for (int round = atLeast(150); round > 0; round--) {
      List<String> alphabet = OptionsReference.randomAlphabet(random());
      OptionsReference reference = OptionsReference.random(random(), alphabet);
      String text = TextReference.randomText(random(), alphabet, 30);
      Overlaps overlaps = round % 2 == 0 ? Overlaps.LEFTMOST_LONGEST : Overlaps.LEFTMOST_FIRST;
      StringWriter written = new StringWriter();
      new PhrasemarkCharFilter(
              new ChoppyReader(random(), text),
              reference.builder(reference.dictionary()).build(),
              overlaps,
              Template.LABEL)
          .transferTo(written);
      assertEquals(
          describe(reference, text),
          BruteForce.replace(text, reference.find(text, overlaps)),
          written.toString());
    }
  }

  /**
   * Where words are apart by white space or by a break alone, tokens give the hits that words do.
   */
  public void testRulesOnTokens() throws IOException {
    List<String> words = List.of("abcd", "Abcd", "ABCD", "efgh", "Efgh");
    for (int round = atLeast(300); round > 0; round--) {
      Breaks breaks = Breaks.values()[random().nextInt(2)];
      List<String> gaps =
          breaks == Breaks.NONE
              ? List.of(" ", "\n")
              : List.of(" ", " ", " ", "\n", ", ", ". ", "\n\n");
      OptionsReference reference =
          new OptionsReference(
              phrases(words, 1 + random().nextInt(6)),
              phrases(words, random().nextInt(3) / 2),
              MatchMode.WORDS,
              CaseMode.values()[random().nextInt(3)],
              Set.of(),
              breaks,
              WordEdges.SIMPLE,
              random().nextBoolean());
      StringBuilder piece = new StringBuilder();
      for (int i = random().nextInt(12); i > 0; i--) {
        piece
            .append(words.get(random().nextInt(words.size())))
            .append(gaps.get(random().nextInt(gaps.size())));
      }
      piece.append("zzzz!\n\n");
      Overlaps overlaps = Overlaps.values()[round % 5];
      int copies = round % 20 == 0 ? 600 : 1;
      List<PhraseMatch> once = reference.find(piece.toString(), overlaps);
      List<String> expected = new ArrayList<>();
      for (int shift = 0; shift < copies * piece.length(); shift += piece.length()) {
        for (PhraseMatch hit : once) {
          expected.add(hit.label() + " " + (hit.start() + shift) + "-" + (hit.end() + shift));
        }
      }
      assertEquals(
          describe(reference, piece.toString()) + overlaps,
          expected,
          tags(reference, overlaps, piece.toString().repeat(copies)));
    }
  }

  private static PhraseDictionary phrases(List<String> words, int count) {
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    for (int entry = 0; entry < count; entry++) {
      String phrase =
          random()
              .ints(1 + random().nextInt(3), 0, words.size())
              .mapToObj(words::get)
              .collect(Collectors.joining(" "));
      entries.add(phrase, "#" + entry, "T");
    }
    return entries.build();
  }

  private static List<String> tags(OptionsReference reference, Overlaps overlaps, String text)
      throws IOException {
    TokenDictionary dictionary;
    try (Analyzer entries = CustomAnalyzer.builder().withTokenizer("standard").build()) {
      dictionary =
          TokenDictionary.builder(reference.dictionary(), entries)
              .caseMode(reference.caseMode())
              .breaks(reference.breaks())
              .wholeNames(reference.wholeNames())
              .exclude(reference.exclusions())
              .build();
    }
    Tokenizer source = new StandardTokenizer();
    source.setReader(new PhrasemarkTextCharFilter(new ChoppyReader(random(), text)));
    List<String> tags = new ArrayList<>();
    try (TokenStream stream =
        new PhrasemarkFilter(
            new LowerCaseFilter(source), dictionary, PhrasemarkFilter.Mode.EXTRACT, overlaps)) {
      OffsetAttribute offsets = stream.getAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        tags.add(
            stream.getAttribute(CharTermAttribute.class)
                + " "
                + offsets.startOffset()
                + "-"
                + offsets.endOffset());
      }
      stream.end();
    }
    return tags;
  }

  private static PhraseMatcher live(OptionsReference reference) {
    PhraseDictionary all = reference.dictionary();
    if (reference.caseMode() == CaseMode.EXACT && all.entries().hasCaseModes()) {
      return reference.builder(all).buildLive().get();
    }
    LiveDictionary<PhraseMatcher> live =
        reference.builder(PhraseDictionary.builder().build()).buildLive();
    for (int entry = 0; entry < all.size(); entry++) {
      live.addAll(Dictionaries.only(all, entry));
    }
    return live.get();
  }

  private static String describe(OptionsReference reference, String text) {
    return (reference
            + " "
            + describe(reference.dictionary())
            + " less "
            + describe(reference.exclusions())
            + " on ["
            + text
            + "]")
        .replace("\n", "\\n")
        .replace("\u00AD", "\\u00AD")
        .replace("\u200B", "\\u200B");
  }

  private static List<String> describe(PhraseDictionary entries) {
    return IntStream.range(0, entries.size())
        .mapToObj(entry -> entries.phrase(entry) + "/" + entries.caseMode(entry))
        .toList();
  }
}
