package io.phrasemark.server.elastic;

import io.phrasemark.internal.config.Digests;
import io.phrasemark.server.Chain;
import io.phrasemark.server.Chain.Part;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.load.Checksum;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * An index's analysis settings, which say what the parts of its analyzers do.
 *
 * @param settings with keys such as {@code filter.NAME.type}
 * @param indexVersion the version that made the index, on which some filters depend
 */
public record AnalysisSettings(Map<String, List<String>> settings, String indexVersion) {
  /** What the server calls a part that a request defines for itself. */
  public static final String ANONYMOUS = "__anonymous__";

  private static final Pattern NAMES_FILES = Pattern.compile(".*(_path|_files?|dictionary)");

  /**
   * Returns a text that is equal only for chains that give equal tokens, whatever their parts are
   * called. It is null where that cannot be told, and the entries must be analysed to find out.
   */
  @Nullable String describe(Chain chain, ResourceLoader files) {
    List<Object> description = new ArrayList<>(List.of(indexVersion));
    boolean isKnown =
        describe("char_filter", chain.charFilters(), files, description)
            && describe("tokenizer", List.of(chain.tokenizer()), files, description)
            && describe("filter", chain.filters(), files, description);
    return isKnown ? Digests.ofValues(description.toArray()) : null;
  }

  private boolean describe(
      String group, List<? extends Part<?>> parts, ResourceLoader files, List<Object> description) {
    for (Part<?> part : parts) {
      if (!part.showsText()) {
        description.add(part.factory().getClass().getName());
        boolean isOurs = part.factory() instanceof FilterDictionary;
        if (!describe(group, part.name(), isOurs, files, new HashSet<>(), description)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean describe(
      String group,
      String name,
      boolean isOurs,
      ResourceLoader files,
      Set<String> seen,
      List<Object> description) {
    Map<String, List<String>> own = settingsOf(group, name);
    description.add(group);
    if (own.isEmpty()) {
      description.add(name);
      return !name.startsWith(ANONYMOUS) && !isDefinedType(group, name);
    }
    // A set of synonyms lies in an index. Our own filter, wrapped by another, cannot be followed.
    if (own.containsKey("synonyms_set")
        || (!isOurs && List.of("phrasemark").equals(own.get("type")))) {
      return false;
    }
    for (Map.Entry<String, List<String>> setting : own.entrySet()) {
      description.add(setting.getKey());
      description.add(setting.getValue().size());
      description.addAll(setting.getValue());
      // The files of our own filters are covered by their dictionaries.
      if (!isOurs
          && NAMES_FILES.matcher(setting.getKey()).matches()
          && !describeFiles(setting.getValue(), files, description)) {
        return false;
      }
      // A condition or a multiplexer names further filters.
      if (setting.getKey().equals("filter") || setting.getKey().equals("filters")) {
        for (String inner : String.join(",", setting.getValue()).split(",", -1)) {
          if (seen.add(inner.strip())
              && !describe("filter", inner.strip(), false, files, seen, description)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static boolean describeFiles(
      List<String> names, ResourceLoader files, List<Object> description) {
    for (String name : names) {
      try {
        Checksum checksum = Checksum.of(files, name);
        if (checksum.length() < 0) {
          return false;
        }
        description.add(checksum);
      } catch (IllegalArgumentException e) {
        // The server may know how to open what we do not.
        return false;
      }
    }
    return true;
  }

  private Map<String, List<String>> settingsOf(String group, String name) {
    String prefix = group + "." + name + ".";
    Map<String, List<String>> own = new TreeMap<>();
    settings.forEach(
        (key, values) -> {
          if (key.startsWith(prefix)) {
            own.put(key.substring(prefix.length()), values);
          }
        });
    return own;
  }

  /** Some plugins' factories give their type for a name, which would hide their settings. */
  private boolean isDefinedType(String group, String name) {
    return settings.entrySet().stream()
        .anyMatch(
            setting ->
                setting.getKey().startsWith(group + ".")
                    && setting.getKey().endsWith(".type")
                    && setting.getValue().contains(name));
  }
}
