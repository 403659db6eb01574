package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.ChainedFilter;
import io.phrasemark.server.elastic.FilterDictionary;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.index.analysis.AnalysisMode;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.lucene.analysis.miscellaneous.DisableGraphAttribute;

/** A token filter at its place in one analyzer. */
record ChainedFilterAdapter(ChainedFilter dictionary, AnalysisMode mode)
    implements TokenFilterFactory, FilterDictionary.Holder {
  @Override
  public String name() {
    return dictionary.name();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return dictionary.create(input, DisableGraphAttribute.class);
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
