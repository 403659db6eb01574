package io.phrasemark.internal.load;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.internal.load.Loaded.Footprint;
import io.phrasemark.match.LiveDictionary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** One reading and compiling of a dictionary, which asks the budget before each step. */
final class Load<T extends Accountable> {
  /**
   * About how many times its entries' bytes a dictionary of names needs at its peak. It only serves
   * to name a size when the entries alone are too large.
   */
  private static final int TYPICAL_PEAK = 8;

  /** Edits go on until they add up to this part of the entries, so none compiles more than that. */
  private static final int EDITED_PART = 8;

  private final EntrySource source;
  private final DictionaryCompiler<T> compiler;
  private final LoadKey key;
  private final ReadProgress files;
  private final MemoryBudget.Reservation reservation;
  private final List<String> warnings = new ArrayList<>();
  private long readBytes;

  Load(
      EntrySource source,
      DictionaryCompiler<T> compiler,
      ResourceLoader resources,
      LoadKey key,
      MemoryBudget.Reservation reservation) {
    this.source = source;
    this.compiler = compiler;
    this.key = key;
    this.files = new ReadProgress(resources, key.files());
    this.reservation = reservation;
  }

  /** Loads the entries that files or options hold. */
  Loaded<T> fromFiles() throws IOException {
    PhraseDictionary entries = source.readEntries(files, warnings::add, this::grow);
    PhraseDictionary exclusions = source.readExclusions(files, warnings::add, this::grow);
    long peakBytes = reserve(entries, exclusions);
    T compiled = compiler.compile(entries, exclusions);
    Problems skipped = new Problems();
    compiler.skipped(compiled).forEach(skipped::add);
    skipped.report(true, warnings::add);
    return whole(compiled, peakBytes, null);
  }

  /** Loads a stored version, as an edit of what the handle has loaded before if it can. */
  Loaded<T> fromStore(String name, StoredVersion version, @Nullable Loaded<T> previous)
      throws IOException {
    Loaded<T> edited = previous == null ? null : edit(name, version, previous);
    if (edited != null) {
      return edited;
    }
    PhraseDictionary entries = version.entries(source.prefix(), this::grow);
    PhraseDictionary exclusions = source.readExclusions(files, warnings::add, this::grow);
    long peakBytes = reserve(entries, exclusions);
    LiveDictionary<T> live = compiler.compileLive(entries, exclusions);
    return whole(live.get(), peakBytes, new Loaded.Stored<>(version.version(), live, 0));
  }

  private @Nullable Loaded<T> edit(String name, StoredVersion version, Loaded<T> previous) {
    Loaded.Stored<T> base = Objects.requireNonNull(previous.stored());
    StoredVersion.Edit edit =
        previous.key().withoutVersions().equals(key.withoutVersions())
            ? version.editSince(
                Objects.requireNonNull(previous.key().storedIds().get(name)), source.prefix())
            : null;
    if (edit == null || !compiler.canAdd(edit.added())) {
      return null;
    }
    int removed = previous.entries() + edit.added().size() - version.size();
    int editedEntries = base.editedEntries() + edit.added().size() + removed;
    if (editedEntries > previous.entries() / EDITED_PART) {
      return null;
    }
    Footprint before = previous.footprint();
    reservation.growTo(
        edit.added().ramBytesUsed()
            + compiler.estimate(edit.added())
            + before.peakBytes() * base.editedEntries() / Math.max(1, previous.entries()));
    LiveDictionary<T> live = base.live().copy();
    live.update(edit.removed(), edit.added());
    T compiled = live.get();
    Footprint footprint =
        new Footprint(
            before.entriesOwner(),
            compiler.entries(compiled).ramBytesUsed(),
            before.compiledOwner(),
            compiled.ramBytesUsed(),
            before.peakBytes());
    return new Loaded<>(
        key,
        compiled,
        source.name(),
        version.size(),
        footprint,
        previous.warnings(),
        new Loaded.Stored<>(version.version(), live, editedEntries));
  }

  private void grow(long moreBytes) {
    readBytes += moreBytes;
    reservation.growTo(readBytes, TYPICAL_PEAK * files.extrapolate(readBytes));
  }

  private long reserve(PhraseDictionary entries, PhraseDictionary exclusions) {
    long peakBytes =
        entries.ramBytesUsed()
            + compiler.estimate(entries)
            + exclusions.ramBytesUsed()
            + compiler.estimate(exclusions);
    reservation.growTo(peakBytes);
    return peakBytes;
  }

  private Loaded<T> whole(T compiled, long peakBytes, Loaded.@Nullable Stored<T> stored) {
    PhraseDictionary entries = compiler.entries(compiled);
    Footprint footprint =
        new Footprint(
            entries, entries.ramBytesUsed(), compiled, compiled.ramBytesUsed(), peakBytes);
    return new Loaded<>(
        key, compiled, source.name(), entries.size(), footprint, List.copyOf(warnings), stored);
  }
}
