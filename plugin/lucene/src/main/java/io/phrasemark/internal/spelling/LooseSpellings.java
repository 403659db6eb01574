package io.phrasemark.internal.spelling;

import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.internal.text.Punctuation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The spellings of a phrase with and without the dots of abbreviations, the spaces between
 * initials, and the hyphens between letters and digits.
 *
 * <p>Each such place has a tight form and one or more loose ones. Up to two places vary each on its
 * own. More vary together, or a list of product codes would grow sixteenfold.
 */
final class LooseSpellings {
  private static final int MAX_FREE_PLACES = 2;

  private static final String START = "(?<![\\p{L}\\p{M}\\p{N}'’])";
  private static final String END = "(?![\\p{L}\\p{M}\\p{N}'’])";
  private static final Pattern PLACE =
      Pattern.compile(
          START
              + "(?:(?<initials>\\p{L}(?:\\. ?\\p{L}){1,7}"
              + END
              + "\\.?|\\p{Lu}(?: \\p{Lu}){1,7}"
              + END
              + "(?!\\.))"
              + "|(?<word>\\p{L}{1,6})"
              + END
              + "(?<dot>\\.(?= |$))?)"
              + "|(?<hyphen>(?<=\\p{L})[-‐‑–]?(?=\\d)|(?<=\\d)[-‐‑–]?(?=\\p{L}))");

  /** Without its last dot, "A. I." would be found in "plan A. I think". */
  private static final Pattern SPACED_INITIAL = Pattern.compile("(?s).*\\. \\p{L}\\.");

  /** The longest word whose dot is taken for an abbreviation's, and the longest acronym. */
  private static final int SHORT = 4;

  /** A stretch of the phrase, and what may stand there, from tight to loose. */
  private record Place(int start, int end, List<String> forms) {}

  private LooseSpellings() {}

  /** Returns the distinct spellings, the phrase itself first. */
  static List<String> of(String phrase) {
    List<Place> places = places(phrase);
    if (places.isEmpty()) {
      return List.of(phrase);
    }
    Set<String> spellings = new LinkedHashSet<>(List.of(phrase));
    int styles = places.stream().mapToInt(place -> place.forms.size()).max().orElseThrow();
    for (int first = 0; first < styles; first++) {
      for (int others = 0; others < styles; others++) {
        if (others == first || places.size() == MAX_FREE_PLACES) {
          spellings.add(spell(phrase, places, first, others));
        }
      }
    }
    // A text that ends its sentence there, or that a tokenizer has been over, lacks the last dot.
    List.copyOf(spellings).stream()
        .filter(
            spelling ->
                spelling.endsWith(".") && places.get(places.size() - 1).end == phrase.length())
        .filter(spelling -> spelling.equals(phrase) || !SPACED_INITIAL.matcher(spelling).matches())
        .forEach(spelling -> spellings.add(spelling.substring(0, spelling.length() - 1)));
    return List.copyOf(spellings);
  }

  private static String spell(String phrase, List<Place> places, int firstStyle, int otherStyle) {
    StringBuilder spelling = new StringBuilder();
    int done = 0;
    int style = firstStyle;
    for (Place place : places) {
      spelling
          .append(phrase, done, place.start)
          .append(place.forms.get(Math.min(style, place.forms.size() - 1)));
      done = place.end;
      style = otherStyle;
    }
    return spelling.append(phrase, done, phrase.length()).toString();
  }

  private static List<Place> places(String phrase) {
    List<Place> places = new ArrayList<>();
    for (Matcher found = PLACE.matcher(phrase); found.find(); ) {
      List<String> forms;
      if (found.group("initials") != null) {
        forms = ofInitials(found.group().replaceAll("[. ]", ""), true);
      } else if (found.group("word") != null) {
        forms = ofWord(phrase, found);
      } else {
        // A script without spaces has no hyphens before its digits either.
        boolean spaced =
            Chars.isWordPart(phrase.codePointBefore(found.start()))
                && Chars.isWordPart(phrase.codePointAt(found.end()));
        forms = spaced ? List.of("", "-") : List.of();
      }
      if (!forms.isEmpty()) {
        places.add(new Place(found.start(), found.end(), forms));
      }
    }
    return places;
  }

  /** Small letters are not run together, which would make "am" of "a.m.". */
  private static List<String> ofInitials(String letters, boolean writtenApart) {
    List<String> each = letters.codePoints().mapToObj(Character::toString).toList();
    List<String> forms = new ArrayList<>();
    if (isCapitals(letters)) {
      forms.add(letters);
    }
    forms.add(String.join(".", each) + ".");
    forms.add(String.join(". ", each) + ".");
    if (writtenApart) {
      forms.add(String.join(" ", each));
    }
    return forms;
  }

  private static List<String> ofWord(String phrase, Matcher found) {
    String word = found.group("word");
    if (Letters.count(word.codePointAt(0)) == 0) {
      return List.of();
    }
    List<String> dotted = List.of(word, word + ".");
    if (found.group("dot") != null) {
      return word.length() <= SHORT || Punctuation.isAbbreviation(word) ? dotted : List.of();
    }
    int end = found.end();
    boolean beforeWord = end + 1 < phrase.length() && phrase.charAt(end) == ' ';
    if (word.length() == 1) {
      // The C of "vitamin C deficiency" is no initial, but the E of "E coli" is.
      boolean isInitial =
          beforeWord
              && isCapitals(word)
              && (found.start() == 0 || Letters.isCapital(phrase.codePointAt(end + 1)));
      return isInitial ? dotted : List.of();
    }
    boolean mayHaveDot = beforeWord && Punctuation.isAbbreviation(word);
    boolean standsAlone =
        (found.start() == 0 || phrase.charAt(found.start() - 1) == ' ')
            && (beforeWord || end == phrase.length());
    if (word.length() <= SHORT && isCapitals(word) && standsAlone) {
      List<String> forms = ofInitials(word, false);
      if (mayHaveDot) {
        forms.add(word + ".");
      }
      return forms;
    }
    return mayHaveDot ? dotted : List.of();
  }

  private static boolean isCapitals(String letters) {
    return letters.codePoints().allMatch(Letters::isCapital);
  }
}
