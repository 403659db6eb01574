package io.phrasemark.cli.options;

import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.TokenStream;

/** A chain with {@code phrasemarkText} after its char filters, and our token filter at its end. */
public final class TaggingAnalyzer extends AnalyzerWrapper {
  private final Analyzer chain;
  private final UnaryOperator<TokenStream> filter;

  /** Wraps a chain, which stays the caller's to close. */
  public TaggingAnalyzer(Analyzer chain, UnaryOperator<TokenStream> filter) {
    super(GLOBAL_REUSE_STRATEGY);
    this.chain = chain;
    this.filter = filter;
  }

  @Override
  protected Analyzer getWrappedAnalyzer(String field) {
    return chain;
  }

  /** The reader is wrapped here, because {@code wrapReader} would put it before the chain's own. */
  @Override
  protected TokenStreamComponents wrapComponents(String field, TokenStreamComponents components) {
    return new TokenStreamComponents(
        reader -> components.getSource().accept(new PhrasemarkTextCharFilter(reader)),
        filter.apply(components.getTokenStream()));
  }
}
