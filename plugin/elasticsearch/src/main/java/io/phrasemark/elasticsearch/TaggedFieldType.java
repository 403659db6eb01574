package io.phrasemark.elasticsearch;

import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldQueries;
import io.phrasemark.internal.fieldtype.TagTerms;
import io.phrasemark.server.elastic.FieldValue;
import io.phrasemark.server.elastic.SpreadLabels;
import io.phrasemark.server.elastic.TaggedField;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.search.Query;
import org.elasticsearch.index.analysis.AnalyzerComponents;
import org.elasticsearch.index.analysis.AnalyzerScope;
import org.elasticsearch.index.analysis.CustomAnalyzer;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.analysis.ReloadableCustomAnalyzer;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.query.SearchExecutionContext;

/**
 * How a field of our type is searched. It calls itself {@code text}, since the server highlights no
 * other type for a wildcard, and tools offer no other for full-text search.
 */
final class TaggedFieldType extends ServerMapper.TextType {
  private final TaggedField field;
  private final FieldType indexed;
  private final NamedAnalyzer indexAnalyzer;
  private final TextSearchInfo plain;
  private final TextSearchInfo tagged;

  /**
   * Takes the place of a text field.
   *
   * @param words that field's index analyzer
   */
  TaggedFieldType(TaggedField field, MappedFieldType text, FieldType indexed, NamedAnalyzer words) {
    super(text);
    this.field = field;
    this.indexed = indexed;
    plain = text.getTextSearchInfo();
    indexAnalyzer = named(words, FieldAnalysis::indexAnalyzer, words);
    tagged =
        ServerMapper.searchInfo(
            plain,
            indexed,
            search ->
                named(search, analysis -> SpreadLabels.after(analysis.searchAnalyzer()), words),
            quote -> named(quote, FieldAnalysis::quoteAnalyzer, words));
  }

  private NamedAnalyzer named(
      NamedAnalyzer base, Function<FieldAnalysis, Analyzer> side, NamedAnalyzer words) {
    Analyzer analyzer =
        base.analyzer() instanceof ReloadableCustomAnalyzer reloadable
            ? new Reloading(reloadable, parts -> side.apply(field.analysisOver(parts)))
            : side.apply(
                base.name().equals(words.name()) ? field.analysis() : field.analysisOver(base));
    // The server takes analyzers of one name for equal, and these have a dictionary each.
    return new NamedAnalyzer(
        PhrasemarkPlugin.TYPE + " " + name(),
        AnalyzerScope.INDEX,
        analyzer,
        base.getPositionIncrementGap(name()));
  }

  TaggedField field() {
    return field;
  }

  NamedAnalyzer tagger() {
    return indexAnalyzer;
  }

  FieldValue value(String text) {
    return new FieldValue(field, text, indexed);
  }

  /** The filter of an alias is checked on the master's thread, where its words will do. */
  @Override
  public TextSearchInfo getTextSearchInfo() {
    return field.isOutOfReach() ? plain : tagged;
  }

  @Override
  public Query phraseQuery(
      TokenStream stream, int slop, boolean keepsGaps, SearchExecutionContext context)
      throws IOException {
    return withNames(stream, slop, 0, super.phraseQuery(stream, slop, keepsGaps, context));
  }

  @Override
  public Query multiPhraseQuery(
      TokenStream stream, int slop, boolean keepsGaps, SearchExecutionContext context)
      throws IOException {
    return withNames(stream, slop, 0, super.multiPhraseQuery(stream, slop, keepsGaps, context));
  }

  @Override
  public Query phrasePrefixQuery(
      TokenStream stream, int slop, int maxExpansions, SearchExecutionContext context)
      throws IOException {
    Query words = super.phrasePrefixQuery(stream, slop, maxExpansions, context);
    return withNames(stream, slop, maxExpansions, words);
  }

  private Query withNames(TokenStream stream, int slop, int maxExpansions, Query words)
      throws IOException {
    return SpreadLabels.areLeftOut() && !spellsTag(stream)
        ? words
        : FieldQueries.phrasePrefix(name(), stream, slop, maxExpansions, words);
  }

  private static boolean spellsTag(TokenStream stream) throws IOException {
    TermToBytesRefAttribute termAtt = stream.getAttribute(TermToBytesRefAttribute.class);
    stream.reset();
    while (stream.incrementToken()) {
      if (TagTerms.isTag(termAtt.getBytesRef())) {
        return true;
      }
    }
    return false;
  }

  /** Follows a search analyzer that the server can reload, since a wrapper keeps its old chains. */
  private static final class Reloading extends DelegatingAnalyzerWrapper {
    private final ReloadableCustomAnalyzer base;
    private final UnaryOperator<Analyzer> wrapper;
    private Map<AnalyzerComponents, Analyzer> latest = Map.of();

    Reloading(ReloadableCustomAnalyzer base, UnaryOperator<Analyzer> wrapper) {
      super(PER_FIELD_REUSE_STRATEGY);
      this.base = base;
      this.wrapper = wrapper;
    }

    @Override
    protected synchronized Analyzer getWrappedAnalyzer(String field) {
      AnalyzerComponents parts = base.getComponents();
      Analyzer wrapped = latest.get(parts);
      if (wrapped == null) {
        wrapped =
            wrapper.apply(
                new CustomAnalyzer(
                    parts.getTokenizerFactory(), parts.getCharFilters(), parts.getTokenFilters()));
        latest = Map.of(parts, wrapped);
      }
      return wrapped;
    }
  }
}
