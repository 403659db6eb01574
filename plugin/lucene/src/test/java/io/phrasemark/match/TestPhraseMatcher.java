package io.phrasemark.match;

import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.text.Chars;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.tests.util.LuceneTestCase;

@LuceneTestCase.SuppressSysoutChecks(bugUrl = "lenient loading logs what it skips")
public class TestPhraseMatcher extends LuceneTestCase {
  public void testAgreesWithBruteForce() throws IOException {
    for (int round = atLeast(500); round > 0; round--) {
      List<String> alphabet = TextReference.randomAlphabet(random());
      TextReference reference = TextReference.random(random(), alphabet);
      PhraseMatcher matcher = reference.matcher();
      for (Overlaps overlaps : Overlaps.values()) {
        String text = TextReference.randomText(random(), alphabet, 70);
        List<PhraseMatch> expected = reference.find(text, overlaps);
        assertEquals(text, expected, matcher.findAll(text, overlaps));
        assertEquals(text, expected, scan(matcher, matcher.newScanner(overlaps), text));
        if (overlaps == Overlaps.ALL) {
          List<PhraseMatch> unsorted = scan(matcher, matcher.newScanner(), text);
          assertEquals(expected.size(), unsorted.size());
          assertEquals(new HashSet<>(expected), new HashSet<>(unsorted));
        }
      }
    }
  }

  /** A separator in no entry makes the copies independent, so each must have the same hits. */
  public void testLongTextsAcrossBlocks() throws IOException {
    for (int round = atLeast(60); round > 0; round--) {
      List<String> alphabet = TextReference.randomAlphabet(random());
      TextReference reference = TextReference.random(random(), alphabet);
      Overlaps overlaps = Overlaps.values()[round % 5];
      String piece = "|" + TextReference.randomPhrase(random(), alphabet, 60);
      List<PhraseMatch> once = reference.find(piece, overlaps);
      int copies = 20_000 / (piece.length() + once.size());
      List<PhraseMatch> expected = new ArrayList<>();
      for (int shift = 0; shift < copies * piece.length(); shift += piece.length()) {
        for (PhraseMatch m : once) {
          expected.add(
              new PhraseMatch(m.start() + shift, m.end() + shift, m.entry(), m.label(), m.type()));
        }
      }
      PhraseMatcher matcher = reference.matcher();
      String text = piece.repeat(copies);
      assertEquals(expected, matcher.findAll(new StringBuilder(text), overlaps));
      assertEquals(expected, scan(matcher, matcher.newScanner(overlaps), text));
    }
  }

  public void testSpaceMatchesARunOfAtMost1024() {
    PhraseMatcher matcher = words("new york", "york");
    assertEquals(
        List.of("0-1031", "1027-1031"), spans(matcher, "new" + "\r\n".repeat(512) + "york"));
    assertEquals(List.of("1028-1032"), spans(matcher, "new" + " ".repeat(1025) + "york"));
    assertEquals(List.of("50003-50007"), spans(matcher, "new" + " ".repeat(50_000) + "york"));
    assertEquals(List.of("0-8"), spans(words("\u00A0new \t york "), "new\u202Fyork"));
  }

  public void testWordEdges() {
    assertEquals(List.of("5-8"), spans(words("C++"), "xC++ C++"));
    assertEquals(List.of("2-6"), spans(words("love"), "\u2764\uFE0Flove"));
    assertEquals(List.of(), spans(words("ber", "cafe"), "u\u0308ber cafe\u0301"));
    assertEquals(List.of("0-3", "3-5"), spans(words("サーバ", "ーA"), "サーバーA"));
    assertEquals(List.of("2-8"), spans(words("iphone"), "我的iPhone手机"));
    assertEquals(List.of(), spans(words("서울"), "서울역"));
  }

  public void testEndlessMarks() {
    assertEquals(List.of("9002-9003"), spans(words("a"), "a" + "\u0301".repeat(9000) + " a"));
  }

  public void testSimpleCaseFolding() {
    assertEquals(List.of("0-4"), spans(words("οδος"), "ΟΔΟΣ"));
    assertEquals(List.of("0-6"), spans(words("straße"), "STRAẞE STRASSE"));
    assertEquals(List.of("4-5"), spans(words("i"), "İ ı I"));
  }

  /** What the encoders take for granted of the JDK's Unicode tables. */
  public void testUnicodeAssumptions() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (!Character.isDefined(c)) {
        continue;
      }
      int folded = Chars.foldCodePoint(c);
      assertEquals(Character.charCount(c), Character.charCount(folded));
      if (Character.isSupplementaryCodePoint(c)) {
        assertEquals(Character.highSurrogate(c), Character.highSurrogate(folded));
      } else if (Chars.isPlain((char) c)) {
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        assertTrue(parts, parts.codePoints().skip(1).allMatch(Chars::isCombining));
      }
    }
  }

  public void testManyLabelsOnOnePhrase() {
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    for (int i = 0; i < 300; i++) {
      entries.add("springfield", "id" + i % 100);
    }
    List<PhraseMatch> hits =
        PhraseMatcher.builder(entries.build()).build().findAll("Springfield", Overlaps.OUTERMOST);
    assertEquals(100, hits.size());
    assertEquals("id99", hits.get(99).label());
  }

  /** Visiting each nested hit would take some ten billion steps here. */
  public void testThousandsOfNestedEntries() {
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    for (int length = 1; length <= 4000; length++) {
      entries.add("a".repeat(length), "x");
    }
    PhraseMatcher matcher =
        PhraseMatcher.builder(entries.build()).match(MatchMode.SUBSTRING).build();
    String text = "a".repeat(1_000_000);
    assertEquals(250, count(matcher, Overlaps.LEFTMOST_LONGEST, text));
    assertEquals(1_000_000, count(matcher, Overlaps.LEFTMOST_FIRST, text));
    assertEquals(996_001, count(matcher, Overlaps.OUTERMOST, text));
  }

  public void testListenerCanStopAndScannerCanBeReused() {
    for (TextScanner scanner :
        List.of(words("a").newScanner(), words("a").newScanner(Overlaps.ALL))) {
      List<Long> starts = new ArrayList<>();
      HitListener first =
          (start, end, entry) -> {
            starts.add(start);
            scanner.stop();
          };
      scanner.scan("b a ".repeat(5000), first);
      scanner.scan("a a", first);
      assertEquals(List.of(2L, 0L), starts);
    }
  }

  public void testBlankPhraseCannotMatchWords() {
    PhraseDictionary dictionary = PhraseDictionary.builder().add("salt").add(" \u00A0").build();
    PhraseMatcher.Builder builder = PhraseMatcher.builder(dictionary);
    String message = expectThrows(DictionaryException.class, builder::build).getMessage();
    assertEquals("entries, line 2: the phrase is only white space: \" \u00A0\"", message);
    PhraseMatcher lenient = builder.lenient(true).build();
    assertEquals(2, lenient.skipped().get(0).line());
    assertEquals(List.of("0-4"), spans(lenient, "salt \u00A0"));
  }

  public void testEmptyDictionary() {
    assertEquals(List.of(), spans(words(), "anything at all"));
  }

  private static long count(PhraseMatcher matcher, Overlaps overlaps, String text) {
    long[] count = {0};
    matcher.newScanner(overlaps).scan(text, (start, end, entry) -> count[0]++);
    return count[0];
  }

  private static PhraseMatcher words(String... phrases) {
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    List.of(phrases).forEach(entries::add);
    return PhraseMatcher.builder(entries.build()).build();
  }

  private static List<String> spans(PhraseMatcher matcher, String text) {
    return matcher.findAll(text, Overlaps.ALL).stream()
        .map(m -> m.start() + "-" + m.end())
        .toList();
  }

  private static List<PhraseMatch> scan(PhraseMatcher matcher, TextScanner scanner, String text)
      throws IOException {
    PhraseDictionary dictionary = matcher.dictionary();
    List<PhraseMatch> matches = new ArrayList<>();
    scanner.scan(
        new ChoppyReader(random(), text),
        (start, end, entry) -> {
          assertEquals(text.substring((int) start, (int) end), scanner.text(start, end));
          matches.add(
              new PhraseMatch(
                  (int) start, (int) end, entry, dictionary.label(entry), dictionary.type(entry)));
        });
    return matches;
  }

  public void testASecondTypeOnAPhraseAndLabelIsAHitOfItsOwn() throws IOException {
    PhraseDictionary towns =
        PhraseDictionary.builder()
            .add("Boston", "Boston", "GB")
            .add("Boston", "Boston", "US")
            .add("boston", "Boston", "US")
            .build();
    PhraseMatcher matcher = PhraseMatcher.builder(towns).build();
    for (Overlaps overlaps : Overlaps.values()) {
      assertEquals(
          List.of("GB", "US"),
          matcher.findAll("Boston", overlaps).stream().map(PhraseMatch::type).toList());
    }
    StringWriter written = new StringWriter();
    matcher
        .rewrite(
            new StringReader("Boston"),
            Overlaps.LEFTMOST_LONGEST,
            Template.parse("{label}: {type}"))
        .transferTo(written);
    assertEquals("Boston: GB US", written.toString());
  }

  public void testARemovedEntryIsNoLongerListedAsSkipped() {
    PhraseDictionary entries =
        PhraseDictionary.builder().add("!!!").add("a").add("b").add("c").build();
    LiveDictionary<TokenDictionary> live =
        TokenDictionary.builder(entries, new StandardAnalyzer()).lenient(true).buildLive();
    assertEquals(1, live.get().skipped().size());
    assertEquals(1, live.remove("!!!"));
    assertEquals(List.of(), live.get().skipped());
  }

  public void testTheDotOfATitleEndsNoSentence() {
    PhraseMatcher names =
        PhraseMatcher.builder(PhraseDictionary.builder().add("Lincoln").build())
            .wholeNames(true)
            .build();
    for (String title : List.of("Dr.", "Prof.", "Gov.", "Capt.")) {
      assertEquals(title, List.of(), names.findAll("We met " + title + " Lincoln", Overlaps.ALL));
    }
    assertEquals(1, names.findAll("We met Tom. Lincoln was next", Overlaps.ALL).size());
  }
}
