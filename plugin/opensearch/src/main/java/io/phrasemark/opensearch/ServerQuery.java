package io.phrasemark.opensearch;

import java.io.IOException;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.index.query.AbstractQueryBuilder;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.search.MultiMatchQuery;

/** What a query type extends in OpenSearch. */
abstract class ServerQuery<T extends ServerQuery<T>> extends AbstractQueryBuilder<T> {
  ServerQuery() {}

  ServerQuery(StreamInput in) throws IOException {
    super(in);
  }

  /** The server's parser of {@code multi_match}. */
  static class Parser extends MultiMatchQuery {
    Parser(QueryShardContext context) {
      super(context);
    }
  }
}
