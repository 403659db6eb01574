package io.phrasemark.elasticsearch;

import java.io.IOException;
import org.apache.lucene.search.QueryVisitor;
import org.elasticsearch.TransportVersion;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.query.LeafQueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.search.MultiMatchQueryParser;

/** What a query type extends in Elasticsearch from 9.4 on. */
abstract class ServerQuery<T extends ServerQuery<T>> extends LeafQueryBuilder<T> {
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
      // The base class counts the clauses of the finished query.
      super(context, QueryVisitor.EMPTY_VISITOR);
    }
  }
}
