package io.phrasemark.solr;

import io.phrasemark.internal.fieldtype.FieldQueries;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.search.QueryUtils;
import org.jspecify.annotations.Nullable;

/**
 * Has one parser's query score a {@link PhrasemarkField} as it would a plain field with its words.
 */
final class WordScoring {
  private final IndexSchema schema;
  private @Nullable Query inner;
  private @Nullable Query wrapped;

  WordScoring(IndexSchema schema) {
    this.schema = schema;
  }

  /**
   * Wraps a query if it has only terms and patterns. Others may need Solr's own searcher, which the
   * wrapper hides. Solr must also still see that a query does nothing but exclude.
   */
  Query apply(Query query) {
    Parts parts = new Parts();
    query.visit(parts);
    if (!parts.hasOurTerms || parts.hasOthers || QueryUtils.isNegative(query)) {
      return query;
    }
    inner = query;
    wrapped = FieldQueries.scoredAsPlain(query);
    return wrapped;
  }

  /** Returns a query without the wrapper, which Solr's older highlighters cannot look into. */
  @Nullable Query remove(@Nullable Query query) {
    return query != null && query.equals(wrapped) ? inner : query;
  }

  private final class Parts extends QueryVisitor {
    private boolean hasOurTerms;
    private boolean hasOthers;

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      return this;
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
      hasOurTerms |=
          terms.length > 0 && schema.getFieldTypeNoEx(terms[0].field()) instanceof PhrasemarkField;
    }

    @Override
    public void visitLeaf(Query query) {
      hasOthers |= !(query instanceof MultiTermQuery || query instanceof MatchAllDocsQuery);
    }
  }
}
