package io.phrasemark.solr.dictionaries;

import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.server.Chain;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.retag.FieldRetagging;
import io.phrasemark.server.retag.RetagQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.SolrException;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.TextField;
import org.jspecify.annotations.Nullable;

/** Describes a core's fields and processors to {@link FieldRetagging}, which makes the query. */
final class Retagging {
  /** A processor, with either a dictionary of its own or that of a field type. */
  private record Processor(
      List<String> fields, @Nullable DictionarySource own, @Nullable String typeName) {}

  private final List<Processor> processors = new CopyOnWriteArrayList<>();

  void addProcessor(List<String> fields, DictionarySource own) {
    processors.add(new Processor(fields, own, null));
  }

  void addProcessor(List<String> fields, String typeName) {
    processors.add(new Processor(fields, null, typeName));
  }

  /** Returns the query for some fields or, if none is given, for all that use the dictionary. */
  RetagQuery query(IndexSchema schema, String name, List<String> given, List<String> phrases) {
    Set<String> fields = new TreeSet<>();
    given.stream().map(String::strip).filter(field -> !field.isEmpty()).forEach(fields::add);
    for (String field : fields) {
      if (schema.getFieldOrNull(field) == null || !uses(schema, field, name)) {
        throw new IllegalArgumentException(
            "no field [%s] is indexed or processed with the stored dictionary [%s]"
                .formatted(field, name));
      }
    }
    if (phrases.isEmpty()) {
      return RetagQuery.anyOf(List.of());
    }
    if (fields.isEmpty()) {
      for (SchemaField dynamic : schema.getDynamicFieldPrototypes()) {
        if (!sources(dynamic.getType(), name).isEmpty()) {
          return RetagQuery.all(
              "the dynamic field [%s] uses the dictionary; name its fields with the parameter field"
                  .formatted(dynamic.getName()));
        }
      }
      fields.addAll(schema.getFields().keySet());
      processors.forEach(processor -> fields.addAll(processor.fields()));
      fields.removeIf(field -> !uses(schema, field, name));
    }
    return RetagQuery.anyOf(
        fields.stream()
            .map(field -> query(schema, schema.getField(field), name, phrases))
            .toList());
  }

  private boolean uses(IndexSchema schema, String field, String name) {
    return !sources(schema.getFieldType(field), name).isEmpty()
        || !processed(schema, field, name).isEmpty();
  }

  /** The processors that match the dictionary against a field, other than through its own type. */
  private List<Processor> processed(IndexSchema schema, String field, String name) {
    String ownType = schema.getFieldType(field).getTypeName();
    return processors.stream()
        .filter(processor -> processor.fields().contains(field))
        .filter(processor -> !ownType.equals(processor.typeName()))
        .filter(processor -> !sources(schema, processor, name).isEmpty())
        .toList();
  }

  private static List<DictionarySource> sources(
      IndexSchema schema, Processor processor, String name) {
    DictionarySource own = processor.own();
    if (own == null) {
      return sources(schema.getFieldTypeByName(processor.typeName()), name);
    }
    return name.equals(own.storedName()) ? List.of(own) : List.of();
  }

  /** The options of each filter in a type's index analyzer that names the dictionary. */
  private static List<DictionarySource> sources(@Nullable FieldType type, String name) {
    return SchemaChains.dictionaries(type).stream()
        .filter(ours -> ours.uses(name))
        .map(FilterDictionary::source)
        .toList();
  }

  private RetagQuery query(
      IndexSchema schema, SchemaField field, String name, List<String> phrases) {
    Chain chain = SchemaChains.of(field.getType());
    if (!field.indexed() || !(field.getType() instanceof TextField type)) {
      return RetagQuery.all("field [%s] is not indexed as words".formatted(field.getName()));
    }
    if (chain == null) {
      return RetagQuery.all(
          "the analyzer of field [%s] does not show its parts".formatted(field.getName()));
    }
    if (!chain.charFilters().stream()
        .dropWhile(part -> !part.showsText())
        .allMatch(Chain.Part::showsText)) {
      return RetagQuery.all(
          "in field [%s], phrasemarkText is not the last char filter".formatted(field.getName()));
    }
    List<Rules> readers = new ArrayList<>();
    for (Processor processor : processed(schema, field.getName(), name)) {
      Chain borrowed =
          processor.own() != null
              ? null
              : SchemaChains.of(schema.getFieldTypeByName(processor.typeName()));
      for (DictionarySource source : sources(schema, processor, name)) {
        if (!source.rules().matchesCharacters() || (borrowed != null && respells(borrowed))) {
          return RetagQuery.all(
              "a processor analyses field [%s] as the type %s, and not as it is indexed"
                  .formatted(field.getName(), processor.typeName()));
        }
        readers.add(source.rules());
      }
    }
    return new FieldRetagging(
            field.getName(), chain, regex -> normalized(field.getName(), type, regex))
        .query(name, readers, phrases);
  }

  /** Whether the chain changes the characters of the text, or those of some entries. */
  private static boolean respells(Chain chain) {
    return chain.rewritesText()
        || chain.dictionaries().stream()
            .anyMatch(
                ours ->
                    ours instanceof FilterDictionary.OfTokens tagger
                        && tagger.entries().charFilters() != null);
  }

  /** What Solr's parser makes of a regular expression; nothing, if it would refuse it. */
  private static String normalized(String field, TextField type, String regex) {
    try {
      BytesRef term = TextField.analyzeMultiTerm(field, regex, type.getMultiTermAnalyzer());
      return term == null ? "" : term.utf8ToString();
    } catch (SolrException e) {
      return "";
    }
  }
}
