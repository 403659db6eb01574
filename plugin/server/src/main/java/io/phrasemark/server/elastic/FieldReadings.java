package io.phrasemark.server.elastic;

import io.phrasemark.internal.spread.Readings;
import io.phrasemark.internal.spread.Readings.Reading;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** One query's text, as the search analyzer of each of its text fields reads it. */
public final class FieldReadings {
  private final Map<String, Readings> byField = new HashMap<>();

  /** For a text's words, the first readings of them that have labels. */
  private final Map<List<?>, Readings> labelled = new HashMap<>();

  private final Map<List<?>, Analyzer> sharedAnalyzers = new HashMap<>();

  /** Analyses a text with the search analyzers, which are given by their fields. */
  public FieldReadings(String text, Map<String, Analyzer> analyzers) {
    // A query may name hundreds of fields, but they have few analyzers. Those are told apart by
    // identity, since the servers' are equal when their names are.
    IdentityHashMap<Analyzer, Readings> byAnalyzer = new IdentityHashMap<>();
    new TreeMap<>(analyzers)
        .forEach(
            (field, analyzer) ->
                byField.put(
                    field, byAnalyzer.computeIfAbsent(analyzer, a -> read(a, field, text))));
  }

  private Readings read(Analyzer analyzer, String field, String text) {
    Readings readings = Readings.of(analyzer, field, text);
    if (readings.hasLabels()) {
      labelled.putIfAbsent(readings.signature(Reading.WORDS), readings);
    }
    return readings;
  }

  /** Returns whether any field finds a hit in the text. */
  public boolean hasLabels() {
    return !labelled.isEmpty();
  }

  /** Returns a field's readings if it finds a hit in the text, or else null. */
  public @Nullable Readings withLabels(String field) {
    Readings readings = byField.get(field);
    return readings != null && readings.hasLabels() ? readings : null;
  }

  /**
   * Returns the analyzer for a field of a {@code cross_fields} query, or null if it is no text
   * field. The server lets words be found in different fields only if those have the very same
   * analyzer, which a tagged and an untagged field have not. So fields that read the same words
   * share one here. Labels do no harm in a field that has none.
   */
  public @Nullable Analyzer sharedAnalyzer(String field, Reading reading) {
    Readings own = byField.get(field);
    if (own == null) {
      return null;
    }
    Readings shared =
        own.hasLabels() ? own : labelled.getOrDefault(own.signature(Reading.WORDS), own);
    return sharedAnalyzers.computeIfAbsent(
        List.of(reading, shared.signature(reading)), key -> shared.analyzer(reading));
  }
}
