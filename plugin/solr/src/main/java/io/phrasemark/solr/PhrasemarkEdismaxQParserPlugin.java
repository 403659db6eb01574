package io.phrasemark.solr;

import io.phrasemark.internal.query.Clause;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.ExtendedDismaxQParser.ExtendedSolrQueryParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * Solr's edismax parser, for fields whose query analyzer spreads labels. A query finds what it
 * would in untagged fields, and the documents that have other names for the same things. Phrase
 * boosts ({@code pf}) go to the user's own words.
 *
 * <pre>{@code
 * <queryParser name="edismax" class="io.phrasemark.solr.PhrasemarkEdismaxQParserPlugin"/>
 * }</pre>
 */
public final class PhrasemarkEdismaxQParserPlugin extends QParserPlugin {
  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new Parser(text, localParams, params, request);
  }

  private static final class Parser extends ExtendedDismaxQParser {
    private final TwoPasses passes;

    Parser(String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
      super(text, localParams, params, request);
      passes = new TwoPasses(request.getSchema());
    }

    @Override
    public @Nullable Query getHighlightQuery() throws SyntaxError {
      return passes.forHighlighting(super.getHighlightQuery());
    }

    @Override
    public QParser subQuery(String text, @Nullable String type) throws SyntaxError {
      return passes.nested(text, type, () -> super.subQuery(text, type));
    }

    @Override
    protected ExtendedSolrQueryParser createEdismaxQueryParser(QParser owner, String field) {
      return new Syntax(owner, field, passes);
    }

    @Override
    protected @Nullable Query parseOriginalQuery(
        ExtendedSolrQueryParser syntax,
        String text,
        List<Clause> clauses,
        ExtendedDismaxConfiguration config) {
      try {
        return passes.query(() -> super.parseOriginalQuery(syntax, text, clauses, config));
      } catch (SyntaxError e) {
        throw new AssertionError("edismax answers bad syntax with null", e);
      }
    }

    @Override
    protected @Nullable Query parseEscapedQuery(
        ExtendedSolrQueryParser syntax, String text, ExtendedDismaxConfiguration config)
        throws SyntaxError {
      return passes.query(() -> super.parseEscapedQuery(syntax, text, config));
    }
  }

  private static final class Syntax extends ExtendedSolrQueryParser {
    private final TwoPasses passes;

    Syntax(QParser owner, String field, TwoPasses passes) {
      super(owner, field);
      this.passes = passes;
    }

    @Override
    protected @Nullable Query getFieldQuery(String field, String text, int slop)
        throws SyntaxError {
      return passes.phrase(slop, () -> super.getFieldQuery(field, text, slop));
    }

    @Override
    protected @Nullable Query createFieldQuery(
        Analyzer analyzer, Occur operator, String field, String text, boolean quoted, int slop) {
      return passes.fieldQuery(
          analyzer,
          field,
          text,
          quoted,
          tokens -> createFieldQuery(tokens, operator, field, quoted, slop));
    }

    /**
     * Edismax lets each word be found in another field only if the fields' clauses are of the same
     * classes. So beside words with labels, which are synonym queries, a lone word is one too.
     */
    @Override
    protected Query newTermQuery(Term term, float boost) {
      return passes.isSecond() && boost == 1
          ? new SynonymQuery.Builder(term.field()).addTerm(term).build()
          : super.newTermQuery(term, boost);
    }
  }
}
