package io.phrasemark.elasticsearch;

import io.phrasemark.internal.fieldtype.FieldQueries;
import io.phrasemark.internal.spread.Widening;
import io.phrasemark.server.elastic.SpreadLabels;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.common.xcontent.XContentHelper;
import org.elasticsearch.index.query.MultiMatchQueryBuilder;
import org.elasticsearch.index.query.QueryBuilder;
import org.elasticsearch.index.query.QueryStringQueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.query.SimpleQueryStringBuilder;
import org.elasticsearch.xcontent.ConstructingObjectParser;
import org.elasticsearch.xcontent.ParseField;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.json.JsonXContent;

/**
 * The query {@code {"phrasemark": {"multi_match": {...}}}}, or the same around a query string. It
 * finds what the inner query would in untagged fields, and the documents that have other names for
 * the same things.
 */
final class QueryAdapter extends ServerQuery<QueryAdapter> {
  private static final ConstructingObjectParser<QueryAdapter, Void> PARSER =
      new ConstructingObjectParser<>(
          PhrasemarkPlugin.TYPE,
          values -> {
            List<Object> given = Arrays.stream(values).filter(Objects::nonNull).toList();
            if (given.size() != 1) {
              throw new IllegalArgumentException(
                  "give one of multi_match, query_string and simple_query_string");
            }
            return new QueryAdapter((QueryBuilder) given.get(0));
          });

  static {
    PARSER.declareObject(
        ConstructingObjectParser.optionalConstructorArg(),
        (parser, context) -> MultiMatchQueryBuilder.fromXContent(parser),
        new ParseField(MultiMatchQueryBuilder.NAME));
    PARSER.declareObject(
        ConstructingObjectParser.optionalConstructorArg(),
        (parser, context) -> QueryStringQueryBuilder.fromXContent(parser),
        new ParseField(QueryStringQueryBuilder.NAME));
    PARSER.declareObject(
        ConstructingObjectParser.optionalConstructorArg(),
        (parser, context) -> SimpleQueryStringBuilder.fromXContent(parser),
        new ParseField(SimpleQueryStringBuilder.NAME));
    declareStandardFields(PARSER);
  }

  /**
   * Stands before a query string on the wire. A {@code multi_match} keeps the form that earlier
   * releases read, for percolators have stored it.
   */
  private static final MultiMatchQueryBuilder OTHER_FOLLOWS =
      new MultiMatchQueryBuilder("\0another query follows");

  private final QueryBuilder inner;

  private QueryAdapter(QueryBuilder inner) {
    this.inner = inner;
  }

  QueryAdapter(StreamInput in) throws IOException {
    super(in);
    MultiMatchQueryBuilder match = new MultiMatchQueryBuilder(in);
    inner =
        OTHER_FOLLOWS.value().equals(match.value())
            ? in.readNamedWriteable(QueryBuilder.class)
            : match;
  }

  static QueryAdapter fromXContent(XContentParser parser) throws IOException {
    return PARSER.parse(parser, null);
  }

  @Override
  public String getWriteableName() {
    return PhrasemarkPlugin.TYPE;
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    if (inner instanceof MultiMatchQueryBuilder match
        && !OTHER_FOLLOWS.value().equals(match.value())) {
      inner.writeTo(out);
    } else {
      OTHER_FOLLOWS.writeTo(out);
      out.writeNamedWriteable(inner);
    }
  }

  @Override
  protected void doXContent(XContentBuilder builder, Params params) throws IOException {
    builder.startObject(PhrasemarkPlugin.TYPE);
    // A query writes itself only as a whole object, and this one has further members.
    builder.field(
        inner.getName(),
        XContentHelper.convertToMap(JsonXContent.jsonXContent, inner.toString(), true)
            .get(inner.getName()));
    builder.field(BOOST_FIELD.getPreferredName(), boost);
    if (queryName != null) {
      builder.field(NAME_FIELD.getPreferredName(), queryName);
    }
    builder.endObject();
  }

  @Override
  protected Query doToQuery(SearchExecutionContext context) throws IOException {
    Query query;
    if (inner instanceof MultiMatchQueryBuilder match) {
      query = new ReadingsParser(match, context).build();
      if (match.boost() != DEFAULT_BOOST) {
        query = new BoostQuery(query, match.boost());
      }
    } else {
      query =
          Widening.widen(
              SpreadLabels.without(() -> inner.toQuery(context)), inner.toQuery(context));
    }
    if (searchesOurType(query, context)) {
      query = FieldQueries.scoredAsPlain(query);
    }
    if (inner.queryName() != null) {
      context.addNamedQuery(inner.queryName(), query);
    }
    return query;
  }

  private static boolean searchesOurType(Query query, SearchExecutionContext context) {
    Set<String> fields = new HashSet<>();
    query.visit(
        new QueryVisitor() {
          @Override
          public boolean acceptField(String field) {
            fields.add(field);
            return false;
          }
        });
    return fields.stream()
        .anyMatch(field -> context.getFieldType(field) instanceof TaggedFieldType);
  }

  @Override
  protected boolean doEquals(QueryAdapter other) {
    return inner.equals(other.inner);
  }

  @Override
  protected int doHashCode() {
    return inner.hashCode();
  }
}
