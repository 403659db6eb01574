package io.phrasemark.opensearch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.mapper.DocValueFetcher;
import org.opensearch.index.mapper.FieldMapper;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.ParseContext;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.lookup.SearchLookup;

/** How OpenSearch maps a sub-field such as {@code labels}, which its parent fills. */
final class ServerFacet extends FieldMapper {
  ServerFacet(String parent, String name) {
    super(
        name,
        KeywordFieldMapper.Defaults.FIELD_TYPE,
        new Keywords(parent + "." + name),
        MultiFields.empty(),
        CopyTo.empty());
  }

  /** The server's own keyword type would fetch the parent's text for its values. */
  private static final class Keywords extends KeywordFieldMapper.KeywordFieldType {
    Keywords(String name) {
      super(name);
    }

    /** Highlighters bring no lookup, and tell a fetcher of no segment. They get nothing. */
    @Override
    public ValueFetcher valueFetcher(
        QueryShardContext context, @Nullable SearchLookup lookup, @Nullable String format) {
      return lookup == null
          ? source -> List.of()
          : new DocValueFetcher(docValueFormat(format, null), lookup.doc().getForField(this));
    }
  }

  @Override
  protected void parseCreateField(ParseContext context) {
    throw new IllegalArgumentException(
        "a document cannot set this field, which holds the hits in its parent");
  }

  /** It is never merged, but made anew with its parent. */
  @Override
  protected void mergeOptions(FieldMapper other, List<String> conflicts) {}

  @Override
  protected String contentType() {
    return KeywordFieldMapper.CONTENT_TYPE;
  }
}
