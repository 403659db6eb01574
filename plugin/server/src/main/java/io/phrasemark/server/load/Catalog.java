package io.phrasemark.server.load;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The versions of all stored dictionaries at one moment. */
final class Catalog {
  static final Catalog EMPTY = new Catalog(Map.of());

  private final Map<String, StoredVersion> versions;

  /**
   * The compiled dictionaries of a catalog that is not the current one: a proposed one, or a past
   * one that a document is still being analysed with. Handles hold those of the current one.
   */
  private final Map<DictionaryHandle, Loaded> kept = new ConcurrentHashMap<>();

  Catalog(Map<String, ? extends StoredVersion> versions) {
    this.versions = Map.copyOf(versions);
  }

  @Nullable StoredVersion version(String name) {
    return versions.get(name);
  }

  Catalog with(String name, StoredVersion version) {
    Map<String, StoredVersion> changed = new HashMap<>(versions);
    changed.put(name, version);
    return new Catalog(changed);
  }

  void keep(DictionaryHandle handle, Loaded loaded) {
    kept.put(handle, loaded);
  }

  @Nullable Loaded kept(DictionaryHandle handle) {
    return kept.get(handle);
  }

  Collection<Loaded> allKept() {
    return kept.values();
  }
}
