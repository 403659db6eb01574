package io.phrasemark.internal.load;

import java.util.List;
import java.util.Map;

/**
 * Everything that decides what loading gives. It is small, and refers to no dictionary.
 *
 * @param source see {@link EntrySource#key}
 * @param compiler see {@link DictionaryCompiler#key}
 * @param analysis stands for the analyzer of entries, our own filters' dictionaries apart
 * @param upstream the keys of those dictionaries
 * @param storedIds by name, the versions of the stored dictionaries that take part, upstream too
 */
record LoadKey(
    String source,
    List<Checksums.OfFile> files,
    String compiler,
    Object analysis,
    List<LoadKey> upstream,
    Map<String, String> storedIds) {

  /** Returns whether it names just the versions that a catalog has. */
  boolean isOf(Catalog catalog) {
    for (Map.Entry<String, String> stored : storedIds.entrySet()) {
      StoredVersion version = catalog.version(stored.getKey());
      if (version == null || !version.id().equals(stored.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the key without the stored version, which edits of one dictionary have in common. */
  LoadKey withoutVersions() {
    return new LoadKey(source, files, compiler, analysis, upstream, Map.of());
  }
}
