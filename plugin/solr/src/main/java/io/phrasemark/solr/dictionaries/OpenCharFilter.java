package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.FilterDictionary;
import java.io.Reader;
import java.util.HashMap;
import org.apache.lucene.analysis.CharFilterFactory;

/** Makes the char filters of one place in a schema, whose dictionary is open. */
final class OpenCharFilter extends CharFilterFactory {
  final FilterDictionary.OfText filter;

  OpenCharFilter(FilterDictionary.OfText filter) {
    super(new HashMap<>());
    this.filter = filter;
  }

  @Override
  public Reader create(Reader input) {
    return filter.create(input);
  }

  /** Mapping rules also apply to wildcard and prefix queries, as they do in Lucene's filter. */
  @Override
  public Reader normalize(Reader input) {
    return filter.source().isMapping() ? create(input) : input;
  }
}
