package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.FieldDefinition;
import io.phrasemark.server.elastic.FieldValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.lucene.document.FieldType;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.DocumentParserContext;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.Mapper;
import org.elasticsearch.index.mapper.MapperBuilderContext;
import org.elasticsearch.index.mapper.TextFieldMapper;
import org.elasticsearch.index.mapper.TextSearchInfo;

/** How Elasticsearch maps a field of our type. */
final class ServerMapper extends FieldMapper {
  private final ParsedField parsed;
  private final TaggedFieldType type;
  private final List<Mapper> facets;

  private ServerMapper(
      String name, ParsedField parsed, TaggedFieldType type, BuilderParams params) {
    super(name, type, params);
    this.parsed = parsed;
    this.type = type;
    facets =
        type.field().facetNames().stream()
            .<Mapper>map(facet -> new ServerFacet(type.name(), facet))
            .toList();
  }

  static Mapper.TypeParser parser(NodeDictionaries node) {
    return (name, mapping, context) -> {
      FieldDefinition definition = FieldDefinition.takeFrom(mapping);
      Mapper.Builder words = TextFieldMapper.PARSER.parse(name, definition.asTextField(), context);
      OwnBuilder builder = new OwnBuilder(name);
      builder.parsed.setValue(new ParsedField(definition, words, context.getIndexSettings(), node));
      builder.parse(name, context, mapping);
      return builder;
    };
  }

  /** Returns how a text field is searched, but with other analyzers. */
  static TextSearchInfo searchInfo(
      TextSearchInfo text,
      FieldType indexed,
      UnaryOperator<NamedAnalyzer> search,
      UnaryOperator<NamedAnalyzer> quote) {
    return new TextSearchInfo(
        indexed,
        text.similarity(),
        search.apply(text.searchAnalyzer()),
        quote.apply(text.searchQuoteAnalyzer()));
  }

  /** A text field that has our highlighter unless a search names another. */
  static class TextType extends TextFieldMapper.TextFieldType {
    TextType(MappedFieldType text) {
      super(text.name(), true, text.isStored(), text.meta());
    }

    @Override
    public String getDefaultHighlighter() {
      return PhrasemarkPlugin.TYPE;
    }
  }

  private static final class OwnBuilder extends FieldMapper.Builder {
    /** The whole definition is one parameter to the server, since the library knows the options. */
    @SuppressWarnings("NullAway") // It is always set.
    private final Parameter<ParsedField> parsed =
        new Parameter<ParsedField>(
                "definition",
                false,
                () -> null,
                (name, context, value) -> null,
                mapper -> ((ServerMapper) mapper).parsed,
                (mapping, name, value) -> value.write(mapping),
                ParsedField::describe)
            .acceptsNull()
            .setMergeValidator((before, after, conflicts) -> before.mayBecome(after));

    OwnBuilder(String name) {
      super(name);
    }

    /** Newer versions ask the builder too. */
    @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"})
    public String contentType() {
      return PhrasemarkPlugin.TYPE;
    }

    @Override
    protected Parameter<?>[] getParameters() {
      return new Parameter<?>[] {parsed};
    }

    @Override
    public FieldMapper build(MapperBuilderContext context) {
      FieldMapper text = (FieldMapper) parsed.get().words().build(context);
      NamedAnalyzer words = Objects.requireNonNull(text.indexAnalyzers().get(text.fullPath()));
      return new ServerMapper(
          leafName(), parsed.get(), parsed.get().type(text, words), builderParams(this, context));
    }
  }

  @Override
  protected void parseCreateField(DocumentParserContext context) throws IOException {
    String text = context.parser().textOrNull();
    if (text != null) {
      FieldValue value = type.value(text);
      context.doc().add(value);
      if (value.fieldType().omitNorms()) {
        context.addToFieldNames(type.name());
      }
    }
  }

  @Override
  public Map<String, NamedAnalyzer> indexAnalyzers() {
    return Map.of(type.name(), type.tagger());
  }

  @Override
  public Iterator<Mapper> iterator() {
    List<Mapper> subfields = new ArrayList<>(facets);
    super.iterator().forEachRemaining(subfields::add);
    return subfields.iterator();
  }

  @Override
  public int getTotalFieldsCount() {
    return super.getTotalFieldsCount() + facets.size();
  }

  @Override
  public FieldMapper.Builder getMergeBuilder() {
    return new OwnBuilder(leafName()).init(this);
  }

  @Override
  protected String contentType() {
    return PhrasemarkPlugin.TYPE;
  }
}
