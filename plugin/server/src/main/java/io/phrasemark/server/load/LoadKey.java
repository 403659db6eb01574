package io.phrasemark.server.load;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Everything that decides what loading gives. It is small, and refers to no dictionary.
 *
 * @param use stands for the options that do not change the automata
 * @param ruleFiles the files that those name
 */
record LoadKey(LoadKey.Automata automata, String use, List<Checksum> ruleFiles) {
  /**
   * What decides the entries and their automata, which all uses with equal values share.
   *
   * @param options stands for the source and the rules
   * @param analysis stands for the analyzer of entries, our own filters' dictionaries apart
   * @param upstream the keys of those dictionaries
   * @param storedIds by name, the versions of the stored dictionaries that take part, upstream too
   */
  record Automata(
      String options,
      List<Checksum> files,
      Object analysis,
      List<LoadKey> upstream,
      Map<String, String> storedIds) {}

  /** Returns whether it names just the versions that a catalog has. */
  boolean isOf(Catalog catalog) {
    for (Map.Entry<String, String> stored : automata.storedIds.entrySet()) {
      StoredVersion version = catalog.version(stored.getKey());
      if (version == null || !version.id().equals(stored.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Returns a key that equals no other, for a dictionary that nobody else may take. */
  LoadKey unique() {
    return new LoadKey(
        new Automata(
            automata.options, automata.files, new Object(), automata.upstream, automata.storedIds),
        use,
        ruleFiles);
  }

  /** Returns the entries' files, and then the rules'. */
  List<Checksum> files() {
    return Stream.concat(automata.files.stream(), ruleFiles.stream()).toList();
  }
}
