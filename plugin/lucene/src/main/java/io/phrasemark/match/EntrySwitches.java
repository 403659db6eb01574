package io.phrasemark.match;

import io.phrasemark.internal.compiled.PersistentBits;
import io.phrasemark.internal.count.SwitchedTotal;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.text.TextSource;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Switches a matcher's entries off and on without compiling anything. A switch, and each character
 * of a {@linkplain #total(CharSequence) total}, takes time logarithmic in the number of entries.
 *
 * <pre>{@code
 * EntrySwitches switches = new EntrySwitches(matcher);
 * switches.set(3, false);
 * switches.get().findAll(text, Overlaps.ALL); // as if entry 3 were not there
 * }</pre>
 *
 * <p>Safe to share between threads: {@link #get} never waits, while switches and totals take turns.
 * The matcher it was made from does not change.
 */
public final class EntrySwitches implements Supplier<PhraseMatcher> {
  private final PhraseMatcher original;
  private final SwitchedTotal totals;
  private PersistentBits off;
  private int offCount;
  private volatile PhraseMatcher current;

  /** Starts with every entry on that the matcher finds. */
  public EntrySwitches(PhraseMatcher matcher) {
    original = Objects.requireNonNull(matcher, "matcher");
    current = matcher;
    off = PersistentBits.none(matcher.dictionary().size());
    totals = new SwitchedTotal(matcher.compiled());
  }

  /**
   * Returns an immutable matcher of the entries that are on now. An overlap policy chooses among
   * their hits as if the others were not in the dictionary. Entry numbers stay the same.
   */
  @Override
  public PhraseMatcher get() {
    return current;
  }

  /** Returns whether an entry is on. */
  public boolean isOn(int entry) {
    return current
        .compiled()
        .entries()
        .isOn(Objects.checkIndex(entry, original.dictionary().size()));
  }

  /**
   * Switches one entry, and no other with the same phrase. An entry that had been removed from the
   * original matcher stays off.
   *
   * @return whether this changed anything
   */
  public synchronized boolean set(int entry, boolean on) {
    if (isOn(entry) == on || !original.compiled().entries().isOn(entry)) {
      return false;
    }
    off = off.flip(entry);
    offCount += on ? -1 : 1;
    totals.switched(entry, on);
    CompiledText all = original.compiled();
    current =
        offCount == 0 ? original : PhraseMatcher.of(all.with(all.entries().without(off::get)));
    return true;
  }

  /**
   * Returns the number of all occurrences in a text of the entries that are on. Entries with the
   * same phrase are counted separately.
   */
  public synchronized long total(CharSequence text) {
    return totals.in(TextSource.of(text), current.compiled());
  }

  /** Returns the {@linkplain #total(CharSequence) total} in a stream. Does not close it. */
  public synchronized long total(Reader reader) throws IOException {
    return totals.in(TextSource.of(reader), current.compiled());
  }
}
