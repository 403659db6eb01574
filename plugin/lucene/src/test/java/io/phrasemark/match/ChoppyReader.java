package io.phrasemark.match;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Random;

/** Hands out a text in pieces of random size, often one character at a time. */
public final class ChoppyReader extends FilterReader {
  private final Random random;
  private final int maxPiece;

  public ChoppyReader(Random random, String text) {
    super(new StringReader(text));
    this.random = new Random(random.nextLong());
    this.maxPiece = randomPieceSize(random);
  }

  private static int randomPieceSize(Random random) {
    return new int[] {1, 7, 10_000}[random.nextInt(3)];
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    return super.read(target, offset, Math.min(length, 1 + random.nextInt(maxPiece)));
  }

  /** Reads all of a reader, in pieces of random size. */
  public static String drain(Random random, Reader reader) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] piece = new char[randomPieceSize(random)];
    for (int count = 0; count >= 0; ) {
      text.append(piece, 0, count);
      count = reader.read(piece, 0, 1 + random.nextInt(piece.length));
    }
    return text.toString();
  }
}
