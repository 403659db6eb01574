package io.phrasemark.server.stored;

import io.phrasemark.internal.load.DictionaryRegistry;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a node's registry reports, as the plain data of a response. */
public final class Reports {
  private Reports() {}

  /** Returns the limit, the bytes in use, and each dictionary with its size and users. */
  public static Map<String, Object> ofStats(DictionaryRegistry.Stats stats, Spelling spelling) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put(spelling.of("limitInBytes"), stats.limitBytes());
    report.put(spelling.of("sizeInBytes"), stats.bytes());
    report.put(
        "dictionaries",
        stats.dictionaries().stream().map(usage -> ofUsage(usage, spelling)).toList());
    return report;
  }

  private static Map<String, Object> ofUsage(DictionaryRegistry.Usage usage, Spelling spelling) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("name", usage.name());
    if (usage.version() > 0) {
      report.put("version", usage.version());
    }
    report.put("count", usage.entries());
    report.put(spelling.of("sizeInBytes"), usage.bytes());
    report.put("users", usage.users());
    return report;
  }

  /** Returns what reading one user's files again gave. */
  public static Map<String, Object> ofReload(DictionaryRegistry.Reload reload) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("name", reload.name());
    report.put("user", reload.user());
    report.put("changed", reload.changed());
    if (!reload.warnings().isEmpty()) {
      report.put("warnings", reload.warnings());
    }
    if (reload.failure() != null) {
      report.put("error", reload.failure());
    }
    return report;
  }
}
