package io.phrasemark.elasticsearch;

import io.phrasemark.internal.spread.Readings;
import io.phrasemark.internal.spread.Readings.Reading;
import io.phrasemark.internal.spread.Widening;
import io.phrasemark.server.elastic.FieldReadings;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.elasticsearch.common.xcontent.LoggingDeprecationHandler;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.MultiMatchQueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.query.support.QueryParsers;
import org.elasticsearch.index.search.QueryParserHelper;

/**
 * Has the server build a {@code multi_match} query twice: from the plain words, which gives what
 * untagged fields would get, and then with the labels.
 */
final class ReadingsParser extends ServerQuery.Parser {
  private final MultiMatchQueryBuilder match;
  private final Map<String, Float> fields;
  private final FieldReadings readings;
  private boolean withLabels;

  ReadingsParser(MultiMatchQueryBuilder match, SearchExecutionContext context) {
    super(context);
    this.match = match;
    Map<String, Float> patterns =
        match.fields().isEmpty()
            ? QueryParserHelper.parseFieldsAndWeights(context.defaultFields())
            : match.fields();
    fields = QueryParserHelper.resolveMappingFields(context, patterns);
    setLenient(match.lenient() || QueryParserHelper.hasAllFieldsWildcard(patterns.keySet()));
    takeParameters();
    Map<String, Analyzer> analyzers = new HashMap<>();
    for (String name : fields.keySet()) {
      MappedFieldType field = context.getFieldType(name);
      if (field != null && field.getTextSearchInfo().isTokenized()) {
        analyzers.put(field.name(), super.getAnalyzer(field, false));
      }
    }
    readings = new FieldReadings(text(), analyzers);
  }

  /** The builder hands its parameters only to a parser of its own making. */
  private void takeParameters() {
    if (match.analyzer() != null) {
      setAnalyzer(match.analyzer());
    }
    if (match.tieBreaker() != null) {
      setTieBreaker(match.tieBreaker());
    }
    setOccur(match.operator().toBooleanClauseOccur());
    setPhraseSlop(match.slop());
    setMaxExpansions(match.maxExpansions());
    setFuzziness(match.fuzziness());
    setFuzzyPrefixLength(match.prefixLength());
    setTranspositions(match.fuzzyTranspositions());
    setFuzzyRewriteMethod(
        QueryParsers.parseRewriteMethod(
            match.fuzzyRewrite(), null, LoggingDeprecationHandler.INSTANCE));
    setZeroTermsQuery(match.zeroTermsQuery());
    setAutoGenerateSynonymsPhraseQuery(match.autoGenerateSynonymsPhraseQuery());
  }

  private String text() {
    return match.value().toString();
  }

  Query build() throws IOException {
    Query plain = build(false);
    return readings.hasLabels() ? Widening.widen(plain, build(true)) : plain;
  }

  private Query build(boolean withLabels) throws IOException {
    this.withLabels = withLabels;
    return parse(match.type(), fields, match.value(), match.minimumShouldMatch());
  }

  @Override
  public Query parse(Type type, String name, Object value) throws IOException {
    MappedFieldType field = context.getFieldType(name);
    Readings own = withLabels && field != null ? readings.withLabels(field.name()) : null;
    boolean isPhrase = type == Type.PHRASE || type == Type.PHRASE_PREFIX;
    if (own == null || (isPhrase && field instanceof TaggedFieldType)) {
      return super.parse(type, name, value);
    }
    if (type == Type.BOOLEAN && fuzziness == null && !own.isGraph()) {
      // The same query as the server's, which drops the boosts that make a label count once.
      return new QueryBuilder(own.analyzer(Reading.SPREAD))
          .createBooleanQuery(field.name(), text(), occur);
    }
    // A label is whole: NY must not find NYC.
    boolean whole = type == Type.PHRASE_PREFIX && own.endsInLabel();
    return super.parse(whole ? Type.PHRASE : type, name, value);
  }

  @Override
  protected Analyzer getAnalyzer(MappedFieldType field, boolean quoted) {
    Analyzer configured = super.getAnalyzer(field, quoted);
    if (match.type() == MultiMatchQueryBuilder.Type.CROSS_FIELDS) {
      Analyzer shared =
          readings.sharedAnalyzer(field.name(), withLabels ? Reading.SPREAD : Reading.WORDS);
      return shared == null ? configured : shared;
    }
    Readings own = readings.withLabels(field.name());
    // A field of our type finds the names in a phrase by itself.
    if (own == null || (quoted && field instanceof TaggedFieldType)) {
      return configured;
    }
    if (withLabels) {
      return own.analyzer(quoted ? Reading.LABELS : Reading.SPREAD);
    }
    return (quoted ? Readings.of(configured, field.name(), text()) : own).analyzer(Reading.WORDS);
  }
}
