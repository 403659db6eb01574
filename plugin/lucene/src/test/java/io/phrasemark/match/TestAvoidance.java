package io.phrasemark.match;

import io.phrasemark.dictionary.PhraseDictionary;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestAvoidance extends LuceneTestCase {
  private static final List<List<String>> ALPHABETS =
      List.of(
          List.of("a"),
          List.of("0", "1"),
          List.of("a", "A", "b"),
          List.of("-", "."),
          List.of("-", " "),
          List.of("\u4E2D", "\uD83D\uDE00"),
          List.of("\u2ADC", "\u2ADD"),
          List.of("\u0958", "-"),
          List.of("\uD801\uDC00", "\uD801\uDC28"));

  /** Phrases have at most three letters, so a text this long repeats a pair, and can be pumped. */
  private static final int LONG_ENOUGH = 12;

  public void testAgreesWithBruteForce() {
    int endless = 0;
    int rounds = atLeast(600);
    for (int round = 0; round < rounds; round++) {
      List<String> alphabet = ALPHABETS.get(round % ALPHABETS.size());
      PhraseDictionary.Builder entries = PhraseDictionary.builder();
      for (int i = 1 + random().nextInt(10); i > 0; i--) {
        entries.add(TextReference.randomPhrase(random(), alphabet, 3));
      }
      MatchMode match = random().nextBoolean() ? MatchMode.WORDS : MatchMode.SUBSTRING;
      TextReference source = new TextReference(entries.build(), match, random().nextBoolean());
      CountingCase c = CountingCase.of(random(), alphabet, source);
      Avoidance found = Avoidance.of(c.matcher(), String.join("", alphabet));
      String example = found.prefix() + found.cycle();
      assertTrue(example.codePoints().mapToObj(Character::toString).allMatch(alphabet::contains));
      for (int repeats = 0; repeats < 6; repeats++) {
        String text = found.prefix() + found.cycle().repeat(repeats);
        assertEquals(text, List.of(), c.hits(text, Overlaps.ALL));
      }
      if (found.isEndless()) {
        endless++;
      } else {
        assertEquals(example.codePointCount(0, example.length()), longestAfter(c, "", 0));
      }
    }
    assertTrue(endless > rounds / 10 && endless < rounds * 9 / 10);
  }

  /** Returns the length of the longest text with a given start and no hit. */
  private static int longestAfter(CountingCase c, String start, int length) {
    List<PhraseMatch> hits = c.hits(start, Overlaps.ALL);
    int longest = hits.isEmpty() ? length : -1;
    // A later letter can undo a hit only by joining the word that it ends.
    if (length < LONG_ENOUGH && hits.stream().allMatch(hit -> hit.end() == start.length())) {
      for (String letter : c.alphabet()) {
        longest = Math.max(longest, longestAfter(c, start + letter, length + 1));
      }
    }
    return longest;
  }

  public void testWorkedCases() {
    assertTrue(Avoidance.of(CountingCase.substrings("011", "11", "00000"), "01").isEndless());
    assertEquals(
        new Avoidance("10000", ""),
        Avoidance.of(CountingCase.substrings("01", "11", "00000"), "01"));
    assertEquals(new Avoidance("", "A"), Avoidance.of(CountingCase.substrings("a"), "aA"));
    PhraseMatcher anyCase = CountingCase.builder("a").match(MatchMode.SUBSTRING).build();
    assertEquals(new Avoidance("", ""), Avoidance.of(anyCase, "aA"));
    assertEquals(
        new Avoidance("aaaa", "a"), Avoidance.of(CountingCase.builder("a", "aaa").build(), "a"));
  }

  public void testLongPath() {
    assertEquals(
        new Avoidance("a".repeat(4095), ""),
        Avoidance.of(CountingCase.substrings("a".repeat(4096)), "a"));
  }

  public void testRefusals() {
    PhraseMatcher words = CountingCase.builder("e", "\u093C").build();
    assertRefused(words, "", "empty");
    assertRefused(words, "a\uD801", "U+D801");
    assertRefused(words, "e\u0301", "U+0301");
    assertRefused(words, "\u0958", "U+0958");
    assertTrue(Avoidance.of(CountingCase.substrings("e"), "e\u0301").isEndless());
  }

  private static void assertRefused(PhraseMatcher matcher, String alphabet, String cause) {
    String message =
        expectThrows(IllegalArgumentException.class, () -> Avoidance.of(matcher, alphabet))
            .getMessage();
    assertTrue(message, message.contains(cause));
  }
}
