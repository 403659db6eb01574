package io.phrasemark.internal.rewrite;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/**
 * Maps offsets in a rewritten text back to the original. Between edits the two run in step. An edit
 * is some output characters, which all map to one input offset, for some input characters.
 *
 * <p>An edit takes about four bytes: its distance from the last one and its two lengths, as
 * variable-length numbers. Every 64th is indexed, and since tokenizers ask in rising order, a
 * look-up usually just goes on from the one before.
 */
public final class OffsetCorrections {
  private static final int EDITS_PER_CHECKPOINT = 64;
  private static final int PAGE_BITS = 15;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  /** More than an edit can take, and a power of two, as page sizes must be. */
  private static final int MAX_EDIT_BYTES = 32;

  private static final byte[] NO_BYTES = {};
  private static final int CHECKPOINT_FIELDS = 3;
  private static final long[] START = {0, 0, 0};
  private static final byte[][] NO_PAGES = {};

  private byte[][] pages = NO_PAGES;
  private byte[] page = NO_BYTES;
  private long byteCount;
  private long editCount;

  // Where the last edit ends.
  private long outputEnd;
  private long inputEnd;

  /** For every 64th edit: where the one before ends, in both texts, and where its bytes start. */
  private long[] checkpoints = START;

  private int checkpointsEnd = CHECKPOINT_FIELDS;

  // The look-up's place: the end of an edit, and the bytes of the next.
  private long readOutput;
  private long readInput;
  private long readByte;

  /** Makes a map with no edits. */
  public OffsetCorrections() {}

  /** Forgets all edits. */
  void clear() {
    pages = NO_PAGES;
    page = NO_BYTES;
    byteCount = 0;
    editCount = 0;
    outputEnd = 0;
    inputEnd = 0;
    checkpoints = START;
    checkpointsEnd = CHECKPOINT_FIELDS;
    readOutput = 0;
    readInput = 0;
    readByte = 0;
  }

  /** Adds an edit that starts no earlier than the last one ends. */
  void add(long inputStart, int outputLength, int inputLength) {
    assert inputStart >= inputEnd;
    makeRoom();
    if (++editCount % EDITS_PER_CHECKPOINT == 0) {
      addCheckpoint();
    }
    long gap = inputStart - inputEnd;
    int at = (int) byteCount & PAGE_MASK;
    // The OR of three numbers is below 128 just if each is, and so takes one byte.
    if ((gap | outputLength | inputLength) <= Byte.MAX_VALUE) {
      page[at] = (byte) gap;
      page[at + 1] = (byte) outputLength;
      page[at + 2] = (byte) inputLength;
      byteCount += 3;
    } else {
      byteCount += write(write(write(at, gap), outputLength), inputLength) - at;
    }
    outputEnd += gap + outputLength;
    inputEnd = inputStart + inputLength;
  }

  private void addCheckpoint() {
    checkpoints = ArrayUtil.grow(checkpoints, checkpointsEnd + CHECKPOINT_FIELDS);
    checkpoints[checkpointsEnd++] = outputEnd;
    checkpoints[checkpointsEnd++] = inputEnd;
    checkpoints[checkpointsEnd++] = byteCount;
  }

  /** Returns the input offset for an output offset; at a deletion, that of its far side. */
  public long correct(long offset) {
    if (offset >= outputEnd) {
      return offset - outputEnd + inputEnd;
    }
    if (offset < 0) {
      return offset;
    }
    if (offset < readOutput || offset - readOutput > 8 * EDITS_PER_CHECKPOINT) {
      seek(offset);
    }
    while (true) {
      if (nextPage(readByte) - readByte < MAX_EDIT_BYTES) {
        readByte = nextPage(readByte);
      }
      long edit = readByte;
      long gap = read();
      long outputLength = read();
      long inputLength = read();
      if (offset < readOutput + gap + outputLength) {
        readByte = edit;
        return readInput + Math.min(offset - readOutput, gap);
      }
      readOutput += gap + outputLength;
      readInput += gap + inputLength;
    }
  }

  /** Goes to the last checkpoint at or before an offset, unless the look-up is already past it. */
  private void seek(long offset) {
    int low = 0;
    for (int high = checkpointsEnd / CHECKPOINT_FIELDS - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (checkpoints[middle * CHECKPOINT_FIELDS] <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    int at = low * CHECKPOINT_FIELDS;
    if (offset < readOutput || checkpoints[at + 2] > readByte) {
      readOutput = checkpoints[at];
      readInput = checkpoints[at + 1];
      readByte = checkpoints[at + 2];
    }
  }

  /** An edit never straddles two pages, so that writing it takes one test for room. */
  private void makeRoom() {
    int at = (int) byteCount & PAGE_MASK;
    if (page.length - at >= MAX_EDIT_BYTES) {
      return;
    }
    if (page.length <= PAGE_MASK) {
      page = Arrays.copyOf(page, Math.max(2 * MAX_EDIT_BYTES, 2 * page.length));
    } else {
      byteCount = nextPage(byteCount);
      page = new byte[PAGE_MASK + 1];
    }
    int index = (int) (byteCount >>> PAGE_BITS);
    pages = index < pages.length ? pages : Arrays.copyOf(pages, 2 * index + 1);
    pages[index] = page;
  }

  private static long nextPage(long address) {
    return (address | PAGE_MASK) + 1;
  }

  private int write(int from, long number) {
    int at = from;
    long rest = number;
    for (; rest > Byte.MAX_VALUE; rest >>>= 7) {
      page[at++] = (byte) (rest | 0x80);
    }
    page[at] = (byte) rest;
    return at + 1;
  }

  private long read() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = pages[(int) (readByte >>> PAGE_BITS)][(int) readByte++ & PAGE_MASK];
      number |= (long) (next & Byte.MAX_VALUE) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
