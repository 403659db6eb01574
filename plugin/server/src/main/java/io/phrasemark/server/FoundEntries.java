package io.phrasemark.server;

import io.phrasemark.highlight.Hit;
import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.passage.TextEdges;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.internal.query.EntrySink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** All hits of some dictionaries in one field, for a processor. They are held as numbers. */
final class FoundEntries implements EntrySink {
  /** A find, with its slots in a growing list and in the sort's buffer. */
  private static final int BYTES_PER_FIND = 48;

  /** A hit as numbers. */
  record Find(int valueIndex, int start, int end, Entries dictionary, int entry) {
    String label() {
      return dictionary.label(entry);
    }

    Entities entities() {
      return dictionary.entities();
    }

    HitEntity entity() {
      return HitEntity.of(dictionary, entry);
    }

    String type() {
      return dictionary.type(entry);
    }
  }

  private static final Comparator<Find> BY_SPAN =
      Comparator.comparingInt(Find::valueIndex)
          .thenComparingInt(Find::start)
          .thenComparingInt(find -> -find.end);

  private final FieldText text;
  private final int maxHits;
  private final List<Find> finds = new ArrayList<>();
  private boolean overflowed;

  FoundEntries(FieldText text, List<EntryFinder> finders, int maxHits) {
    this.text = text;
    this.maxHits = maxHits;
    try {
      for (EntryFinder finder : finders) {
        finder.find(text, this);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot analyse field " + text.name(), e);
    }
    sortDistinct();
  }

  @Override
  public boolean isPast(int valueIndex, int start) {
    return overflowed;
  }

  @Override
  public void addEntry(int valueIndex, int start, int end, Entries dictionary, int entry) {
    text.budget().reserve(BYTES_PER_FIND);
    String value = text.values().get(valueIndex);
    finds.add(
        new Find(
            valueIndex,
            TextEdges.startIn(value, start),
            TextEdges.endIn(value, end),
            dictionary,
            entry));
    if (finds.size() > 2L * maxHits) {
      sortDistinct();
    }
  }

  /** Several filters can find the same, and so can one among tokens that share their offsets. */
  private void sortDistinct() {
    finds.sort(BY_SPAN.thenComparing(Find::label));
    Set<List<String>> onSpan = new HashSet<>();
    int kept = 0;
    for (int i = 0; i < finds.size(); i++) {
      Find find = finds.get(i);
      Find last = kept == 0 ? null : finds.get(kept - 1);
      if (last == null || BY_SPAN.compare(last, find) != 0) {
        onSpan = onSpan.isEmpty() ? onSpan : new HashSet<>();
        finds.set(kept++, find);
      } else {
        onSpan.add(List.of(last.label(), last.type()));
        if (onSpan.add(List.of(find.label(), find.type()))) {
          finds.set(kept++, find);
        }
      }
    }
    finds.subList(kept, finds.size()).clear();
    overflowed = kept > maxHits;
  }

  /** Returns whether the field has more hits than the limit, so that some may be missing. */
  boolean overflowed() {
    return overflowed;
  }

  List<String> values() {
    return text.values();
  }

  /** Returns them by value, then by start, longest first, then by label. */
  List<Find> finds() {
    return finds;
  }

  Hit hit(Find find) {
    return new Hit(
        text.name(),
        find.valueIndex,
        find.start,
        find.end,
        find.label(),
        find.type(),
        null,
        null,
        find.entry);
  }
}
