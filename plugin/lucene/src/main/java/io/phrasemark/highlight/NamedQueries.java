package io.phrasemark.highlight;

import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.NamedMatches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart what {@link NamedMatches#wrapQuery} returns. That class is private and tells its name
 * only to a search that matches. But its string form holds the name, up to one of the commas, and
 * comparing it with a wrapper of the right name makes it show its query to the wrapped one.
 */
final class NamedQueries {
  private static final Class<?> WRAPPER = NamedMatches.wrapQuery("", new Probe()).getClass();

  private NamedQueries() {}

  /** The parts of a named query. */
  record Named(String name, Query query) {}

  /** Returns null for any other query. */
  static @Nullable Named unwrap(Query query) {
    if (query.getClass() != WRAPPER) {
      return null;
    }
    String text = query.toString();
    int start = text.indexOf('(') + 1;
    Probe probe = new Probe();
    for (int end = text.indexOf(',', start); end >= 0; end = text.indexOf(',', end + 1)) {
      String name = text.substring(start, end);
      if (NamedMatches.wrapQuery(name, probe).equals(query)) {
        return new Named(name, probe.comparedWith);
      }
    }
    return null;
  }

  /** Equals any query, and remembers the last one. */
  private static final class Probe extends Query {
    private Query comparedWith = new MatchAllDocsQuery();

    @Override
    public boolean equals(@Nullable Object other) {
      if (other instanceof Query query) {
        comparedWith = query;
        return true;
      }
      return false;
    }

    @Override
    public int hashCode() {
      return classHash();
    }

    @Override
    public void visit(QueryVisitor visitor) {
      visitor.visitLeaf(this);
    }

    @Override
    public String toString(String field) {
      return "Probe";
    }
  }
}
