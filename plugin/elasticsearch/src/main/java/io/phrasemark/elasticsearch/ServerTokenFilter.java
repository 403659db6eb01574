package io.phrasemark.elasticsearch;

import java.util.List;
import java.util.function.Function;
import org.elasticsearch.index.IndexService.IndexCreationContext;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.analysis.TokenizerFactory;

/** How Elasticsearch tells a token filter what stands before it. */
interface ServerTokenFilter extends TokenFilterFactory {
  /** Returns the filter for its place at the end of this chain. */
  TokenFilterFactory after(
      TokenizerFactory tokenizer,
      List<CharFilterFactory> charFilters,
      List<TokenFilterFactory> previous);

  @Override
  default TokenFilterFactory getChainAwareTokenFilterFactory(
      IndexCreationContext context,
      TokenizerFactory tokenizer,
      List<CharFilterFactory> charFilters,
      List<TokenFilterFactory> previous,
      Function<String, TokenFilterFactory> allFilters) {
    return after(tokenizer, charFilters, previous);
  }
}
