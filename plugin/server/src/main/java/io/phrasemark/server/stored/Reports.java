package io.phrasemark.server.stored;

import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.retag.RetagQuery;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers that every server gives about dictionaries, as plain data. */
public final class Reports {
  /** A line is held as a string, and then in the bytes of the response. */
  private static final int HEAP_PER_SHOWN_BYTE = 4;

  private Reports() {}

  /** Returns what showing a dictionary with its entries takes in the heap. */
  public static long bytesToShow(StoredDictionary dictionary) {
    return HEAP_PER_SHOWN_BYTE * dictionary.sizeInBytes()
        + (long) ChangeRequest.BYTES_PER_TEXT
            * (dictionary.size() + dictionary.contents().exclusions().size())
        + (long) StoredEntity.BYTES_IN_HEAP * dictionary.contents().entities().size();
  }

  /** Begins the answer to a change, given what each node or replica that missed it said. */
  public static Map<String, Object> ofAcknowledgement(List<Map<String, Object>> failures) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("acknowledged", failures.isEmpty());
    if (!failures.isEmpty()) {
      report.put("failures", failures);
    }
    return report;
  }

  /** Returns the query for retagging where {@link StoredDictionary#changedSince} gives null. */
  public static RetagQuery forgotten(long since) {
    return RetagQuery.all(
        "the dictionary does not remember all changes since version %d; they were too many, or a snapshot was restored"
            .formatted(since));
  }

  /** Returns the answer to a request for the documents to retag, in the host's query language. */
  public static Map<String, Object> ofRetagging(
      StoredDictionary dictionary, long since, Object query, @Nullable String reason) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("name", dictionary.name());
    report.put("since", since);
    report.put("version", dictionary.version());
    report.put("query", query);
    if (reason != null) {
      report.put("reason", reason);
    }
    return report;
  }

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
