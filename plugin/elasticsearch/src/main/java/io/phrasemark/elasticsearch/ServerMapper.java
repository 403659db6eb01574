package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.FieldDefinition;
import io.phrasemark.server.elastic.FieldValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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
import org.jspecify.annotations.Nullable;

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
    // Only a parser of this class is taken for a multi-field.
    return new FieldMapper.TypeParser(
        (name, context) ->
            new OwnBuilder(
                name,
                definition ->
                    new ParsedField(
                        definition,
                        TextFieldMapper.PARSER.parse(name, definition.asTextField(), context),
                        context.getIndexSettings(),
                        node)));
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
    /** The server collects what is given by name, but merges and writes it as one definition. */
    private final Parameter<ParsedField> parsed;

    private final List<Parameter<?>> parameters = new ArrayList<>();
    private final Map<String, Object> given = new HashMap<>();

    @SuppressWarnings("NullAway") // To the server, null is a value that is not given.
    OwnBuilder(String name, Function<FieldDefinition, @Nullable ParsedField> parser) {
      super(name);
      parsed =
          new Parameter<ParsedField>(
                  "definition",
                  false,
                  () -> parser.apply(FieldDefinition.of(given)),
                  (field, context, value) -> {
                    throw new IllegalArgumentException("unknown parameter [definition]");
                  },
                  mapper -> ((ServerMapper) mapper).parsed,
                  (mapping, key, value) -> value.write(mapping),
                  ParsedField::describe)
              .setSerializerCheck((withDefaults, isGiven, value) -> true)
              .setMergeValidator((before, after, conflicts) -> before.mayBecome(after));
      parameters.add(parsed);
      for (String key : FieldDefinition.NAMES) {
        parameters.add(
            new Parameter<Object>(
                    key,
                    true,
                    () -> null,
                    (field, context, value) -> given.put(key, value),
                    mapper -> null,
                    (mapping, unused, value) -> {},
                    String::valueOf)
                .acceptsNull());
      }
    }

    /** Newer versions ask the builder too. */
    @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"})
    public String contentType() {
      return PhrasemarkPlugin.TYPE;
    }

    @Override
    protected Parameter<?>[] getParameters() {
      return parameters.toArray(Parameter<?>[]::new);
    }

    @Override
    public FieldMapper build(MapperBuilderContext context) {
      ParsedField field = parsed.get();
      FieldMapper text = (FieldMapper) field.words().build(context);
      NamedAnalyzer words = Objects.requireNonNull(text.indexAnalyzers().get(text.fullPath()));
      return new ServerMapper(
          leafName(), field, field.type(text, words), builderParams(this, context));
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
    return new OwnBuilder(leafName(), unused -> null).init(this);
  }

  @Override
  protected String contentType() {
    return PhrasemarkPlugin.TYPE;
  }
}
