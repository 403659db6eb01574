package io.phrasemark.internal.token;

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

  /** Stands for a page that was dropped. It reads as a blank line, so no rule looks across it. */
  private static final char[] DROPPED = ("\n\n" + " ".repeat(PAGE - 2)).toCharArray();

  private static final int CHARS_PER_BUFFERED_TOKEN = 4;
  private static final int MIN_RECENT_PAGES = 64;
  private static final int MAX_SPARE_PAGES = 16;

  private final ArrayList<char[]> pages = new ArrayList<>();
  private final ArrayDeque<char[]> spare = new ArrayDeque<>();
  private long base;
  private long length;

  /**
   * How many pages are kept of those since the last token. A text can go on without a token for as
   * long as it likes, but the next one mostly comes from the text that was read last.
   */
  private final int maxRecentPages;

  private int pagesSinceToken;

  SeenText(BufferLimit limit) {
    maxRecentPages = Math.max(MIN_RECENT_PAGES, limit.max() / (PAGE / CHARS_PER_BUFFERED_TOKEN));
  }

  void tokenCame() {
    pagesSinceToken = 0;
  }

  void clear() {
    pagesSinceToken = 0;
    drop(pages.size());
    base = 0;
    length = 0;
  }

  @Override
  void see(char[] chars, int from, int count, boolean last) {
    for (int done = 0; done < count; ) {
      int at = (int) length & (PAGE - 1);
      if (at == 0) {
        addPage();
      }
      char[] page = pages.get(pages.size() - 1);
      int copied = Math.min(count - done, PAGE - at);
      System.arraycopy(chars, from + done, page, at, copied);
      done += copied;
      length += copied;
    }
  }

  private void addPage() {
    // The first page after a token stays too, as its context.
    if (++pagesSinceToken > maxRecentPages + 1) {
      spare.add(pages.set(pages.size() - maxRecentPages, DROPPED));
    }
    pages.add(spare.isEmpty() ? new char[PAGE] : spare.remove());
  }

  @Override
  public char charAt(long offset) {
    return offset < base || offset >= length
        ? OUTSIDE
        : pages.get((int) ((offset - base) >>> PAGE_BITS))[(int) offset & (PAGE - 1)];
  }

  /** Returns where a hit starts that has this start offset. */
  @SuppressWarnings("ReferenceEquality")
  long start(int tokenOffset) {
    long start = uncorrected(tokenOffset);
    if (start >= base
        && start < length
        && pages.get((int) ((start - base) >>> PAGE_BITS)) == DROPPED) {
      throw new IllegalArgumentException(
          "phrasemark would have to hold more than "
              + (long) maxRecentPages * PAGE
              + " characters, because the tokenizer reads so far ahead of its tokens;"
              + " raise maxBuffered (max_buffered), or choose a tokenizer that streams");
    }
    return start;
  }

  private long uncorrected(int tokenOffset) {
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
    long keepFrom = Math.min(uncorrected(tokenOffset), length) - CONTEXT;
    if (keepFrom > base) {
      int count = (int) ((keepFrom - base) >>> PAGE_BITS);
      drop(count);
      base += (long) count << PAGE_BITS;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void drop(int count) {
    for (int i = 0; i < count && spare.size() < MAX_SPARE_PAGES; i++) {
      if (pages.get(i) != DROPPED) {
        spare.add(pages.get(i));
      }
    }
    if (count == pages.size()) {
      pages.clear();
      if (count > MIN_RECENT_PAGES) {
        pages.trimToSize();
      }
    } else {
      pages.subList(0, count).clear();
    }
  }
}
