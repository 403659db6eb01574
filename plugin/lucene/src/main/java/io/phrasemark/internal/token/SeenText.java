package io.phrasemark.internal.token;

import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Punctuation;
import io.phrasemark.internal.text.TextView;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;

/**
 * The text around the tokens that may still be part of a hit, for the rules that read it. Its
 * offsets are those of the text as the tokenizer got it; a token's are those of the original.
 */
final class SeenText extends TextWatcher implements TextView {
  private static final int PAGE_BITS = 10;
  private static final int PAGE = 1 << PAGE_BITS;

  /**
   * Stands for any full page with nothing but white space and punctuation, so that a text can go on
   * without a token for as long as it likes. No phrase spans that: the page has a blank line.
   */
  private static final char[] GAP = ("\n\n" + " ".repeat(PAGE - 2)).toCharArray();

  private static final int MAX_SPARE_PAGES = 16;

  private final ArrayList<char[]> pages = new ArrayList<>();
  private final ArrayDeque<char[]> spare = new ArrayDeque<>();
  private long base;
  private long length;

  void clear() {
    drop(pages.size());
    base = 0;
    length = 0;
  }

  @Override
  void see(char[] chars, int from, int count, boolean last) {
    for (int done = 0; done < count; ) {
      int at = (int) length & (PAGE - 1);
      if (at == 0) {
        pages.add(spare.isEmpty() ? new char[PAGE] : spare.remove());
      }
      char[] page = pages.get(pages.size() - 1);
      int copied = Math.min(count - done, PAGE - at);
      System.arraycopy(chars, from + done, page, at, copied);
      done += copied;
      length += copied;
      if (at + copied == PAGE && isGap(page)) {
        spare.add(pages.set(pages.size() - 1, GAP));
      }
    }
  }

  private static boolean isGap(char[] page) {
    for (char c : page) {
      if (!Chars.isSpace(c) && !Punctuation.isPunctuation(c)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public char charAt(long offset) {
    return offset < base || offset >= length
        ? OUTSIDE
        : pages.get((int) ((offset - base) >>> PAGE_BITS))[(int) offset & (PAGE - 1)];
  }

  /** Returns where a token starts that has this start offset. */
  long start(int tokenOffset) {
    return tap().hasCorrections() ? firstFrom(tokenOffset) : tokenOffset;
  }

  /** Returns where a token ends that has this end offset, and reads on through its context. */
  long end(int tokenOffset) throws IOException {
    long end = tap().hasCorrections() ? firstFrom(tokenOffset + 1L) - 1 : tokenOffset;
    while (length < end + CONTEXT && !tap().isEnded()) {
      tap().readAhead();
    }
    return end;
  }

  /** Undoes the corrections by a binary search, which works since they never decrease. */
  private long firstFrom(long corrected) {
    long low = base;
    for (long high = length + 1; low < high; ) {
      long middle = (low + high) >>> 1;
      if (tap().correct(middle) < corrected) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns whether enough has piled up for {@link #forgetBefore} to be worth a call. */
  boolean isLong() {
    return length - base > 3 * TextTap.CHUNK;
  }

  /** Drops the text before a token's start offset, apart from its context. */
  void forgetBefore(int tokenOffset) {
    long keepFrom = Math.min(start(tokenOffset), length) - CONTEXT;
    if (keepFrom > base) {
      int count = (int) ((keepFrom - base) >>> PAGE_BITS);
      drop(count);
      base += (long) count << PAGE_BITS;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void drop(int count) {
    for (int i = 0; i < count && spare.size() < MAX_SPARE_PAGES; i++) {
      if (pages.get(i) != GAP) {
        spare.add(pages.get(i));
      }
    }
    if (count == pages.size()) {
      pages.clear();
    } else {
      pages.subList(0, count).clear();
    }
  }
}
