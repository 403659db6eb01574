package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.IndexAbstraction;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.Template;
import org.elasticsearch.common.regex.Regex;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.analysis.AnalysisRegistry;
import org.elasticsearch.index.analysis.IndexAnalyzers;
import org.jspecify.annotations.Nullable;

/** Reads the analysis settings of indices and templates, and builds analyzers from them. */
final class IndexAnalysis {
  private static final Pattern SHAPES_ANALYZERS =
      Pattern.compile("index\\.(analysis\\..*|version\\.created|max_(ngram|shingle)_diff)");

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

  /** Returns whether building the analyzers may send synonym rules through a dictionary of ours. */
  static boolean rewritesSynonyms(Settings index) {
    Settings analysis = of(index);
    return analysis.keySet().stream()
            .anyMatch(key -> key.endsWith(".type") && analysis.get(key, "").startsWith("synonym"))
        && (ourFilters(index).anyMatch(filter -> "replace".equalsIgnoreCase(filter.get("mode")))
            || ourFilters(index.filter(key -> key.contains(".char_filter.")))
                .findAny()
                .isPresent());
  }

  static Settings settings(@Nullable Template template) {
    return template == null
        ? Settings.EMPTY
        : Objects.requireNonNullElse(template.settings(), Settings.EMPTY);
  }

  /** Returns an index's settings with others laid over them. */
  static Settings merged(Settings index, Settings others) {
    return Settings.builder().put(normalized(index), false).put(normalized(others), false).build();
  }

  private static Settings normalized(Settings index) {
    return Settings.builder()
        .put(index, false)
        .normalizePrefix(IndexMetadata.INDEX_SETTING_PREFIX)
        .build();
  }

  /** Returns the indices that some names, aliases, data streams or patterns of these stand for. */
  static List<IndexMetadata> matching(ClusterState state, List<String> patterns) {
    Map<String, IndexAbstraction> byName = ServerMetadata.of(state).getIndicesLookup();
    return patterns.stream()
        .flatMap(
            pattern ->
                Regex.isSimpleMatchPattern(pattern)
                    ? byName.keySet().stream().filter(name -> Regex.simpleMatch(pattern, name))
                    : Stream.of(pattern))
        .flatMap(name -> Stream.ofNullable(byName.get(name)))
        .flatMap(named -> ServerAnalysis.indices(state, named))
        .distinct()
        .toList();
  }

  /** Returns the settings on which analyzers depend, as plain data that keeps lists as lists. */
  static Map<String, Object> forMessage(Settings index) {
    Settings shaping = normalized(index).filter(key -> SHAPES_ANALYZERS.matcher(key).matches());
    Map<String, Object> message = new TreeMap<>();
    values(shaping)
        .forEach(
            (key, items) ->
                message.put(
                    key,
                    items.size() == 1 && items.get(0).equals(shaping.get(key))
                        ? items.get(0)
                        : items));
    return message;
  }

  static Settings fromMessage(Map<?, ?> message) {
    Settings.Builder settings = Settings.builder();
    message.forEach(
        (key, value) -> {
          if (value instanceof List<?> items) {
            settings.putList(key.toString(), items.stream().map(String::valueOf).toList());
          } else {
            settings.put(key.toString(), value.toString());
          }
        });
    return settings.build();
  }

  /** Builds an index's analyzers without the index, under a name that says what they are for. */
  static IndexAnalyzers build(AnalysisRegistry registry, String name, Settings index)
      throws IOException {
    Settings.Builder settings =
        ServerAnalysis.ofNewIndex()
            .put(index.filter(key -> SHAPES_ANALYZERS.matcher(key).matches()), false);
    IndexMetadata metadata =
        IndexMetadata.builder(name)
            .settings(settings)
            .numberOfShards(1)
            .numberOfReplicas(0)
            .build();
    return ServerAnalysis.build(registry, new IndexSettings(metadata, Settings.EMPTY));
  }

  static Map<String, List<String>> values(Settings settings) {
    Map<String, List<String>> values = new TreeMap<>();
    // With `false`, a single value is not split at its commas.
    settings.keySet().forEach(key -> values.put(key, settings.getAsList(key, List.of(), false)));
    return values;
  }
}
