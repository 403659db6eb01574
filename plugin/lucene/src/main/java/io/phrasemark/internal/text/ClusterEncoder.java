package io.phrasemark.internal.text;

import static io.phrasemark.automaton.Automaton.JOINED;
import static io.phrasemark.internal.text.SymbolTable.BREAK;
import static io.phrasemark.internal.text.SymbolTable.SPACE;
import static io.phrasemark.internal.text.SymbolTable.SPECIAL;
import static io.phrasemark.internal.text.SymbolTable.UNIT;
import static io.phrasemark.internal.text.SymbolTable.WORD_PART;

import io.phrasemark.automaton.Walker;
import io.phrasemark.match.Fold;

/**
 * Whole words, or substrings with folding: the text in NFC and folded. For words, each run of white
 * space is one space.
 *
 * <p>Most characters are one symbol each, straight from the {@link SymbolTable}. The others are
 * taken a cluster at a time, and may give no symbol or several.
 */
final class ClusterEncoder implements Encoder {
  /** Bounds how much text one hit can span, and so the window. */
  private static final int MAX_SKIPPED_RUN = 1024;

  /** NFC makes a cluster at most three times as long. The end of the text takes one more symbol. */
  private static final int MAX_PLAIN_SYMBOLS =
      Walker.BLOCK - 3 * Clusters.MAX_LENGTH - Folding.MAX_GROWTH - 1;

  private final boolean words;
  private final boolean foldsForms;
  private final int lookAhead;
  private final int[] table;
  private final Neighbours neighbours;
  private final ClusterCache folded;
  private final int[] symbols = new int[Walker.BLOCK + 1];

  // By position, the offsets of the first and of the last unit that a symbol came from.
  private final Shifts firstUnits = new Shifts();
  private final Shifts lastUnits = new Shifts();

  /** The position of {@code symbols[0]}. */
  private long blockStart;

  /** Symbols encoded, the one after the block included. */
  private int size;

  private long nextOffset;

  /** The table's flags for the last symbol; a mark has those of its base. */
  private int previous;

  /** The characters that the last symbol stands for, with those skipped since. */
  private int run;

  private boolean endsText;

  ClusterEncoder(Encoding encoding, int lookAhead) {
    this.words = encoding.words();
    this.foldsForms = encoding.has(Fold.FORMS);
    // A cluster, a wrapped line with blanks on both sides, and the code points that end them.
    this.lookAhead = Math.max(lookAhead, Clusters.MAX_LENGTH + 2 * Neighbours.REACH + 8);
    this.table = SymbolTable.of(encoding);
    this.neighbours = new Neighbours(encoding);
    this.folded = new ClusterCache(encoding.folding());
  }

  @Override
  public void reset() {
    firstUnits.reset();
    lastUnits.reset();
    blockStart = 0;
    size = 0;
    nextOffset = 0;
    previous = 0;
    run = 0;
    endsText = false;
  }

  @Override
  public int nextBlock(TextWindow window) {
    if (size > 1) {
      blockStart += size - 1;
      symbols[0] = symbols[size - 1];
      size = 1;
    }
    int limit = window.length() - (window.ended() ? 0 : lookAhead);
    int at = window.index(nextOffset);
    while (at < limit && size < MAX_PLAIN_SYMBOLS) {
      int end = encodePlain(window.chars(), at, Math.min(limit, at + MAX_PLAIN_SYMBOLS - size));
      if (end == at) {
        at = encodeSpecial(window, at, limit);
      } else if (isBaseOfCluster(window, end - 1)) {
        previous = symbols[--size] & JOINED;
        at = encodeCluster(window, end - 1, neighbours.clusterEnd(window, end - 1));
      } else {
        at = end;
      }
      firstUnits.tie(blockStart + size, window.base() + at);
      lastUnits.tie(blockStart + size, window.base() + at);
    }
    nextOffset = window.base() + at;
    if (window.ended() && at == window.length() && !endsText) {
      symbols[size++] = BREAK;
      endsText = true;
    }
    return Math.max(size - 1, 0);
  }

  /** Encodes up to a special character or a second space, and returns where that is. */
  private int encodePlain(char[] chars, int from, int to) {
    int[] table = this.table;
    int[] symbols = this.symbols;
    int shift = size - from;
    int last = previous;
    int at = from;
    for (; at < to; at++) {
      int entry = table[chars[at]];
      // WORD_PART and SPACE survive only if the last entry had them too; SPECIAL always does.
      int symbol = entry & (last | UNIT | SPECIAL);
      if (symbol >= BREAK) {
        break;
      }
      symbols[at + shift] = symbol;
      last = entry;
    }
    if (at > from) {
      size = at + shift;
      previous = last;
      run = 1;
    }
    return at;
  }

  /** Returns whether a character that was encoded alone has more of its cluster after it. */
  private boolean isBaseOfCluster(TextWindow window, int at) {
    return at + 1 < window.length()
        && (table[window.chars()[at + 1]] & SPECIAL) != 0
        && (previous & SPACE) == 0
        && neighbours.clusterEnd(window, at) > at + 1;
  }

  private int encodeSpecial(TextWindow window, int at, int limit) {
    long offset = window.base() + at;
    long wrapEnd = neighbours.wrapEnd(window, offset);
    if (wrapEnd > offset) {
      int end = window.index(wrapEnd);
      return neighbours.keepsHyphen(window, offset, wrapEnd)
          ? encode(folded.fold(window.chars(), at, at + 1), window, at, end)
          : skip(at, end);
    }
    if ((table[window.chars()[at]] & SPACE) == 0) {
      return encodeCluster(window, at, neighbours.clusterEnd(window, at));
    }
    if ((previous & SPACE) == 0) {
      symbols[size++] = ' ' << 1;
      previous = SPACE;
      run = 1;
      return at + 1;
    }
    int end = at + 1;
    int furthest = Math.min(limit, at + MAX_SKIPPED_RUN - run);
    while (end < furthest && (table[window.chars()[end]] & SPACE) != 0) {
      end++;
    }
    return skip(at, end);
  }

  private int skip(int from, int to) {
    run += to - from;
    if (run > MAX_SKIPPED_RUN) {
      symbols[size++] = BREAK;
      run = 1;
    }
    return to;
  }

  private int encodeCluster(TextWindow window, int from, int to) {
    String cluster = folded.fold(window.chars(), from, to);
    if (!cluster.isEmpty()) {
      return encode(cluster, window, from, to);
    }
    if (Chars.isSign(window.chars()[from])) {
      // A trade mark sign still ends its word.
      previous &= SPACE;
    }
    return skip(from, to);
  }

  /** Encodes what some characters of the window were folded to, and returns their end. */
  private int encode(String cluster, TextWindow window, int from, int to) {
    long start = window.base() + from;
    long end = window.base() + to;
    int first = size;
    int base = cluster.codePointAt(0);
    int written = Character.codePointAt(window.chars(), from, to);
    if (neighbours.isSpacingHyphen(base, window, start, end)) {
      append(' ', 0);
      previous = 0;
    } else if (neighbours.links(base, window, start, end)) {
      appendCluster(cluster, written, true);
      previous = WORD_PART;
    } else if (Chars.isSign(written)) {
      // ™ is folded to two letters, which must not become part of the word next to it.
      previous = 0;
      appendCluster(cluster, written, false);
      previous = 0;
    } else {
      appendCluster(cluster, written, neighbours.continuesKatakana(base, window, start));
    }
    if (size - first != to - from) {
      for (long position = blockStart + first; position < blockStart + size; position++) {
        firstUnits.tie(position, start);
        lastUnits.tie(position, end - 1);
      }
    }
    run = 1;
    return to;
  }

  /**
   * Only the compatibility form of a character can have word edges inside it, as that of ½ does. A
   * mark is joined to whatever is before it, even if folding has made a letter of it.
   */
  private void appendCluster(String cluster, int written, boolean joinsFirst) {
    boolean hasEdges = foldsForms && !Clusters.isEmoji(cluster.codePointAt(0));
    for (int at = 0; at < cluster.length(); ) {
      int c = cluster.codePointAt(at);
      if (at == 0 ? Chars.isCombining(written) : !hasEdges || Chars.isCombining(c)) {
        append(c, JOINED);
        previous &= WORD_PART;
      } else {
        int wordPart = neighbours.isWordPart(c) ? WORD_PART : 0;
        append(c, at == 0 && joinsFirst ? JOINED : previous & wordPart);
        previous = wordPart;
      }
      at += Character.charCount(c);
    }
  }

  private void append(int c, int joined) {
    int joinBit = words ? JOINED : 0;
    if (Character.isSupplementaryCodePoint(c)) {
      symbols[size++] = Character.highSurrogate(c) << 1 | (joined & joinBit);
      symbols[size++] = Character.lowSurrogate(c) << 1 | joinBit;
    } else {
      symbols[size++] = c << 1 | (joined & joinBit);
    }
  }

  @Override
  public boolean endsText() {
    return endsText;
  }

  @Override
  public int[] symbols() {
    return symbols;
  }

  @Override
  public long startOffset(long position) {
    return firstUnits.offset(position);
  }

  @Override
  public long endOffset(long position) {
    return position == 0 ? 0 : lastUnits.offset(position - 1) + 1;
  }

  @Override
  public void forgetBefore(long position) {
    firstUnits.forgetBefore(position);
    lastUnits.forgetBefore(Math.max(0, position - 1));
  }
}
