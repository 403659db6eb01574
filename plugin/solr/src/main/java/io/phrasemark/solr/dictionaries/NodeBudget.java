package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.load.DictionaryRegistry;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrResourceLoader;

/**
 * The memory that all dictionaries of a node share, unless the jar is in a core's own lib folder.
 */
final class NodeBudget {
  /** The system property for the limit, in megabytes. */
  private static final String SETTING = "phrasemark.dictionaryMemoryMB";

  private static final DictionaryRegistry REGISTRY = new DictionaryRegistry(SETTING);

  /** The folders of the cores that have loaded since the node started. */
  private static final Set<Path> LOADED = ConcurrentHashMap.newKeySet();

  private NodeBudget() {}

  static DictionaryRegistry registry() {
    if (System.getProperty(SETTING) != null) {
      REGISTRY.setLimit(bytes(SETTING, 0));
    }
    return REGISTRY;
  }

  /** Returns the bytes that a system property gives in megabytes. */
  static long bytes(String property, long fallback) {
    String given = System.getProperty(property);
    if (given == null) {
      return fallback;
    }
    if (!given.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(
          "phrasemark: the system property %s must be a number of megabytes, not \"%s\""
              .formatted(property, given));
    }
    return Long.parseLong(given) << 20;
  }

  static void noteLoaded(SolrResourceLoader core) {
    LOADED.add(core.getInstancePath());
  }

  /**
   * Returns whether a core is coming back after a restart, so that its dictionaries were accepted
   * before and must load again. A standalone core's loader does not know its node yet, but a new
   * core can be told by its {@code core.properties}, which Solr has only just written.
   */
  static boolean isComingBack(SolrResourceLoader core) throws IOException {
    Path folder = core.getInstancePath();
    if (LOADED.contains(folder)) {
      return false;
    }
    CoreContainer node = core.getCoreContainer();
    Path properties = folder.resolve("core.properties");
    return (node != null && node.isCoreLoading(String.valueOf(folder.getFileName())))
        || (Files.exists(properties)
            && Files.getLastModifiedTime(properties).toMillis()
                < ManagementFactory.getRuntimeMXBean().getStartTime());
  }
}
