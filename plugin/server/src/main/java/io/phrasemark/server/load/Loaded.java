package io.phrasemark.server.load;

import io.phrasemark.internal.compiled.Compiled;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A compiled dictionary, as all handles with its key share it.
 *
 * @param warnings those of its origin, and then its own
 */
record Loaded(LoadKey key, Compiled compiled, Loaded.Origin origin, List<String> warnings) {
  /**
   * How its entries and automata came about. An edit shares nearly all with the version before it,
   * and so keeps that one's owners.
   *
   * @param peakBytes what loading was estimated to need
   * @param version the stored version's number, or 0
   * @param editedEntries how many were added or removed since all were compiled together
   */
  record Origin(
      String name,
      Object entriesOwner,
      Object automataOwner,
      long peakBytes,
      List<String> warnings,
      long version,
      int editedEntries) {
    Origin edited(long newVersion, int edits) {
      return new Origin(name, entriesOwner, automataOwner, peakBytes, warnings, newVersion, edits);
    }
  }

  /** The heap that a dictionary takes, by owner. It keeps nothing of the dictionary alive. */
  record Footprint(Map<Object, Long> parts, long peakBytes) {
    long bytes() {
      return total(List.of(this));
    }

    /** Parts with the same owner count once. */
    static long total(Collection<Footprint> footprints) {
      Map<Object, Long> all = new HashMap<>();
      footprints.forEach(
          one -> one.parts.forEach((owner, bytes) -> all.merge(owner, bytes, Math::max)));
      return all.values().stream().mapToLong(Long::longValue).sum();
    }
  }

  Footprint footprint() {
    long automata = compiled.entries().ramBytesUsed();
    return new Footprint(
        Map.of(
            origin.entriesOwner,
            compiled.dictionary().ramBytesUsed(),
            origin.automataOwner,
            automata,
            key,
            compiled.ramBytesUsed() - automata),
        origin.peakBytes);
  }

  int entries() {
    return compiled.entries().stack().size();
  }
}
