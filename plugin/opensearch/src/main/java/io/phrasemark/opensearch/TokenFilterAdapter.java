package io.phrasemark.opensearch;

import io.phrasemark.server.elastic.TokenFilterDefinition;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.analysis.TokenStream;
import org.opensearch.index.analysis.AnalysisMode;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.CustomAnalyzer;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;

/** A token filter as the index settings define it. Each analyzer that uses it compiles it. */
record TokenFilterAdapter(TokenFilterDefinition definition) implements TokenFilterFactory {
  @Override
  public String name() {
    return definition.name();
  }

  @Override
  public TokenStream create(TokenStream input) {
    throw definition.notInAChain();
  }

  @Override
  public AnalysisMode getAnalysisMode() {
    return definition.updateable() ? AnalysisMode.SEARCH_TIME : AnalysisMode.ALL;
  }

  @Override
  public TokenFilterFactory getChainAwareTokenFilterFactory(
      TokenizerFactory tokenizer,
      List<CharFilterFactory> charFilters,
      List<TokenFilterFactory> previous,
      Function<String, TokenFilterFactory> allFilters) {
    CustomAnalyzer chain =
        new CustomAnalyzer(
            tokenizer,
            charFilters.toArray(CharFilterFactory[]::new),
            previous.stream()
                .filter(TokenFilterDefinition::shapesEntries)
                .toArray(TokenFilterFactory[]::new));
    return new ChainedFilterAdapter(definition.compile(chain), getAnalysisMode());
  }
}
