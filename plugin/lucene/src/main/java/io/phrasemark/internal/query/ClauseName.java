package io.phrasemark.internal.query;

import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.NamedMatches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * The name of a place in a query: given from outside, or that of a {@link NamedMatches#wrapQuery}.
 * Such a wrapper tells its name only to a search that it matches. So that name is learnt from the
 * first text that it does match, which is before any hit needs it. Thread-safe.
 */
final class ClauseName {
  private static final Class<?> WRAPPER =
      NamedMatches.wrapQuery("", new MatchAllDocsQuery()).getClass();

  private final @Nullable Query wrapper;
  private final @Nullable ClauseName outer;

  /** The prohibited clauses within the wrapper. Filled while the query is taken apart. */
  private final Set<Query> prohibited = Collections.newSetFromMap(new IdentityHashMap<>(2));

  private volatile @Nullable String text;

  private ClauseName(@Nullable Query wrapper, @Nullable ClauseName outer, @Nullable String text) {
    this.wrapper = wrapper;
    this.outer = outer;
    this.text = text;
  }

  static ClauseName given(String text, @Nullable ClauseName outer) {
    return new ClauseName(null, outer, text);
  }

  static ClauseName ofWrapper(Query wrapper, @Nullable ClauseName outer) {
    assert isWrapper(wrapper);
    return new ClauseName(wrapper, outer, null);
  }

  static boolean isWrapper(Query query) {
    return query.getClass() == WRAPPER;
  }

  /** Notes a prohibited clause at or below this place. */
  void addProhibited(Query clause) {
    if (wrapper != null) {
      prohibited.add(clause);
    } else if (outer != null) {
      outer.addProhibited(clause);
    }
  }

  boolean isKnown() {
    return text != null;
  }

  /** Returns the name, or the one around it if the wrapper holds a query that cannot be run. */
  @Nullable String text() {
    String known = text;
    return known != null || outer == null ? known : outer.text();
  }

  /**
   * Runs the wrapper on an index of one document. A clause marks whether or not its siblings match,
   * so the parts of a compound query are not run: each is taken to be as the whole needs it.
   */
  void learn(IndexReader document) throws IOException {
    IndexSearcher agreeing =
        new IndexSearcher(document) {
          @Override
          public Weight createWeight(Query part, ScoreMode mode, float boost) throws IOException {
            Query outcome =
                prohibited.contains(part) ? new MatchNoDocsQuery() : new MatchAllDocsQuery();
            return outcome.createWeight(this, mode, boost);
          }
        };
    // A wildcard can only be run once rewritten, but rewriting may take a compound query apart.
    if (!learn(agreeing, /* rewritten= */ true)) {
      learn(agreeing, /* rewritten= */ false);
    }
  }

  private boolean learn(IndexSearcher searcher, boolean rewritten) throws IOException {
    Query query = Objects.requireNonNull(wrapper);
    try {
      Matches matches =
          TokenIndex.matches(rewritten ? TokenIndex.rewrite(query, searcher) : query, searcher);
      if (matches instanceof NamedMatches named) {
        text = named.getName();
      }
    } catch (UnsupportedOperationException | IllegalArgumentException | IllegalStateException e) {
      // These are the ways in which Lucene's queries say that they cannot be run in this form.
      return false;
    }
    return isKnown();
  }
}
