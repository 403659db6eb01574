package io.phrasemark.server.load;

import io.phrasemark.internal.entries.Entries;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One immutable version of a dictionary that the server stores. */
public interface StoredVersion {
  /**
   * A change of part of a dictionary.
   *
   * @param removed the phrases whose entries go first
   * @param added the entries that then follow all others
   * @param changesEntities whether other things are now stated about entities
   */
  record Edit(
      List<String> removed, Entries added, boolean changesEntities, boolean changesExclusions) {}

  /** Returns what tells this version from all others, also after a deletion or a restore. */
  String id();

  /** Returns the version's number. */
  long version();

  /** Returns the number of entries. */
  int size();

  /** Returns the entries, and reports their bytes as they grow. */
  Entries entries(LongConsumer onGrowth);

  /** Returns, in the same way, no entries but all that is stated about entities. */
  default Entries entities(LongConsumer onGrowth) {
    return Entries.NONE;
  }

  /** Returns, in the same way, the phrases that every user of the dictionary excludes. */
  default Entries exclusions(LongConsumer onGrowth) {
    return Entries.NONE;
  }

  /** Returns the edit that made this version from another, or null if no single edit did. */
  @Nullable Edit editSince(String otherId);
}
