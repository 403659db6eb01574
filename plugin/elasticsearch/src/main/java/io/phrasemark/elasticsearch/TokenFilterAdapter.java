package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.AnalysisChain;
import io.phrasemark.server.elastic.AnalysisChain.Part;
import io.phrasemark.server.elastic.TokenFilterDefinition;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.analysis.AnalysisMode;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.CustomAnalyzer;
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
    List<TokenFilterFactory> shaping =
        previous.stream().filter(TokenFilterDefinition::shapesEntries).toList();
    List<Part> parts = new ArrayList<>();
    charFilters.forEach(filter -> parts.add(new Part("char_filter", filter.name(), filter)));
    parts.add(new Part("tokenizer", tokenizer.name(), tokenizer));
    shaping.forEach(filter -> parts.add(new Part("filter", filter.name(), filter)));
    AnalysisChain chain =
        new AnalysisChain(
            new CustomAnalyzer(
                tokenizer,
                charFilters.toArray(CharFilterFactory[]::new),
                shaping.toArray(TokenFilterFactory[]::new)),
            parts,
            IndexAnalysis.values(IndexAnalysis.of(index.getSettings())),
            index.getIndexVersionCreated().toString());
    boolean anonymous = chain.isAnonymous() || name().startsWith(AnalysisChain.ANONYMOUS);
    return new ChainedFilterAdapter(
        definition.compile(chain, node.forIndex(index, anonymous)), getAnalysisMode());
  }
}
