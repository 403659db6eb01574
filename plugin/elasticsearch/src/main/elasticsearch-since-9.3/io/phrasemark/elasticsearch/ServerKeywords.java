package io.phrasemark.elasticsearch;

import java.util.Map;
import org.elasticsearch.index.mapper.IndexType;
import org.elasticsearch.index.mapper.StringFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;

/** How Elasticsearch from 9.3 on declares a field with terms and doc values. */
abstract class ServerKeywords extends StringFieldType {
  ServerKeywords(String name) {
    super(name, IndexType.terms(true, true), false, TextSearchInfo.SIMPLE_MATCH_ONLY, Map.of());
  }
}
