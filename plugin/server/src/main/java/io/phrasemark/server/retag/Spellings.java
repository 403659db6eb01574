package io.phrasemark.server.retag;

import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Folding;
import io.phrasemark.match.Fold;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The inverse of {@link Skeleton}: the code points that can stand for some letters in a text. */
final class Spellings {
  /** About a megabyte for each set of folds in use, made when first needed. */
  private static final Map<Set<Fold>, Spellings> BY_FOLDS = new ConcurrentHashMap<>();

  /**
   * A code point and what it spells.
   *
   * @param isPart whether it spells more than this, in other words or between them
   */
  record Spelling(int codePoint, String letters, String marks, boolean isPart) {}

  private final Set<Fold> folds;
  private final Map<Integer, List<Spelling>> byFirstLetter = new HashMap<>();
  private final BitSet silent = new BitSet();

  private Spellings(Set<Fold> folds) {
    this.folds = folds;
    boolean skipsInvisible = folds.contains(Fold.INVISIBLE);
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (Chars.isCombining(c) || (skipsInvisible && Folding.isHyphen(c))) {
        silent.set(c);
      }
      if (mayFold(c)) {
        add(c, Skeleton.of(Character.toString(c), folds));
      }
    }
  }

  static Spellings under(Set<Fold> folds) {
    return BY_FOLDS.computeIfAbsent(Set.copyOf(folds), Spellings::new);
  }

  /** Spares the work for the many code points that are unassigned, or plain ideographs. */
  private static boolean mayFold(int c) {
    return switch (Character.getType(c)) {
      case Character.UNASSIGNED, Character.PRIVATE_USE, Character.SURROGATE -> false;
      default ->
          !Character.isIdeographic(c)
              || !Normalizer.isNormalized(Character.toString(c), Normalizer.Form.NFKD);
    };
  }

  private void add(int c, Skeleton skeleton) {
    String letters = skeleton.letters();
    if (letters.isEmpty()) {
      silent.set(c);
      return;
    }
    List<String> parts = skeleton.words().stream().map(Skeleton.Word::letters).toList();
    if (letters.codePointCount(0, letters.length()) > 1 && !parts.equals(List.of(letters))) {
      parts.forEach(part -> add(new Spelling(c, part, skeleton.marks(), true)));
    } else if (!letters.equals(Character.toString(c))) {
      add(new Spelling(c, letters, skeleton.marks(), false));
    }
  }

  private void add(Spelling spelling) {
    int first = spelling.letters().codePointAt(0);
    byFirstLetter.computeIfAbsent(first, letter -> new ArrayList<>(1)).add(spelling);
  }

  /** Returns the ways to spell a word from an index on, given the marks that its phrase has. */
  List<Spelling> at(String letters, int index, String marks) {
    int letter = letters.codePointAt(index);
    List<Spelling> found = new ArrayList<>();
    found.add(new Spelling(letter, Character.toString(letter), "", false));
    for (Spelling spelling : byFirstLetter.getOrDefault(letter, List.of())) {
      // Accents that are folded away are in no skeleton.
      if (letters.startsWith(spelling.letters(), index)
          && spelling.marks().codePoints().allMatch(mark -> mayHave(mark, marks))) {
        found.add(spelling);
      }
    }
    return found;
  }

  private boolean mayHave(int mark, String marks) {
    return marks.indexOf(mark) >= 0
        || (folds.contains(Fold.ACCENTS) && Character.getType(mark) == Character.NON_SPACING_MARK);
  }

  /**
   * Returns the unbroken ranges around some letters in which no code point is silent. Silent are
   * those that may stand within a word and spell no letter of it.
   */
  BitSet audibleAround(BitSet letters) {
    BitSet audible = new BitSet();
    letters.stream()
        .filter(c -> !silent.get(c))
        .forEach(
            c -> {
              int next = silent.nextSetBit(c);
              audible.set(
                  Math.max(' ', silent.previousSetBit(c) + 1),
                  next < 0 ? Character.MAX_CODE_POINT + 1 : next);
            });
    return audible;
  }
}
