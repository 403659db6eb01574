package io.phrasemark.internal.entries;

import io.phrasemark.dictionary.CaseMode;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a dictionary: an immutable list of entries, in pages that longer lists can share.
 * Two lists are equal if they hold the same entries, wherever those came from.
 */
public final class Entries {
  /** All are full but the last, which may be empty. */
  private final EntryPage[] pages;

  private final int size;
  private final boolean hasCaseModes;
  private final long ramBytesUsed;

  Entries(EntryPage[] pages, int size, boolean hasCaseModes, long ramBytesUsed) {
    assert pages.length == size / EntryPage.CAPACITY + 1;
    this.pages = pages;
    this.size = size;
    this.hasCaseModes = hasCaseModes;
    this.ramBytesUsed = ramBytesUsed;
  }

  EntryPage[] pages() {
    return pages;
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns an entry's phrase. */
  public String phrase(int entry) {
    return page(entry).phrase(index(entry));
  }

  /** Returns an entry's label. */
  public String label(int entry) {
    return page(entry).labels.get(index(entry));
  }

  /** Returns the length of an entry's label. */
  public int labelLength(int entry) {
    return page(entry).labels.length(index(entry));
  }

  /** Returns the first character of an entry's label, or 0. */
  public char labelInitial(int entry) {
    return page(entry).labels.first(index(entry));
  }

  /** Copies an entry's label into an array that has room for it. */
  public void copyLabel(int entry, char[] target, int offset) {
    page(entry).labels.copy(index(entry), target, offset);
  }

  /** Returns whether two entries have the same label. */
  public boolean sameLabel(int entry, int other) {
    return page(entry).labels.same(index(entry), page(other).labels, index(other));
  }

  /** Returns an entry's type. */
  public String type(int entry) {
    return page(entry).type(index(entry));
  }

  /** Returns an entry's own case rule, or null if it has none. */
  public @Nullable CaseMode caseMode(int entry) {
    return page(entry).caseMode(index(entry));
  }

  /** Returns whether any entry has a case rule of its own. */
  public boolean hasCaseModes() {
    return hasCaseModes;
  }

  /** Returns the name of the source that an entry came from. */
  public String source(int entry) {
    return page(entry).origins.source(index(entry));
  }

  /** Returns the line that an entry came from. */
  public int line(int entry) {
    return page(entry).origins.line(index(entry));
  }

  /** Returns the size of the pages and the types, shared ones included. */
  public long ramBytesUsed() {
    return ramBytesUsed;
  }

  private EntryPage page(int entry) {
    return pages[Objects.checkIndex(entry, size) >>> EntryPage.SHIFT];
  }

  /**
   * The capacity is a power of two, so the low bits of an entry's number are its place in a page.
   */
  private static int index(int entry) {
    return entry & (EntryPage.CAPACITY - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entries entries && Arrays.equals(pages, entries.pages);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pages);
  }
}
