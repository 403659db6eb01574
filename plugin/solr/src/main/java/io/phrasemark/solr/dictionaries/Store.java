package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each stored dictionary as one file of the configset, beside Solr's own managed resources.
 * Those are written without regard to other writers, which would lose one of two concurrent
 * changes. Here a write succeeds only on what its writer has read.
 */
abstract class Store {
  private static final String PREFIX = "_schema_analysis_phrasemark_";
  private static final String SUFFIX = ".pmsd";

  /**
   * A dictionary as it was read.
   *
   * @param stamp ZooKeeper's version of the file
   */
  record Read(StoredDictionary dictionary, int stamp) {}

  /** Returns what tells this store from those of other configsets. */
  abstract String location();

  abstract List<String> files() throws IOException;

  /** Returns null if the name has no dictionary. */
  final @Nullable Read read(String name) throws IOException {
    return read(name, bytes -> {});
  }

  /** Also tells how many bytes the dictionary holds, before reading it if that can be large. */
  abstract @Nullable Read read(String name, LongConsumer onSize) throws IOException;

  /** Stores a version, unless the dictionary is no longer as it was read. */
  abstract boolean replace(@Nullable Read earlier, StoredDictionary next) throws IOException;

  /** Deletes a dictionary, unless it is no longer as it was read. */
  abstract boolean delete(Read earlier) throws IOException;

  final List<String> names() throws IOException {
    return files().stream()
        .filter(file -> file.startsWith(PREFIX) && file.endsWith(SUFFIX))
        .map(file -> file.substring(PREFIX.length(), file.length() - SUFFIX.length()))
        .sorted()
        .toList();
  }

  static String file(String name) {
    return PREFIX + StoredDictionary.checkName(name) + SUFFIX;
  }

  static Read decode(String name, byte[] bytes, int stamp) {
    try {
      StoredDictionary dictionary = StoredDictionary.decode(bytes);
      if (!dictionary.name().equals(name)) {
        throw new IllegalArgumentException("it holds the dictionary [" + dictionary.name() + "]");
      }
      return new Read(dictionary, stamp);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("phrasemark: " + file(name) + ": " + e.getMessage(), e);
    }
  }
}
