package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.TokenFilterDefinition;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.index.analysis.AnalysisMode;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.CustomAnalyzer;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.analysis.TokenizerFactory;

/** A token filter as the index settings define it. Each analyzer that uses it compiles it. */
record TokenFilterAdapter(TokenFilterDefinition definition) implements ServerTokenFilter {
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
  public TokenFilterFactory after(
      TokenizerFactory tokenizer,
      List<CharFilterFactory> charFilters,
      List<TokenFilterFactory> previous) {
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
