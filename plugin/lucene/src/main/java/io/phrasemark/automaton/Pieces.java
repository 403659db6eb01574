package io.phrasemark.automaton;

import org.apache.lucene.util.BitUtil;

/**
 * Some symbols, cut to their low bytes so that one long holds eight. A <em>piece</em> is a symbol
 * with the {@linkplain Automaton#JOINED joined} ones after it, eight at most: a short word, part of
 * a long one, or a space. Symbols with the same low byte look alike here, which a filter can bear.
 */
final class Pieces {
  static final int MAX_LENGTH = Long.BYTES;

  private static final int SPACE = ' ' << 1;

  /** The lowest bit of each byte, which is the symbol's bit {@link Automaton#JOINED}. */
  private static final long LOW_BITS = 0x0101010101010101L;

  private static final long ALL_BUT_HIGH_BITS = 0x7F * LOW_BITS;

  /** Multiplying by this gathers the lowest bits of eight bytes in the top byte, in their order. */
  private static final long GATHER = 0x0102040810204080L;

  /** Starts are listed for so many symbols at a time, with a bit for each in one long. */
  private static final int STRETCH = Long.SIZE;

  /** Eight zeros follow the symbols, and end the last piece. Beyond those lie stale bytes. */
  private final byte[] bytes;

  private int size;

  Pieces(int capacity) {
    bytes = new byte[capacity + STRETCH];
  }

  static boolean looksLikeSpace(int symbol) {
    return (byte) symbol == SPACE;
  }

  /** Takes the first so many symbols, and returns their OR, which none of them exceeds. */
  int fill(int[] symbols, int count) {
    byte[] bytes = this.bytes;
    int union = 0;
    for (int at = 0; at < count; at++) {
      bytes[at] = (byte) symbols[at];
      union |= symbols[at];
    }
    BitUtil.VH_LE_LONG.set(bytes, count, 0L);
    size = count;
    return union;
  }

  /** Returns the bytes of the piece that starts at a place. */
  long key(int at) {
    long eight = eightFrom(at);
    long edges = laterEdges(eight);
    // The mask has the bits below the lowest edge, or all bits if there is none.
    return eight & (edges - 1) & ~edges;
  }

  /** Returns the number of symbols in the piece that starts at a place. */
  int length(int at) {
    return Long.numberOfTrailingZeros(laterEdges(eightFrom(at))) >>> 3;
  }

  /** Lists the places of the symbols that are not joined, and returns their number. */
  int listStarts(boolean skipSpaces, int[] places) {
    // A joined symbol is left out anyway, so skipping one of those skips nothing more.
    long skipped = (skipSpaces ? SPACE : Automaton.JOINED) * LOW_BITS;
    int count = 0;
    for (int from = 0; from < size; from += STRETCH) {
      long starts = 0;
      for (int i = 0; i < STRETCH; i += Long.BYTES) {
        long eight = eightFrom(from + i);
        // A byte's lowest bit is set if its symbol is neither skipped nor joined.
        long gathered = (nonZero(eight ^ skipped) & ~eight) * GATHER;
        starts |= (gathered >>> (Long.SIZE - Byte.SIZE)) << i;
      }
      // Drops the bits of the bytes beyond the last symbol.
      starts &= -1L >>> Math.max(0, from + STRETCH - size);
      for (; starts != 0; starts &= starts - 1) {
        places[count++] = from + Long.numberOfTrailingZeros(starts);
      }
    }
    return count;
  }

  /** Makes each byte 1 unless it is 0. Adding carries any of its seven low bits to its top one. */
  private static long nonZero(long eight) {
    return (((eight & ALL_BUT_HIGH_BITS) + ALL_BUT_HIGH_BITS) | eight) >>> 7 & LOW_BITS;
  }

  /** Returns the lowest bit of each byte but the first whose symbol is not joined. */
  private static long laterEdges(long eight) {
    return ~eight & LOW_BITS << Byte.SIZE;
  }

  private long eightFrom(int at) {
    return (long) BitUtil.VH_LE_LONG.get(bytes, at);
  }
}
