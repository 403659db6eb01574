package io.phrasemark.server.retag;

import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Folding;
import io.phrasemark.match.Fold;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A text with less to tell it by than any matcher sees: folded, in one case, decomposed, and with
 * its marks set aside. Texts that match each other have the same letters.
 *
 * @param letters all that is not a mark, punctuation included
 */
record Skeleton(String letters, String marks) {
  /** A part of the letters that tokenizers keep together: a word, or one unspaced letter. */
  record Word(String letters, boolean hasEdges) {}

  /**
   * Folds each code point alone, so that a text's skeleton is those of its code points in a row.
   */
  static Skeleton of(String text, Set<Fold> folds) {
    Folding folding = new Folding(false, folds);
    StringBuilder letters = new StringBuilder();
    StringBuilder marks = new StringBuilder();
    for (int written : text.codePoints().toArray()) {
      String folded = folding.apply(Character.toString(written));
      // Case comes last but one, since a capital may have accents that its small letter lacks.
      for (int part : decomposed(folded)) {
        String small = Character.toString(Chars.foldCodePoint(part));
        for (int c : decomposed(folding.apply(small))) {
          (Chars.isCombining(c) ? marks : letters).appendCodePoint(Chars.foldCodePoint(c));
        }
      }
    }
    return new Skeleton(letters.toString(), marks.toString());
  }

  /** Returns the same with no folding but that of case. */
  static Skeleton of(String text) {
    return of(text, EnumSet.noneOf(Fold.class));
  }

  private static int[] decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().toArray();
  }

  List<Word> words() {
    List<Word> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= letters.length(); ) {
      int c = at < letters.length() ? letters.codePointAt(at) : ' ';
      int next = at + Character.charCount(c);
      if (!Chars.isWordPart(c)) {
        if (start < at) {
          words.add(new Word(letters.substring(start, at), true));
        }
        if (Character.isLetterOrDigit(c)) {
          words.add(new Word(letters.substring(at, next), false));
        }
        start = next;
      }
      at = next;
    }
    return words;
  }
}
