package io.phrasemark.solr;

import static io.phrasemark.solr.dictionaries.SchemaFactories.working;

import io.phrasemark.analysis.PhrasemarkCharFilterFactory;
import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.match.Overlaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.jspecify.annotations.Nullable;

/**
 * Lends the dictionaries that a field type has compiled to a highlighter. A request names a field
 * type and never a file, so searching can neither read files nor compile large dictionaries.
 */
final class FieldTypeDictionaries {
  private interface Source {
    void addTo(PhrasemarkHighlighter.Builder highlighter, @Nullable Overlaps overlaps);
  }

  private FieldTypeDictionaries() {}

  /**
   * Adds the dictionaries of the type's token filters or, if it has none, of its char filters.
   *
   * @param overlaps the policy, or null for each filter's own
   * @throws IllegalArgumentException if the schema has no such type with a dictionary
   */
  static void addTo(
      PhrasemarkHighlighter.Builder highlighter,
      IndexSchema schema,
      String typeName,
      @Nullable Overlaps overlaps) {
    sources(schema, typeName).forEach(source -> source.addTo(highlighter, overlaps));
  }

  /** Fails as {@link #addTo} would, but lets a stored dictionary be missing for now. */
  static void check(IndexSchema schema, String typeName) {
    sources(schema, typeName);
  }

  private static List<Source> sources(IndexSchema schema, String typeName) {
    List<Source> sources = sources(schema.getFieldTypeByName(typeName));
    if (sources.isEmpty()) {
      List<String> valid =
          schema.getFieldTypes().values().stream()
              .filter(type -> !sources(type).isEmpty())
              .map(FieldType::getTypeName)
              .sorted()
              .toList();
      throw new IllegalArgumentException(
          "phrasemark: '%s' is not a field type with a phrasemark filter; those are %s"
              .formatted(typeName, valid));
    }
    return sources;
  }

  private static List<Source> sources(@Nullable FieldType type) {
    if (type == null || !(type.getIndexAnalyzer() instanceof TokenizerChain chain)) {
      return List.of();
    }
    List<Source> byTokens = tokenSources(chain);
    return byTokens.isEmpty() ? charSources(chain) : byTokens;
  }

  private static List<Source> tokenSources(TokenizerChain chain) {
    List<Source> sources = new ArrayList<>();
    TokenFilterFactory[] filters = chain.getTokenFilterFactories();
    for (int i = 0; i < filters.length; i++) {
      if (working(filters[i]) instanceof PhrasemarkFilterFactory filter) {
        TokenFilterFactory[] before = Arrays.copyOf(filters, i);
        sources.add(
            (highlighter, overlaps) -> {
              Overlaps policy = Objects.requireNonNullElse(overlaps, filter.overlaps());
              Analyzer analyzer =
                  new TokenizerChain(
                      chain.getCharFilterFactories(), chain.getTokenizerFactory(), before);
              if (filter.matchesCharacters()) {
                highlighter.dictionary(filter.matcher(), analyzer, policy);
              } else {
                highlighter.dictionary(filter.tokenDictionary(), analyzer, policy);
              }
            });
      }
    }
    return sources;
  }

  private static List<Source> charSources(TokenizerChain chain) {
    List<Source> sources = new ArrayList<>();
    for (CharFilterFactory charFilter : chain.getCharFilterFactories()) {
      if (working(charFilter) instanceof PhrasemarkCharFilterFactory filter) {
        sources.add(
            (highlighter, overlaps) ->
                highlighter.dictionary(
                    filter.matcher(), Objects.requireNonNullElse(overlaps, filter.overlaps())));
      }
    }
    return sources;
  }
}
