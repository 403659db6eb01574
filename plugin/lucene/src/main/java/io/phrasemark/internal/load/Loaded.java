package io.phrasemark.internal.load;

import io.phrasemark.match.LiveDictionary;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled dictionary, as all handles with its key share it.
 *
 * @param stored null unless the entries are stored
 */
record Loaded<T>(
    LoadKey key,
    T compiled,
    String name,
    int entries,
    Footprint footprint,
    List<String> warnings,
    Loaded.@Nullable Stored<T> stored) {

  /**
   * What the next version of a stored dictionary builds on.
   *
   * @param live never changed: an edit changes a copy
   * @param editedEntries how many were added or removed since all were compiled together
   */
  record Stored<T>(long version, LiveDictionary<T> live, int editedEntries) {}

  /**
   * The heap that a dictionary takes. Its entries may be shared with other compiled forms, and an
   * edited version shares nearly all with the one before. So each part has an owner, and parts with
   * the same owner count once.
   *
   * @param peakBytes what loading was estimated to need
   */
  record Footprint(
      Object entriesOwner,
      long entriesBytes,
      Object compiledOwner,
      long compiledBytes,
      long peakBytes) {
    long bytes() {
      return entriesBytes + compiledBytes;
    }

    static long total(Collection<Footprint> footprints) {
      IdentityHashMap<Object, Long> parts = new IdentityHashMap<>();
      for (Footprint footprint : footprints) {
        parts.merge(footprint.entriesOwner, footprint.entriesBytes, Math::max);
        parts.merge(footprint.compiledOwner, footprint.compiledBytes, Math::max);
      }
      return parts.values().stream().mapToLong(Long::longValue).sum();
    }
  }
}
