package io.phrasemark.server.elastic;

import java.io.IOException;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.search.BoostAttribute;

/**
 * Takes the boosts off spread labels. The servers' own queries do not use a token's boost, and
 * {@code combined_fields} asserts that there is none. Our query finds it in the label's attribute.
 */
final class UnboostingFilter extends TokenFilter {
  private final BoostAttribute boostAtt = addAttribute(BoostAttribute.class);

  UnboostingFilter(TokenStream input) {
    super(input);
  }

  @Override
  public boolean incrementToken() throws IOException {
    boolean found = input.incrementToken();
    boostAtt.setBoost(BoostAttribute.DEFAULT_BOOST);
    return found;
  }
}
