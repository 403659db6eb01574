package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.TermsEnum;
import org.elasticsearch.common.lucene.Lucene;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.fielddata.FieldDataContext;
import org.elasticsearch.index.fielddata.IndexFieldData;
import org.elasticsearch.index.mapper.BlockLoader;
import org.elasticsearch.index.mapper.DocValueFetcher;
import org.elasticsearch.index.mapper.DocumentParserContext;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.KeywordFieldMapper;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.ValueFetcher;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.jspecify.annotations.Nullable;

/** How Elasticsearch maps a sub-field such as {@code labels}, which its parent fills. */
final class ServerFacet extends FieldMapper {
  ServerFacet(String parent, String name) {
    super(name, new Keywords(parent + "." + name), BuilderParams.empty());
  }

  /** The server's own keyword type is final, and would fetch its values from the source. */
  private static final class Keywords extends ServerKeywords {
    private final MappedFieldType stock;

    Keywords(String name) {
      super(name);
      stock = new KeywordFieldMapper.KeywordFieldType(name);
    }

    @Override
    public String typeName() {
      return KeywordFieldMapper.CONTENT_TYPE;
    }

    @Override
    public ValueFetcher valueFetcher(SearchExecutionContext context, @Nullable String format) {
      return new DocValueFetcher(
          docValueFormat(format, null), context.getForField(this, FielddataOperation.SEARCH));
    }

    @Override
    public Object valueForDisplay(Object value) {
      return stock.valueForDisplay(value);
    }

    @Override
    public IndexFieldData.Builder fielddataBuilder(FieldDataContext context) {
      return stock.fielddataBuilder(context);
    }

    @Override
    public BlockLoader blockLoader(BlockLoaderContext context) {
      return stock.blockLoader(context);
    }

    @Override
    public TermsEnum getTerms(IndexReader reader, String prefix, boolean anyCase, String after)
        throws IOException {
      return stock.getTerms(reader, prefix, anyCase, after);
    }
  }

  @Override
  public Map<String, NamedAnalyzer> indexAnalyzers() {
    return Map.of(fullPath(), Lucene.KEYWORD_ANALYZER);
  }

  @Override
  protected void parseCreateField(DocumentParserContext context) {
    throw new IllegalArgumentException(
        "a document cannot set this field, which holds the hits in its parent");
  }

  @Override
  public FieldMapper.@Nullable Builder getMergeBuilder() {
    return null;
  }

  @Override
  protected String contentType() {
    return KeywordFieldMapper.CONTENT_TYPE;
  }
}
