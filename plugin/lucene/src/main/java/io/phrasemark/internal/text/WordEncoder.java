package io.phrasemark.internal.text;

import io.phrasemark.automaton.DenseRows;
import io.phrasemark.automaton.Walker;
import io.phrasemark.match.MatchMode;

/**
 * {@link MatchMode#WORDS}: the text in NFC, with each run of white space as one space.
 *
 * <p>A symbol is a UTF-16 unit and a bit that says whether it is joined to the one before, with no
 * word edge between them. A phrase's first symbol is not joined, so the automaton only ever finds
 * hits that start at an edge. Whether one ends at an edge shows in the next symbol, which is why a
 * block is followed by one symbol of look-ahead.
 */
public final class WordEncoder implements Encoder {
  private static final int MAX_SPACE_RUN = 1024;

  private static final int JOINED = 1;
  private static final int UNIT = Character.MAX_VALUE << 1;

  /** In no phrase: stands for the end of the text, and for white space beyond the longest run. */
  private static final int BREAK = UNIT + 2;

  // A character's table entry is its unit and these flags. WORD_PART shares a bit with JOINED, so
  // that the entries of two neighbours give the second one's symbol in one AND.
  private static final int WORD_PART = JOINED;
  private static final int SPACE = BREAK << 1;
  private static final int NOT_PLAIN = BREAK << 2;

  /** A cluster, the code point that ends it, and the character before it. */
  private static final int LOOK_AHEAD = Composer.MAX_CLUSTER + 3;

  /** NFC makes a cluster at most three times as long. */
  private static final int MAX_PLAIN_SYMBOLS = Walker.BLOCK - 3 * Composer.MAX_CLUSTER - 1;

  private static final class Exact {
    static final int[] TABLE = table(false);
  }

  private static final class Folded {
    static final int[] TABLE = table(true);
  }

  private final boolean ignoreCase;
  private final int[] table;
  private final int[] symbols = new int[Walker.BLOCK + 1];
  private final Shifts shifts = new Shifts();
  private final Composer composer = new Composer();

  /** The position of {@code symbols[0]}. */
  private long blockStart;

  /** Symbols encoded, the look-ahead included. */
  private int size;

  private long nextOffset;

  /** The flags of the last symbol; a mark has those of its base. */
  private int previous;

  private int spaceRun;
  private boolean finished;

  WordEncoder(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    this.table = ignoreCase ? Folded.TABLE : Exact.TABLE;
  }

  private static int[] table(boolean ignoreCase) {
    int[] table = new int[Character.MAX_VALUE + 1];
    for (int c = 0; c < table.length; c++) {
      if (Chars.isSpace(c)) {
        table[c] = ' ' << 1 | SPACE;
      } else if (Chars.isPlain((char) c)) {
        int unit = ignoreCase ? Chars.fold((char) c) : c;
        table[c] = unit << 1 | (Chars.isWordPart(c) ? WORD_PART : 0);
      } else {
        table[c] = NOT_PLAIN;
      }
    }
    return table;
  }

  @Override
  public void reset() {
    shifts.reset();
    blockStart = 0;
    size = 0;
    nextOffset = 0;
    previous = 0;
    finished = false;
  }

  @Override
  public int nextBlock(TextWindow window) {
    if (size > 1) {
      blockStart += size - 1;
      symbols[0] = symbols[size - 1];
      size = 1;
    }
    char[] chars = window.chars;
    int limit = window.ended ? window.length : window.length - LOOK_AHEAD;
    int at = window.index(nextOffset);
    while (at < limit && size < MAX_PLAIN_SYMBOLS) {
      int end = encodePlain(chars, at, Math.min(limit, at + MAX_PLAIN_SYMBOLS - size));
      boolean more = end < window.length;
      if (end > at && more && (previous & SPACE) == 0 && combinesAt(window, end)) {
        // The last character was the base of a cluster after all.
        size--;
        at = encodeCluster(window, end - 1, symbols[size] & JOINED);
      } else if (end > at) {
        at = end;
      } else if ((table[chars[at]] & SPACE) != 0) {
        at = skipSpaces(window, at, limit);
      } else {
        at = encodeCluster(window, at, previous & WORD_PART);
      }
      shifts.tie(blockStart + size, window.base + at);
    }
    nextOffset = window.base + at;
    if (window.ended && at == window.length && !finished) {
      symbols[size++] = BREAK;
      finished = true;
    }
    return Math.max(size - 1, 0);
  }

  /** Encodes up to a character that is not plain or a second space, and returns where that is. */
  private int encodePlain(char[] chars, int from, int to) {
    int[] table = this.table;
    int[] symbols = this.symbols;
    int shift = size - from;
    int last = previous;
    int at = from;
    for (; at < to; at++) {
      int entry = table[chars[at]];
      int symbol = entry & (last | UNIT | NOT_PLAIN);
      if (symbol >= BREAK) {
        break;
      }
      symbols[at + shift] = symbol;
      last = entry;
    }
    if (at > from) {
      size = at + shift;
      previous = last;
      spaceRun = 1;
    }
    return at;
  }

  private boolean combinesAt(TextWindow window, int at) {
    return (table[window.chars[at]] & NOT_PLAIN) != 0
        && Chars.isCombining(Character.codePointAt(window.chars, at, window.length));
  }

  private int skipSpaces(TextWindow window, int from, int limit) {
    if (spaceRun == MAX_SPACE_RUN) {
      symbols[size++] = BREAK;
      spaceRun = 1;
      return from + 1;
    }
    int at = from;
    for (; at < limit && spaceRun < MAX_SPACE_RUN && (table[window.chars[at]] & SPACE) != 0; at++) {
      spaceRun++;
    }
    return at;
  }

  /** Encodes one cluster, inside which there is no edge, and returns its end. */
  private int encodeCluster(TextWindow window, int from, int afterWordPart) {
    int to = Composer.clusterEnd(window.chars, from, window.length);
    String cluster = composer.compose(window.chars, from, to);
    int base = cluster.codePointAt(0);
    int joined;
    if (Chars.isCombining(base)) {
      joined = JOINED;
      previous = afterWordPart;
    } else {
      previous = isWordPart(base) ? WORD_PART : 0;
      joined = previous & afterWordPart;
    }
    long clusterStart = blockStart + size;
    for (int i = 0; i < cluster.length(); ) {
      int c = cluster.codePointAt(i);
      i += Character.charCount(c);
      int unit = ignoreCase ? Chars.foldCodePoint(c) : c;
      if (Character.isSupplementaryCodePoint(unit)) {
        symbols[size++] = Character.highSurrogate(unit) << 1 | joined;
        symbols[size++] = Character.lowSurrogate(unit) << 1 | JOINED;
      } else {
        symbols[size++] = unit << 1 | joined;
      }
      joined = JOINED;
    }
    // Where NFC has made the cluster longer, its offsets must still lie inside it.
    for (int i = to - from; i < cluster.length(); i++) {
      shifts.tie(clusterStart + i, window.base + to - 1);
    }
    return to;
  }

  private boolean isWordPart(int c) {
    return c < table.length ? (table[c] & WORD_PART) != 0 : Chars.isWordPart(c);
  }

  @Override
  public int symbol(int index) {
    return symbols[index];
  }

  @Override
  public int walk(Walker walker, DenseRows rows, int state) {
    return walker.walk(rows, state, symbols, 0, size - 1);
  }

  @Override
  public boolean mayEnd(int count) {
    return mayEndBefore(symbols[count]);
  }

  @Override
  public boolean mayEndBefore(int symbol) {
    return (symbol & JOINED) == 0;
  }

  @Override
  public long offset(long position) {
    return shifts.offset(position);
  }

  @Override
  public void forgetBefore(long position) {
    shifts.forgetBefore(position);
  }
}
