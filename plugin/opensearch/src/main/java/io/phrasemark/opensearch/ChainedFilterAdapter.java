package io.phrasemark.opensearch;

import io.phrasemark.server.elastic.ChainedFilter;
import io.phrasemark.server.elastic.FilterDictionary;
import org.apache.lucene.analysis.TokenStream;
import org.opensearch.index.analysis.AnalysisMode;
import org.opensearch.index.analysis.TokenFilterFactory;

/** A token filter at its place in one analyzer. */
record ChainedFilterAdapter(ChainedFilter dictionary, AnalysisMode mode)
    implements TokenFilterFactory, FilterDictionary.Holder {
  @Override
  public String name() {
    return dictionary.name();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return dictionary.create(input, Compatibility.DISABLE_GRAPH);
  }

  @Override
  public AnalysisMode getAnalysisMode() {
    return mode;
  }

  @Override
  public TokenFilterFactory getSynonymFilter() {
    return new ChainedFilterAdapter(dictionary.forSynonymRules(), mode);
  }
}
