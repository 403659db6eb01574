package io.phrasemark.internal.spelling;

import io.phrasemark.internal.text.Folding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Puts a phrase's last word into the other number. It cannot know which endings a word really
 * takes, so it may give several; one that is no word finds nothing.
 */
final class EnglishPlurals {
  /** A word in capitals of up to so many letters is an acronym, whose plural has a small s. */
  private static final int MAX_ACRONYM = 5;

  /** Shorter words are not inflected, or "hi" would find "his". Acronyms may be one shorter. */
  private static final int MIN_SINGULAR = 3;

  /** Shorter words that end in s mostly only look like plurals, as "news" does. */
  private static final int MIN_PLURAL = 5;

  /** Whole words, each singular before its plural. */
  private static final List<String> IRREGULAR =
      List.of(
          ("alga algae antenna antennae appendix appendices bacterium bacteria cactus cacti criterion criteria curriculum curricula"
                  + " formula formulae fungus fungi genus genera index indices larva larvae lens lenses louse lice matrix matrices"
                  + " mouse mice nucleus nuclei ox oxen person people phenomenon phenomena quiz quizzes radius radii spectrum spectra"
                  + " stimulus stimuli stratum strata vertebra vertebrae vertex vertices woman women self selves shelf shelves")
              .split(" ", -1));

  /** The same for words that also end compounds, as in chairman and bookshelf. */
  private static final List<String> IRREGULAR_ENDINGS =
      List.of(
          ("calf calves child children elf elves foot feet goose geese half halves hoof hooves knife knives leaf leaves life lives"
                  + " loaf loaves man men scarf scarves thief thieves tooth teeth wife wives wolf wolves")
              .split(" ", -1));

  private static final Pattern TAKES_ES = Pattern.compile(".*(?:ss|us|as|x|z|ch|sh)");
  private static final Pattern LOSES_ES =
      Pattern.compile(".{2,}(?:ss|us|x|zz|ch|sh|o)es|buses|gases");

  private EnglishPlurals() {}

  /** Returns the phrase with each other form of its last word, if that is in English letters. */
  static List<String> otherNumber(String phrase) {
    int start = phrase.length();
    while (start > 0 && Character.isLetter(phrase.charAt(start - 1))) {
      start--;
    }
    String word = phrase.substring(start);
    if (word.length() < 2
        || word.charAt(word.length() - 1) > 'z'
        || (start > 0
            && Folding.isApostrophe(phrase.charAt(start - 1))
            && word.length() < MIN_SINGULAR)) {
      return List.of();
    }
    boolean endsInCapital = Character.isUpperCase(word.charAt(word.length() - 1));
    if (endsInCapital
        && (word.length() <= MAX_ACRONYM || word.chars().anyMatch(Character::isLowerCase))) {
      return List.of(phrase + "s");
    }
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.length() != word.length()) {
      return List.of();
    }
    List<String> others = new ArrayList<>();
    for (String form : forms(lower, lower.equals(word))) {
      // What the two forms have in common keeps its case.
      int common = Arrays.mismatch(lower.toCharArray(), form.toCharArray());
      String ending = form.substring(common);
      others.add(
          phrase.substring(0, start + common)
              + (endsInCapital ? ending.toUpperCase(Locale.ROOT) : ending));
    }
    return others;
  }

  private static Set<String> forms(String word, boolean inLowerCase) {
    Set<String> forms = new LinkedHashSet<>();
    int irregular = IRREGULAR.indexOf(word);
    // The two of a pair differ in the lowest bit of their places.
    if (irregular >= 0 && (irregular % 2 == 0 || inLowerCase)) {
      forms.add(IRREGULAR.get(irregular ^ 1));
    }
    for (int i = 0; i < IRREGULAR_ENDINGS.size(); i += inLowerCase ? 1 : 2) {
      String ending = IRREGULAR_ENDINGS.get(i);
      // Ramen and omens are no compounds.
      if (word.equals(ending)
          || (word.endsWith(ending) && word.length() >= ending.length() + MIN_SINGULAR)) {
        forms.add(without(ending.length(), word) + IRREGULAR_ENDINGS.get(i ^ 1));
      }
    }
    if (word.length() >= MIN_SINGULAR) {
      addPlurals(word, forms);
    }
    if (inLowerCase && word.length() >= MIN_PLURAL && irregular < 0) {
      addSingulars(word, forms);
    }
    return forms;
  }

  private static void addPlurals(String word, Set<String> forms) {
    boolean afterConsonant = "aeiou".indexOf(word.charAt(word.length() - 2)) < 0;
    if (word.endsWith("sis") || word.endsWith("xis")) {
      forms.add(without(2, word) + "es");
    } else if (TAKES_ES.matcher(word).matches()) {
      forms.add(word + "es");
    } else if (word.endsWith("y") && afterConsonant) {
      forms.add(without(1, word) + "ies");
    } else if (!word.endsWith("s")) {
      forms.add(word + "s");
    }
    // Stomachs and churches, photos and tomatoes.
    if (word.endsWith("ch")) {
      forms.add(word + "s");
    } else if (word.endsWith("o") && afterConsonant) {
      forms.add(word + "es");
    }
  }

  private static void addSingulars(String word, Set<String> forms) {
    if (!word.endsWith("s") || word.endsWith("ss") || word.endsWith("us") || word.endsWith("is")) {
      return;
    }
    forms.add(without(1, word));
    if (word.endsWith("ies")) {
      forms.add(without(3, word) + "y");
    } else if (word.endsWith("ses")) {
      forms.add(without(2, word) + "is");
    }
    if (LOSES_ES.matcher(word).matches()) {
      forms.add(without(2, word));
    }
  }

  private static String without(int lastLetters, String word) {
    return word.substring(0, word.length() - lastLetters);
  }
}
