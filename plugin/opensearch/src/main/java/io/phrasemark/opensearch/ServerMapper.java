package io.phrasemark.opensearch;

import io.phrasemark.server.elastic.FieldDefinition;
import io.phrasemark.server.elastic.FieldValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.document.FieldType;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.mapper.FieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.mapper.ParseContext;
import org.opensearch.index.mapper.TextFieldMapper;
import org.opensearch.index.mapper.TextSearchInfo;

/** How OpenSearch maps a field of our type. */
final class ServerMapper extends ParametrizedFieldMapper {
  private final ParsedField parsed;
  private final TaggedFieldType type;
  private final List<Mapper> facets;

  private ServerMapper(
      String name,
      ParsedField parsed,
      TaggedFieldType type,
      MultiFields multiFields,
      CopyTo copyTo) {
    super(name, type, multiFields, copyTo);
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
      Mapper.Builder<?> words =
          TextFieldMapper.PARSER.parse(name, definition.asTextField(), context);
      OwnBuilder builder = new OwnBuilder(name);
      builder.parsed.setValue(
          new ParsedField(definition, words, context.mapperService().getIndexSettings(), node));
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
        text.getSimilarity(),
        search.apply(text.getSearchAnalyzer()),
        quote.apply(text.getSearchQuoteAnalyzer()));
  }

  /** A text field. OpenSearch does not let it choose its highlighter. */
  static class TextType extends TextFieldMapper.TextFieldType {
    TextType(MappedFieldType text) {
      super(text.name(), true, text.isStored(), text.meta());
    }
  }

  private static final class OwnBuilder extends ParametrizedFieldMapper.Builder {
    /** The whole definition is one parameter to the server, since the library knows the options. */
    @SuppressWarnings("NullAway") // It is always set.
    private final Parameter<ParsedField> parsed =
        new Parameter<ParsedField>(
                "definition",
                false,
                () -> null,
                (name, context, value) -> null,
                mapper -> ((ServerMapper) mapper).parsed)
            .acceptsNull()
            .setSerializer((mapping, name, value) -> value.write(mapping), ParsedField::describe)
            .setMergeValidator(ParsedField::mayBecome);

    OwnBuilder(String name) {
      super(name);
    }

    @Override
    protected List<Parameter<?>> getParameters() {
      return List.of(parsed);
    }

    @Override
    public ParametrizedFieldMapper build(BuilderContext context) {
      FieldMapper text = (FieldMapper) parsed.get().words().build(context);
      TaggedFieldType type = parsed.get().type(text, text.fieldType().indexAnalyzer());
      type.setIndexAnalyzer(type.tagger());
      return new ServerMapper(
          name(), parsed.get(), type, multiFieldsBuilder.build(this, context), copyTo.build());
    }
  }

  @Override
  protected void parseCreateField(ParseContext context) throws IOException {
    String text =
        context.externalValueSet()
            ? context.externalValue().toString()
            : context.parser().textOrNull();
    if (text != null) {
      FieldValue value = type.value(text);
      context.doc().add(value);
      if (value.fieldType().omitNorms()) {
        createFieldNamesField(context);
      }
    }
  }

  @Override
  public Iterator<Mapper> iterator() {
    List<Mapper> subfields = new ArrayList<>(facets);
    super.iterator().forEachRemaining(subfields::add);
    return subfields.iterator();
  }

  @Override
  public ParametrizedFieldMapper.Builder getMergeBuilder() {
    return new OwnBuilder(simpleName()).init(this);
  }

  @Override
  protected String contentType() {
    return PhrasemarkPlugin.TYPE;
  }
}
