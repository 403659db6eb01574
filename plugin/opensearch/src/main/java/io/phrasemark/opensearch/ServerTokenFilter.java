package io.phrasemark.opensearch;

import java.util.List;
import java.util.function.Function;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.index.analysis.TokenizerFactory;

/** How OpenSearch tells a token filter what stands before it. */
interface ServerTokenFilter extends TokenFilterFactory {
  /** Returns the filter for its place at the end of this chain. */
  TokenFilterFactory after(
      TokenizerFactory tokenizer,
      List<CharFilterFactory> charFilters,
      List<TokenFilterFactory> previous);

  @Override
  default TokenFilterFactory getChainAwareTokenFilterFactory(
      TokenizerFactory tokenizer,
      List<CharFilterFactory> charFilters,
      List<TokenFilterFactory> previous,
      Function<String, TokenFilterFactory> allFilters) {
    return after(tokenizer, charFilters, previous);
  }
}
