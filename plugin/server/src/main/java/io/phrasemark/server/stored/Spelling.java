package io.phrasemark.server.stored;

import io.phrasemark.internal.options.Options;
import java.util.Map;
import java.util.TreeMap;

/** How a host writes the names in requests and responses. */
public enum Spelling {
  /** As Solr does. */
  CAMEL_CASE,
  /** As Elasticsearch and OpenSearch do. */
  SNAKE_CASE;

  /** Returns a camel-case name as the host spells it. */
  public String of(String name) {
    return options(Map.of()).spell(name);
  }

  Map<String, String> ofKeys(Map<String, String> camelCase) {
    Map<String, String> spelled = new TreeMap<>();
    camelCase.forEach((name, value) -> spelled.put(of(name), value));
    return spelled;
  }

  Options options(Map<String, String> given) {
    return this == SNAKE_CASE ? Options.snakeCase(given) : Options.camelCase(given);
  }
}
