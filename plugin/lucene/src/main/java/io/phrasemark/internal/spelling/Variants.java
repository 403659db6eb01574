package io.phrasemark.internal.spelling;

import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import java.util.ArrayList;
import java.util.List;

/** Expands a phrase into what is compiled for it, by a use's rules. */
public record Variants(boolean loose, boolean plurals) {
  /** Takes one way to write a phrase. */
  public interface Sink {
    /** Takes a text, and whether its last word is in the other number. */
    void add(String text, boolean inflected);
  }

  /** Returns the expansion that some rules ask for. */
  public static Variants of(Rules rules) {
    return new Variants(
        rules.get(Rule.LOOSE_SPELLING), rules.get(Rule.PLURALS) == Rule.Plurals.ENGLISH);
  }

  /** Gives out the phrase itself, then its other spellings, and then each in the other number. */
  public void expand(String phrase, Sink sink) {
    List<String> spellings = loose ? LooseSpellings.of(phrase) : List.of(phrase);
    for (String spelling : spellings) {
      sink.add(spelling, false);
    }
    if (plurals) {
      spellings.forEach(
          spelling -> EnglishPlurals.otherNumber(spelling).forEach(other -> sink.add(other, true)));
    }
  }

  /** Returns all that {@link #expand} gives out. */
  public List<String> all(String phrase) {
    List<String> all = new ArrayList<>();
    expand(phrase, (text, inflected) -> all.add(text));
    return all;
  }
}
