package io.phrasemark.server.elastic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds our processors in a pipeline's definition. */
public final class ProcessorConfigs {
  /** The server reads these itself, and takes them out before a processor sees its options. */
  private static final Set<String> SERVERS_OPTIONS =
      Set.of("tag", "description", "if", "on_failure", "ignore_failure");

  private ProcessorConfigs() {}

  /** Returns the options of each, also of those within other processors. */
  public static List<Map<String, Object>> in(Map<String, ?> pipeline) {
    List<Map<String, Object>> found = new ArrayList<>();
    collect(pipeline, found);
    return found;
  }

  /** Returns the options of those that name a stored dictionary. */
  public static List<Map<String, Object>> naming(String dictionary, Map<String, ?> pipeline) {
    return in(pipeline).stream()
        .filter(
            config ->
                JsonOptions.items("stored_dictionary", config.get("stored_dictionary"))
                    .contains(dictionary))
        .toList();
  }

  private static void collect(Map<?, ?> holder, List<Map<String, Object>> found) {
    for (String key : List.of("processors", "processor", "on_failure")) {
      Object value = holder.get(key);
      for (Object item : value instanceof List<?> list ? list : Collections.singletonList(value)) {
        if (item instanceof Map<?, ?> byType) {
          byType.forEach(
              (type, config) -> {
                if (config instanceof Map<?, ?> options) {
                  if ("phrasemark".equals(type)) {
                    found.add(own(options));
                  }
                  collect(options, found);
                }
              });
        }
      }
    }
  }

  /** Returns a processor's options without those that are the server's. */
  public static Map<String, Object> own(Map<?, ?> config) {
    Map<String, Object> own = new TreeMap<>();
    config.forEach((name, value) -> own.put(String.valueOf(name), value));
    own.keySet().removeAll(SERVERS_OPTIONS);
    return own;
  }
}
