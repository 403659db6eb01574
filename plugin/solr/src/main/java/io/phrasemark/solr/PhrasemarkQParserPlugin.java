package io.phrasemark.solr;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.LuceneQParser;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SolrQueryParser;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * Solr's standard query parser, for fields whose query analyzer spreads labels. A query finds what
 * it would in untagged fields, and the documents that have other names for the same things.
 *
 * <pre>{@code <queryParser name="lucene" class="io.phrasemark.solr.PhrasemarkQParserPlugin"/>}
 * </pre>
 */
public final class PhrasemarkQParserPlugin extends QParserPlugin {
  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new Parser(text, localParams, params, request);
  }

  private static final class Parser extends LuceneQParser {
    private final TwoPasses passes;

    Parser(String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
      super(text, localParams, params, request);
      passes = new TwoPasses(request.getSchema());
    }

    @Override
    public @Nullable Query parse() throws SyntaxError {
      String text = getString();
      if (text == null || text.isEmpty()) {
        return null;
      }
      return passes.query(() -> new Syntax(this, passes).parse(text));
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
    public String[] getDefaultHighlightFields() {
      String field = getParam(CommonParams.DF);
      return field == null ? new String[0] : new String[] {field};
    }
  }

  private static final class Syntax extends SolrQueryParser {
    private final TwoPasses passes;

    Syntax(QParser owner, TwoPasses passes) {
      super(owner, owner.getParam(CommonParams.DF));
      this.passes = passes;
      setDefaultOperator(QueryParsing.parseOP(owner.getParam(QueryParsing.OP)));
      setSplitOnWhitespace(
          StrUtils.parseBool(
              owner.getParam(QueryParsing.SPLIT_ON_WHITESPACE), DEFAULT_SPLIT_ON_WHITESPACE));
      setAllowSubQueryParsing(true);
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
  }
}
