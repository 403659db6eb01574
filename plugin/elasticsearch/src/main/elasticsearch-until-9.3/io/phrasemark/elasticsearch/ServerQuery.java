package io.phrasemark.elasticsearch;

import java.io.IOException;
import org.elasticsearch.TransportVersion;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.AbstractQueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.search.MultiMatchQueryParser;

/** What a query type extends in Elasticsearch up to 9.3. */
abstract class ServerQuery<T extends ServerQuery<T>> extends AbstractQueryBuilder<T> {
  ServerQuery() {}

  ServerQuery(StreamInput in) throws IOException {
    super(in);
  }

  @Override
  public TransportVersion getMinimalSupportedVersion() {
    return TransportVersion.fromId(0);
  }

  /** The server's parser of {@code multi_match}. */
  static class Parser extends MultiMatchQueryParser {
    Parser(SearchExecutionContext context) {
      super(context);
    }
  }
}
