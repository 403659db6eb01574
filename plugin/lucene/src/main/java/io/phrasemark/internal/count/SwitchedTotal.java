package io.phrasemark.internal.count;

import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.TextSource;
import io.phrasemark.match.Overlaps;
import org.jspecify.annotations.Nullable;

/** Counts all hits of the entries that are on, while those change. Serves one thread at a time. */
public final class SwitchedTotal {
  private final SuffixCounts entriesOn;

  /** Null where hits must be listed. */
  private final @Nullable EndCursor ends;

  private long total;

  /** Starts with the entries that are on in a dictionary. */
  public SwitchedTotal(CompiledText compiled) {
    ends = compiled.isScreened() ? null : new EndCursor(compiled);
    entriesOn = new SuffixCounts(compiled.entries());
    for (int entry = 0; entry < compiled.entries().dictionary().size(); entry++) {
      if (compiled.entries().isOn(entry)) {
        entriesOn.add(entry, 1);
      }
    }
  }

  /** Notes that an entry has been switched over. */
  public void switched(int entry, boolean on) {
    entriesOn.add(entry, on ? 1 : -1);
  }

  /** Returns the number of hits in a text, given the dictionary as it is switched now. */
  public <E extends Exception> long in(TextSource<E> text, CompiledText current) throws E {
    total = 0;
    if (ends == null) {
      current.scan(text, Overlaps.ALL, Reports.ENTRIES, (start, end, entry) -> count(1));
    } else {
      ends.scan(text, (part, output) -> count(entriesOn.get(part, output)));
    }
    return total;
  }

  private boolean count(int hits) {
    total += hits;
    return true;
  }
}
