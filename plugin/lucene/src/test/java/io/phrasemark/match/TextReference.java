package io.phrasemark.match;

import io.phrasemark.dictionary.PhraseDictionary;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Matches text by trying every entry on every span, and makes random cases that are rich in hits.
 */
public record TextReference(PhraseDictionary dictionary, MatchMode match, boolean ignoreCase) {
  private static final List<List<String>> ALPHABETS =
      List.of(
          List.of("a"),
          List.of("a", "b"),
          List.of("a", "b", " "),
          List.of("a", "A", "b", " ", "-", "1"),
          List.of("a", " ", "\n", "\u00A0", "."),
          List.of("e", "\u00E9", "\u00C9", "\u0301", "\u0323", " "),
          List.of("\uD801\uDC00", "\uD801\uDC28", "\uD83D\uDE00", "a", " ", "\uD842\uDFB7"),
          List.of("\u4E2D", "\u3042", "\u0E01", "\u0E31", "a", " "),
          List.of("\u1112", "\u1161", "\u11AB", "\uD558", "\uD55C", " "),
          List.of("\u0958", "\u0915", "\u093C", "\u212A", "k", "\u0130", "i", " "));
  private static final Pattern SPACES = Pattern.compile("\\p{IsWhite_Space}+");
  private static final Pattern COMBINING = Pattern.compile("[\\p{M}\u1161\u11AB]");
  private static final Pattern WORD_PART =
      Pattern.compile("[\\p{L}\\p{Nd}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsThai}]]");

  private record Hit(int start, int end, int entry) implements BruteForce.Span {}

  public static List<String> randomAlphabet(Random random) {
    return ALPHABETS.get(random.nextInt(ALPHABETS.size()));
  }

  public static String randomText(Random random, List<String> alphabet, int maxLength) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxLength + 1); i > 0; i--) {
      text.append(alphabet.get(random.nextInt(alphabet.size())));
    }
    return text.toString();
  }

  /** Returns a phrase that starts with neither white space nor a mark. */
  public static String randomPhrase(Random random, List<String> alphabet, int maxLength) {
    while (true) {
      String phrase = randomText(random, alphabet, maxLength);
      if (!phrase.isEmpty() && !is(SPACES, phrase, 0) && !is(COMBINING, phrase, 0)) {
        return phrase;
      }
    }
  }

  public static TextReference random(Random random, List<String> alphabet) {
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    int maxLength = alphabet.size() == 1 ? 40 : 5;
    for (int i = 1 + random.nextInt(alphabet.size() == 1 ? 60 : 12); i > 0; i--) {
      String label = "XYZ".substring(random.nextInt(4));
      entries.add(randomPhrase(random, alphabet, maxLength), label, "T" + random.nextInt(2));
    }
    MatchMode match = random.nextBoolean() ? MatchMode.WORDS : MatchMode.SUBSTRING;
    return new TextReference(entries.build(), match, random.nextBoolean());
  }

  public PhraseMatcher matcher() {
    return PhraseMatcher.builder(dictionary).match(match).ignoreCase(ignoreCase).build();
  }

  public List<PhraseMatch> find(String text, Overlaps overlaps) {
    return find(text, overlaps, entry -> true);
  }

  public List<PhraseMatch> find(String text, Overlaps overlaps, IntPredicate isOn) {
    List<PhraseMatch> matches = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Hit hit : BruteForce.keep(occurrences(text, isOn), overlaps)) {
      String label = dictionary.label(hit.entry);
      if (seen.add(List.of(hit.start, hit.end, label, dictionary.type(hit.entry)))) {
        matches.add(
            new PhraseMatch(hit.start, hit.end, hit.entry, label, dictionary.type(hit.entry)));
      }
    }
    return matches;
  }

  private List<Hit> occurrences(String text, IntPredicate isOn) {
    List<String> phrases = new ArrayList<>();
    for (int entry = 0; entry < dictionary.size(); entry++) {
      String phrase = canonical(dictionary.phrase(entry));
      phrases.add(match == MatchMode.WORDS ? phrase.strip() : phrase);
    }
    int longest = phrases.stream().mapToInt(String::length).max().orElse(0);
    List<Hit> hits = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      for (int end = start + 1; end <= text.length() && isEdge(text, start); end++) {
        if (!isEdge(text, end)) {
          continue;
        }
        String span = canonical(text.substring(start, end));
        for (int entry = 0; entry < phrases.size(); entry++) {
          if (span.equals(phrases.get(entry)) && isOn.test(entry)) {
            hits.add(new Hit(start, end, entry));
          }
        }
        if (span.length() > longest) {
          break;
        }
      }
    }
    return hits;
  }

  private String canonical(String text) {
    String spaced =
        match == MatchMode.WORDS
            ? SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ")
            : text;
    StringBuilder folded = new StringBuilder();
    spaced
        .codePoints()
        .map(c -> ignoreCase && c != 0x130 ? Character.toLowerCase(c) : c)
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }

  private boolean isEdge(String text, int at) {
    if (at == 0 || at == text.length()) {
      return true;
    }
    if (Character.isLowSurrogate(text.charAt(at))) {
      return false;
    }
    int base = text.offsetByCodePoints(at, -1);
    while (base > 0 && is(COMBINING, text, base)) {
      base = text.offsetByCodePoints(base, -1);
    }
    boolean afterWord = is(WORD_PART, text, base) && !is(COMBINING, text, base);
    return match == MatchMode.SUBSTRING
        || !(is(COMBINING, text, at) || (afterWord && is(WORD_PART, text, at)));
  }

  private static boolean is(Pattern pattern, String text, int at) {
    return pattern.matcher(Character.toString(text.codePointAt(at))).matches();
  }
}
