package io.phrasemark.automaton;

import static io.phrasemark.automaton.Automaton.JOINED;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A few bits for each sequence, which rule out most places where none starts. Nearly every word of
 * a text starts like some entry of a large dictionary, and the commonest words begin phrases, so
 * the trie would take many steps to tell what a few look-ups do here.
 *
 * <p>One filter has each sequence's first {@linkplain Pieces piece}, and is asked about every word.
 * A second has each sequence's opening, and is asked about the words that are left.
 *
 * <p>A match that is ruled out is never followed. No hit is lost by that: no sequence starts where
 * it does, and the matches that start inside it are judged on their own.
 */
final class FirstWordFilter implements FirstPass {
  /** An opening is so many pieces, such as two words and a space, or else the whole sequence. */
  private static final int OPENING_PIECES = 3;

  private final BitFilter firstPieces;
  private final BitFilter openings;

  /** The joined symbols that begin a sequence, such as a stray accent. Nearly always none. */
  private final BitSet startsWithinWords = new BitSet(0);

  /** The least of those, or a number above every symbol. */
  private final int leastWithinWords;

  /**
   * Half of all pieces are spaces, so it pays to know that none need be looked up. An entry that
   * starts with a look-alike, such as a capital Cyrillic er or Greek pi in exact case, forbids
   * that.
   */
  private final boolean skipsSpaces;

  /** Returns whether the sequences are mostly long words. */
  static boolean suits(SymbolSequences sequences) {
    long joinedLessOthers = 0;
    for (int sequence = 0; sequence < sequences.size(); sequence++) {
      for (int i = 0; i < sequences.length(sequence); i++) {
        joinedLessOthers += (sequences.symbol(sequence, i) & JOINED) != 0 ? 1 : -1;
      }
    }
    return joinedLessOthers > 0;
  }

  FirstWordFilter(SymbolSequences sequences) {
    firstPieces = new BitFilter(sequences.size());
    openings = new BitFilter(sequences.size());
    Pieces pieces = new Pieces(OPENING_PIECES * Pieces.MAX_LENGTH);
    int[] symbols = new int[OPENING_PIECES * Pieces.MAX_LENGTH];
    boolean startsLikeSpace = false;
    for (int sequence = 0; sequence < sequences.size(); sequence++) {
      int length = Math.min(sequences.length(sequence), symbols.length);
      for (int i = 0; i < length; i++) {
        symbols[i] = sequences.symbol(sequence, i);
      }
      if (length > 0) {
        pieces.fill(symbols, length);
        add(pieces, length);
        startsLikeSpace |= Pieces.looksLikeSpace(symbols[0]);
        if ((symbols[0] & JOINED) != 0) {
          startsWithinWords.set(symbols[0]);
        }
      }
    }
    leastWithinWords = startsWithinWords.stream().findFirst().orElse(Integer.MAX_VALUE);
    skipsSpaces = !startsLikeSpace;
  }

  private void add(Pieces pieces, int length) {
    firstPieces.add(BitFilter.hash(pieces.key(0)));
    long hash = 0;
    for (int piece = 0, at = 0; piece < OPENING_PIECES && at < length; piece++) {
      hash = BitFilter.hash(hash + pieces.key(at));
      at += pieces.length(at);
    }
    openings.add(hash);
  }

  @Override
  public void run(int[] symbols, Block block) {
    int union = block.pieces.fill(symbols, block.size);
    if (union >= leastWithinWords && mayStartWithinWord(symbols, block.size)) {
      block.paths = everyPlace(block);
    } else {
      int words = block.pieces.listStarts(skipsSpaces, block.pathPlaces);
      block.paths = keepOpenings(block, keepFirstWords(block, words));
    }
    Arrays.fill(block.pathStates, 0, block.paths, Automaton.ROOT);
    Arrays.fill(block.markedStates, 0, block.size, Automaton.ROOT);
    block.marks = 0;
  }

  private boolean mayStartWithinWord(int[] symbols, int size) {
    for (int at = 0; at < size; at++) {
      if (symbols[at] >= leastWithinWords && startsWithinWords.get(symbols[at])) {
        return true;
      }
    }
    return false;
  }

  private static int everyPlace(Block block) {
    for (int at = 0; at < block.size; at++) {
      block.pathPlaces[at] = at;
    }
    return block.size;
  }

  /** Each place is written, but counted only if the filter knows its piece. */
  private int keepFirstWords(Block block, int words) {
    Pieces pieces = block.pieces;
    int[] places = block.pathPlaces;
    int kept = 0;
    int whole = block.endsText ? words : words - 1;
    for (int word = 0; word < whole; word++) {
      int place = places[word];
      places[kept] = place;
      kept += firstPieces.test(BitFilter.hash(pieces.key(place)));
    }
    if (words > 0 && !block.endsText) {
      // The last word may go on in the next block.
      places[kept++] = places[words - 1];
    }
    return kept;
  }

  /**
   * Each place is written, but counted only if it has an opening. A sequence may end after any of
   * the pieces, so each is asked about. If they may go on in the next block they tell nothing, and
   * the place counts.
   */
  private int keepOpenings(Block block, int words) {
    Pieces pieces = block.pieces;
    int[] places = block.pathPlaces;
    int unknownFrom = block.endsText ? Integer.MAX_VALUE : block.size;
    int kept = 0;
    for (int word = 0; word < words; word++) {
      int at = places[word];
      places[kept] = at;
      long hash = 0;
      int opens = 0;
      for (int piece = 0; piece < OPENING_PIECES; piece++) {
        hash = BitFilter.hash(hash + pieces.key(at));
        at += pieces.length(at);
        opens |= openings.test(hash);
      }
      kept += at < unknownFrom ? opens : 1;
    }
    return kept;
  }

  @Override
  public long ramBytesUsed() {
    return firstPieces.ramBytesUsed()
        + openings.ramBytesUsed()
        + startsWithinWords.size() / Byte.SIZE;
  }
}
