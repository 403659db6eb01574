package io.phrasemark.elasticsearch;

import io.phrasemark.analysis.PhrasemarkTextCharFilterFactory;
import io.phrasemark.server.Chain;
import io.phrasemark.server.Chain.Part;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.elastic.AnalysisSettings;
import io.phrasemark.server.elastic.TaggedField;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.AnalyzerComponents;
import org.elasticsearch.index.analysis.AnalyzerComponentsProvider;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.analysis.TokenizerFactory;
import org.jspecify.annotations.Nullable;

/** Describes the server's analyzers as {@link Chain}s. */
final class Chains {
  private Chains() {}

  static Chain of(
      List<CharFilterFactory> charFilters,
      TokenizerFactory tokenizer,
      List<TokenFilterFactory> filters) {
    return new Chain(
        charFilters.stream()
            .map(it -> Chains.<UnaryOperator<Reader>>part(it.name(), it, it::create))
            .toList(),
        part(tokenizer.name(), tokenizer, tokenizer::create),
        filters.stream()
            .map(it -> Chains.<UnaryOperator<TokenStream>>part(it.name(), it, it::create))
            .toList());
  }

  /** Returns an index's analyzer, or null if the server does not show its parts. */
  static @Nullable Chain of(String name, @Nullable NamedAnalyzer analyzer, Settings analysis) {
    if (analyzer != null && analyzer.analyzer() instanceof AnalyzerComponentsProvider custom) {
      AnalyzerComponents parts = custom.getComponents();
      return of(
          List.of(parts.getCharFilters()),
          parts.getTokenizerFactory(),
          List.of(parts.getTokenFilters()));
    }
    return isStandard(name, analysis)
        ? new Chain(
            List.of(),
            new Part<>("", name, StandardTokenizer::new),
            List.of(new Part<>("", name, LowerCaseFilter::new)))
        : null;
  }

  /** Describes the analyzer of the words of a field of our type, without running it. */
  static TaggedField.Words words(NamedAnalyzer analyzer, Settings index) {
    Settings analysis = IndexAnalysis.of(index);
    return new TaggedField.Words(
        isStandard(analyzer.name(), analysis) ? null : analyzer,
        of(analyzer.name(), analyzer, analysis),
        new AnalysisSettings(
            IndexAnalysis.values(analysis), index.get(IndexMetadata.SETTING_VERSION_CREATED, "")));
  }

  private static boolean isStandard(String name, Settings analysis) {
    return (name.equals("default") || name.equals("standard"))
        && analysis.getByPrefix("analyzer." + name + ".").isEmpty();
  }

  private static <T> Part<T> part(String name, Object factory, T create) {
    if (factory instanceof TextCharFilterAdapter) {
      return new Part<>(name, new PhrasemarkTextCharFilterFactory(new HashMap<>()), create);
    }
    return new Part<>(
        name,
        factory instanceof FilterDictionary.Holder ours ? ours.dictionary() : factory,
        create);
  }
}
