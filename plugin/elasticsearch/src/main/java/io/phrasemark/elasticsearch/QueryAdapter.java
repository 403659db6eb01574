package io.phrasemark.elasticsearch;

import java.io.IOException;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.query.MultiMatchQueryBuilder;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.xcontent.ConstructingObjectParser;
import org.elasticsearch.xcontent.ParseField;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;

/**
 * The query {@code {"phrasemark": {"multi_match": {...}}}}. It finds what the inner query would in
 * untagged fields, and the documents that have other names for the same things.
 */
final class QueryAdapter extends ServerQuery<QueryAdapter> {
  private static final ConstructingObjectParser<QueryAdapter, Void> PARSER =
      new ConstructingObjectParser<>(
          PhrasemarkPlugin.TYPE, values -> new QueryAdapter((MultiMatchQueryBuilder) values[0]));

  static {
    PARSER.declareObject(
        ConstructingObjectParser.constructorArg(),
        (parser, context) -> MultiMatchQueryBuilder.fromXContent(parser),
        new ParseField(MultiMatchQueryBuilder.NAME));
    declareStandardFields(PARSER);
  }

  private final MultiMatchQueryBuilder match;

  private QueryAdapter(MultiMatchQueryBuilder match) {
    this.match = match;
  }

  QueryAdapter(StreamInput in) throws IOException {
    super(in);
    match = new MultiMatchQueryBuilder(in);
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
    match.writeTo(out);
  }

  @Override
  protected void doXContent(XContentBuilder builder, Params params) throws IOException {
    builder.startObject(PhrasemarkPlugin.TYPE);
    match.doXContent(builder, params);
    builder.field(BOOST_FIELD.getPreferredName(), boost);
    if (queryName != null) {
      builder.field(NAME_FIELD.getPreferredName(), queryName);
    }
    builder.endObject();
  }

  @Override
  protected Query doToQuery(SearchExecutionContext context) throws IOException {
    Query query = new ReadingsParser(match, context).build();
    if (match.boost() != DEFAULT_BOOST) {
      query = new BoostQuery(query, match.boost());
    }
    if (match.queryName() != null) {
      context.addNamedQuery(match.queryName(), query);
    }
    return query;
  }

  @Override
  @SuppressWarnings("EqualsIncompatibleType") // The builders' base class does implement it.
  protected boolean doEquals(QueryAdapter other) {
    return match.equals(other.match);
  }

  @Override
  protected int doHashCode() {
    return match.hashCode();
  }
}
