package io.phrasemark.solr.dictionaries;

import static io.phrasemark.solr.dictionaries.SchemaFactories.working;

import io.phrasemark.analysis.PhrasemarkCharFilterFactory;
import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.analysis.PhrasemarkTextCharFilterFactory;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.server.retag.FieldChain;
import io.phrasemark.server.retag.RetagQuery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.common.SolrException;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.TextField;
import org.jspecify.annotations.Nullable;

/** Describes a core's fields and processors to {@link FieldChain}, which makes the query. */
final class Retagging {
  /** A processor, with either a dictionary of its own or that of a field type. */
  private record Processor(
      List<String> fields, @Nullable DictionarySource own, @Nullable String typeName) {}

  private final List<Processor> processors = new CopyOnWriteArrayList<>();
  private final Map<PhrasemarkFilterFactory, Analyzer> entryAnalyzers =
      Collections.synchronizedMap(new WeakHashMap<>());

  void remember(PhrasemarkFilterFactory filter, Analyzer entryAnalyzer) {
    entryAnalyzers.put(filter, entryAnalyzer);
  }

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
    List<DictionarySource> sources = new ArrayList<>();
    for (Object factory : factories(type)) {
      if (factory instanceof PhrasemarkFilterFactory filter) {
        sources.add(filter.source());
      } else if (factory instanceof PhrasemarkCharFilterFactory filter) {
        sources.add(filter.source());
      }
    }
    sources.removeIf(source -> !name.equals(source.storedName()));
    return sources;
  }

  private static List<Object> factories(@Nullable FieldType type) {
    return type != null && type.getIndexAnalyzer() instanceof TokenizerChain chain
        ? Stream.concat(
                Arrays.stream(chain.getCharFilterFactories()),
                Arrays.stream(chain.getTokenFilterFactories()))
            .map(SchemaFactories::working)
            .toList()
        : List.of();
  }

  private static boolean rewritesText(FieldType type) {
    return type.getIndexAnalyzer() instanceof TokenizerChain chain
        && Arrays.stream(chain.getCharFilterFactories())
            .anyMatch(filter -> !(working(filter) instanceof PhrasemarkTextCharFilterFactory));
  }

  /** Whether our filters are shown another text than the one that the tokenizer splits. */
  private static boolean showsTextTooEarly(TokenizerChain chain) {
    return Arrays.stream(chain.getCharFilterFactories())
        .map(filter -> working(filter) instanceof PhrasemarkTextCharFilterFactory)
        .dropWhile(shows -> !shows)
        .anyMatch(shows -> !shows);
  }

  private RetagQuery query(
      IndexSchema schema, SchemaField field, String name, List<String> phrases) {
    if (!field.indexed()
        || !(field.getType() instanceof TextField type)
        || !(type.getIndexAnalyzer() instanceof TokenizerChain analyzer)) {
      return RetagQuery.all("field [%s] is not indexed as words".formatted(field.getName()));
    }
    if (showsTextTooEarly(analyzer)) {
      return RetagQuery.all(
          "in field [%s], phrasemarkText is not the last char filter".formatted(field.getName()));
    }
    FieldChain chain =
        new FieldChain(
            field.getName(),
            analyzer.getTokenizerFactory()::create,
            rewritesText(type),
            regex -> normalized(field.getName(), type, regex));
    for (Object factory : factories(type)) {
      if (factory instanceof PhrasemarkCharFilterFactory filter) {
        if (name.equals(filter.source().storedName())) {
          chain.rewriter();
        }
      } else if (factory instanceof PhrasemarkFilterFactory filter) {
        Analyzer entryAnalyzer = entryAnalyzers.get(filter);
        if (!name.equals(filter.source().storedName())) {
          chain.otherTagger(filter.mode());
        } else if (entryAnalyzer != null) {
          chain.tagger(filter.mode(), filter.source().matching(), entryAnalyzer);
        } else {
          return RetagQuery.all(
              "in field [%s], entries are analysed as another field".formatted(field.getName()));
        }
      } else if (factory instanceof TokenFilterFactory filter) {
        chain.filter(filter::create);
      }
    }
    for (Processor processor : processed(schema, field.getName(), name)) {
      for (DictionarySource source : sources(schema, processor, name)) {
        if (!source.matching().matchesCharacters()
            || (processor.own() == null
                && rewritesText(schema.getFieldTypeByName(processor.typeName())))) {
          return RetagQuery.all(
              "a processor analyses field [%s] as the type %s, and not as it is indexed"
                  .formatted(field.getName(), processor.typeName()));
        }
        chain.processor(source.matching());
      }
    }
    return chain.query(phrases);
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
