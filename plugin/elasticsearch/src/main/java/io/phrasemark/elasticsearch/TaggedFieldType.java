package io.phrasemark.elasticsearch;

import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.analysis.AnalyzerScope;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.apache.lucene.document.FieldType;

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
    tagged = ServerMapper.searchInfo(plain, indexed,
        search -> named(search, FieldAnalysis::searchAnalyzer, words),
        quote -> named(quote, FieldAnalysis::quoteAnalyzer, words));
  }

  private NamedAnalyzer named(NamedAnalyzer base, Function<FieldAnalysis, Analyzer> side, NamedAnalyzer words) {
    FieldAnalysis analysis = base.name().equals(words.name()) ? field.analysis() : field.analysisOver(base);
    // The server takes analyzers of one name for equal, and these have a dictionary each.
    return new NamedAnalyzer(PhrasemarkPlugin.TYPE + " " + name(), AnalyzerScope.INDEX, side.apply(analysis),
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
  public Query phraseQuery(TokenStream stream, int slop, boolean keepsGaps, SearchExecutionContext context) throws IOException {
    return FieldQueries.phrase(name(), stream, slop, super.phraseQuery(stream, slop, keepsGaps, context));
  }

  @Override
  public Query multiPhraseQuery(TokenStream stream, int slop, boolean keepsGaps, SearchExecutionContext context) throws IOException {
    return FieldQueries.phrase(name(), stream, slop, super.multiPhraseQuery(stream, slop, keepsGaps, context));
  }

  @Override
  public Query phrasePrefixQuery(TokenStream stream, int slop, int maxExpansions, SearchExecutionContext context) throws IOException {
    Query words = super.phrasePrefixQuery(stream, slop, maxExpansions, context);
    return FieldQueries.phrasePrefix(name(), stream, slop, maxExpansions, words);
  }
}
