package io.phrasemark.elasticsearch;

import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.elastic.ChainedFilter;
import org.apache.lucene.analysis.TokenStream;
import org.elasticsearch.index.analysis.AnalysisMode;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.lucene.analysis.miscellaneous.DisableGraphAttribute;

/** A token filter at its place in one analyzer. */
record ChainedFilterAdapter(ChainedFilter filter, AnalysisMode mode)
    implements TokenFilterFactory, FilterDictionary.Holder {
  @Override
  public String name() {
    return filter.name();
  }

  @Override
  public FilterDictionary dictionary() {
    return filter.dictionary();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return filter.create(input, DisableGraphAttribute.class);
  }

  @Override
  public AnalysisMode getAnalysisMode() {
    return mode;
  }

  @Override
  public TokenFilterFactory getSynonymFilter() {
    return new ChainedFilterAdapter(filter.forSynonymRules(), mode);
  }
}
