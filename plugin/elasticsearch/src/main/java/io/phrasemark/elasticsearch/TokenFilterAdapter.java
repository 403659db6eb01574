package io.phrasemark.elasticsearch;

import io.phrasemark.server.Chain;
import io.phrasemark.server.elastic.AnalysisSettings;
import io.phrasemark.server.elastic.TokenFilterDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.analysis.AnalysisMode;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.analysis.TokenizerFactory;

/** A token filter as the index settings define it. Each analyzer that uses it compiles it. */
record TokenFilterAdapter(
    TokenFilterDefinition definition, IndexSettings index, NodeDictionaries node)
    implements ServerTokenFilter {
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
    Chain chain = Chains.of(charFilters, tokenizer, previous);
    AnalysisSettings analysis =
        new AnalysisSettings(
            IndexAnalysis.values(IndexAnalysis.of(index.getSettings())),
            index.getIndexVersionCreated().toString());
    boolean anonymous =
        Stream.concat(Stream.of(name()), chain.withoutTaggers().parts().map(Chain.Part::name))
            .anyMatch(name -> name.startsWith(AnalysisSettings.ANONYMOUS));
    return new ChainedFilterAdapter(
        definition.compile(chain, analysis, node.forIndex(index, anonymous)), getAnalysisMode());
  }
}
