package io.phrasemark.elasticsearch;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.elasticsearch.common.settings.Settings;

/** Reads the analysis settings of an index or template. */
final class IndexAnalysis {
  private IndexAnalysis() {}

  /** Returns those settings alone, with keys such as {@code filter.NAME.type}. */
  static Settings of(Settings index) {
    // A request may leave out the first word. With `false`, the node's secure settings are left
    // out.
    return Settings.builder()
        .put(index.getByPrefix("analysis."), false)
        .put(index.getByPrefix("index.analysis."), false)
        .build();
  }

  /** Returns the settings of each of our token filters and char filters. */
  static Stream<Settings> ourFilters(Settings index) {
    Settings analysis = of(index);
    return analysis.keySet().stream()
        .filter(key -> key.endsWith(".type") && PhrasemarkPlugin.TYPE.equals(analysis.get(key)))
        .map(key -> analysis.getByPrefix(key.substring(0, key.length() - "type".length())));
  }

  /** Returns the stored dictionaries that the filters name. */
  static Stream<String> storedNames(Settings index) {
    return ourFilters(index)
        .flatMap(filter -> filter.getAsList("stored_dictionary", List.of(), false).stream());
  }

  static Map<String, List<String>> values(Settings settings) {
    Map<String, List<String>> values = new TreeMap<>();
    // With `false`, a single value is not split at its commas.
    settings.keySet().forEach(key -> values.put(key, settings.getAsList(key, List.of(), false)));
    return values;
  }
}
