package io.phrasemark.elasticsearch;

import java.util.Map;
import org.elasticsearch.index.mapper.StringFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;

/** How Elasticsearch up to 9.2 declares a field with terms and doc values. */
abstract class ServerKeywords extends StringFieldType {
  ServerKeywords(String name) {
    super(name, true, false, true, TextSearchInfo.SIMPLE_MATCH_ONLY, Map.of());
  }
}
