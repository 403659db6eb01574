package io.phrasemark.internal.entries;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.RamUsageEstimator;

/** Distinct strings, numbered in the order they came, with no object for each. */
final class StringPool {
  static final int NONE = -1;
  private static final int SHIFT = 10;
  private static final int MASK = (1 << SHIFT) - 1;

  private final List<PackedStrings> pages = new ArrayList<>();

  /** The strings after the pages. A frozen pool has none. */
  private final List<String> recent = new ArrayList<>();

  /** Open addressing, at most two thirds full. A slot holds a number plus 1, or 0. */
  private int[] slots = new int[16];

  private int size;
  private long pageBytes;
  private long recentBytes;

  int size() {
    return size;
  }

  String get(int number) {
    int page = number >>> SHIFT;
    return page < pages.size() ? pages.get(page).get(number & MASK) : recent.get(number & MASK);
  }

  /** Returns a string's number, which it gets now if it is new. */
  int add(String string) {
    int slot = slot(string);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    slots[slot] = ++size;
    recent.add(string);
    recentBytes += RamUsageEstimator.sizeOf(string);
    if (recent.size() > MASK) {
      pack();
    }
    if (size > slots.length / 3 * 2) {
      rehash();
    }
    return size - 1;
  }

  /** Returns a string's number, or {@link #NONE}. */
  int find(String string) {
    return slots[slot(string)] - 1;
  }

  /** Does the same for a packed string, without copying it. The pool must be frozen. */
  int find(PackedStrings strings, int index) {
    int slot = strings.hash(index) & (slots.length - 1);
    for (int number; (number = slots[slot] - 1) != NONE; slot = next(slot)) {
      if (strings.same(index, pages.get(number >>> SHIFT), number & MASK)) {
        return number;
      }
    }
    return NONE;
  }

  private int slot(String string) {
    int slot = PackedStrings.hash(string) & (slots.length - 1);
    while (slots[slot] != 0 && !is(slots[slot] - 1, string)) {
      slot = next(slot);
    }
    return slot;
  }

  private int next(int slot) {
    return (slot + 1) & (slots.length - 1);
  }

  private boolean is(int number, String string) {
    int page = number >>> SHIFT;
    return page < pages.size()
        ? pages.get(page).is(number & MASK, string)
        : recent.get(number & MASK).equals(string);
  }

  private void rehash() {
    slots = new int[2 * slots.length];
    for (int number = 0; number < size; number++) {
      int slot = PackedStrings.hash(get(number)) & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = next(slot);
      }
      slots[slot] = number + 1;
    }
  }

  private void pack() {
    PackedStrings.Builder page = new PackedStrings.Builder();
    recent.forEach(page::add);
    recent.clear();
    recentBytes = 0;
    PackedStrings packed = page.build();
    pages.add(packed);
    pageBytes += packed.ramBytesUsed();
  }

  /** Returns a copy, to which nothing may be added. It finds strings only if it is searchable. */
  StringPool frozen(boolean searchable) {
    StringPool copy = new StringPool();
    copy.pages.addAll(pages);
    copy.recent.addAll(recent);
    copy.slots = searchable ? slots.clone() : new int[0];
    copy.size = size;
    copy.pageBytes = pageBytes;
    copy.pack();
    return copy;
  }

  long ramBytesUsed() {
    return pageBytes + recentBytes + RamUsageEstimator.sizeOf(slots);
  }
}
