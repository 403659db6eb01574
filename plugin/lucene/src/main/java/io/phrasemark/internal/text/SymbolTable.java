package io.phrasemark.internal.text;

import io.phrasemark.automaton.Automaton;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * For each UTF-16 unit, the symbol that an encoding gives it, unless that depends on its
 * neighbours.
 *
 * <p>An entry is the folded unit, shifted like a symbol, and some flags. {@link #WORD_PART} shares
 * its bit with {@link Automaton#JOINED}, so that ANDing the entries of two neighbours tells whether
 * the second is joined to the first, and whether both are {@link #SPACE}.
 */
final class SymbolTable {
  static final int WORD_PART = Automaton.JOINED;
  static final int UNIT = Character.MAX_VALUE << 1;

  /** In no phrase: stands for the end of the text, and for too long a run of skipped characters. */
  static final int BREAK = UNIT + 2;

  static final int SPACE = BREAK << 1;

  /** The unit needs a look at its cluster or its neighbours. */
  static final int SPECIAL = BREAK << 2;

  /** Soft, since requests may ask for any of a hundred encodings, and each takes 256 KB. */
  private static final Map<Encoding, SoftReference<int[]>> TABLES = new ConcurrentHashMap<>();

  private SymbolTable() {}

  /** Returns the table, which nobody may change. */
  static int[] of(Encoding encoding) {
    SoftReference<int[]> known = TABLES.get(encoding);
    int[] table = known == null ? null : known.get();
    if (table == null) {
      table = build(encoding);
      TABLES.put(encoding, new SoftReference<>(table));
    }
    return table;
  }

  private static int[] build(Encoding encoding) {
    Folding folding = encoding.folding();
    Neighbours neighbours = new Neighbours(encoding);
    int[] table = new int[Character.MAX_VALUE + 1];
    for (int c = 0; c < table.length; c++) {
      int special = neighbours.matterTo(c) ? SPECIAL : 0;
      if (encoding.words() && Chars.isSpace(c)) {
        table[c] = ' ' << 1 | SPACE | special;
      } else if (special != 0 || !Chars.isPlain((char) c)) {
        table[c] = SPECIAL;
      } else {
        table[c] = entry(c, folding.apply(Character.toString(c)), neighbours);
      }
    }
    return table;
  }

  private static int entry(int written, String folded, Neighbours neighbours) {
    if (folded.length() != 1
        || Chars.isCombining(folded.charAt(0))
        || neighbours.matterTo(folded.charAt(0))) {
      return SPECIAL;
    }
    boolean wordPart = neighbours.isWordPart(folded.charAt(0)) && !Chars.isSign(written);
    return folded.charAt(0) << 1 | (wordPart ? WORD_PART : 0);
  }
}
