package io.phrasemark.server.elastic;

import org.apache.lucene.analysis.FilteringTokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Keeps the first token of each position. */
final class UnstackingFilter extends FilteringTokenFilter {
  private final PositionIncrementAttribute posIncrAtt =
      addAttribute(PositionIncrementAttribute.class);

  UnstackingFilter(TokenStream input) {
    super(input);
  }

  @Override
  protected boolean accept() {
    return posIncrAtt.getPositionIncrement() > 0;
  }
}
