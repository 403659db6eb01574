package io.phrasemark.highlight;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;

/** Finds the hits of a query by analysing the text again. */
final class QueryHitSource implements HitSource {
  private final List<Leaf> leaves;
  private final Analyzer analyzer;
  private final BiPredicate<String, String> fieldMatcher;
  private final Map<String, CompiledQuery> byField = new ConcurrentHashMap<>();

  QueryHitSource(List<Leaf> leaves, Analyzer analyzer, BiPredicate<String, String> fieldMatcher) {
    this.leaves = leaves;
    this.analyzer = analyzer;
    this.fieldMatcher = fieldMatcher;
  }

  @Override
  public void collect(String field, String value, int limit, HitCollector hits) throws IOException {
    CompiledQuery query = byField.computeIfAbsent(field, this::compile);
    if (query.isEmpty()) {
      return;
    }
    List<Token> tokens;
    try (TokenStream stream = analyzer.tokenStream(field, value)) {
      tokens = query.read(stream, limit);
    }
    query.match(tokens, hits);
  }

  private CompiledQuery compile(String field) {
    return new CompiledQuery(leaves, clauseField -> fieldMatcher.test(field, clauseField));
  }
}
