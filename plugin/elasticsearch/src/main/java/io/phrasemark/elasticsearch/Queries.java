package io.phrasemark.elasticsearch;

import java.util.List;
import org.elasticsearch.plugins.SearchPlugin.QuerySpec;

/** The plugin's query types. */
final class Queries {
  private Queries() {}

  static List<QuerySpec<?>> specs() {
    return List.of(
        new QuerySpec<>(PhrasemarkPlugin.TYPE, QueryAdapter::new, QueryAdapter::fromXContent));
  }
}
