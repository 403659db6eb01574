package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.FieldDefinition;
import io.phrasemark.server.elastic.TaggedField;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.document.FieldType;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.Mapper;
import org.elasticsearch.index.mapper.TextParams;
import org.elasticsearch.xcontent.XContentBuilder;

/**
 * A field of our type as a mapping gives it. The server's own parser of text fields has read the
 * parameters that the two share.
 *
 * @param words builds the text field that has the same words
 */
@SuppressWarnings(
    "rawtypes") // OpenSearch's builders have a type parameter, and Elasticsearch's none.
record ParsedField(
    FieldDefinition definition, Mapper.Builder words, IndexSettings index, NodeDictionaries node) {
  boolean mayBecome(ParsedField next) {
    return definition.fixed().toString().equals(next.definition.fixed().toString());
  }

  String describe() {
    return definition.fixed().toString();
  }

  void write(XContentBuilder mapping) throws IOException {
    for (Map.Entry<String, Object> parameter : definition.parameters().entrySet()) {
      mapping.field(parameter.getKey(), parameter.getValue());
    }
  }

  /** Makes the field's type from the text field that {@link #words} has built, and its analyzer. */
  TaggedFieldType type(FieldMapper text, NamedAnalyzer analyzer) {
    FieldType indexed = new FieldType();
    indexed.setStored(text.fieldType().isStored());
    indexed.setOmitNorms(!text.fieldType().getTextSearchInfo().hasNorms());
    indexed.setIndexOptions(
        TextParams.toIndexOptions(true, definition.text("index_options", "positions")));
    TextParams.setTermVectorParams(definition.text("term_vector", "no"), indexed);
    indexed.freeze();
    TaggedField field = node.field(index, text.fieldType().name(), definition, analyzer);
    return new TaggedFieldType(field, text.fieldType(), indexed, analyzer);
  }
}
