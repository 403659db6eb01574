package io.phrasemark.server.elastic;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.server.FilterDictionary;
import java.util.function.BooleanSupplier;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.Attribute;

/**
 * A token filter whose dictionary is compiled for its place in one analyzer.
 *
 * @param mustNotWait whether the calling thread only checks an analyzer, and must not compile
 * @param alwaysLast whether no other filter follows it
 * @param inSynonymRules see {@link #forSynonymRules}
 */
public record ChainedFilter(
    String name,
    FilterDictionary.OfTokens dictionary,
    BooleanSupplier mustNotWait,
    boolean graphQueries,
    boolean alwaysLast,
    boolean inSynonymRules) {
  /**
   * Filters a stream.
   *
   * @param disableGraph the server's attribute that keeps its query parsers from following every
   *     path through the tokens, of which overlapping tags make exponentially many
   */
  public TokenStream create(TokenStream input, Class<? extends Attribute> disableGraph) {
    // The server tries each new analyzer on an empty text. Streams are not shared between threads,
    // so no document ever meets this one.
    if (!inSynonymRules && !dictionary.handle().isReady() && mustNotWait.getAsBoolean()) {
      return input;
    }

    if (dictionary.mode() == Mode.REPLACE) {
      TokenStream replaced = dictionary.create(input);
      return inSynonymRules ? new UnstackingFilter(replaced) : replaced;
    }
    if (inSynonymRules) {
      return input;
    }
    TokenStream tagged = dictionary.create(input);
    if (dictionary.options().spread()) {
      return new SpreadLabels(tagged);
    }
    if (!graphQueries) {
      tagged.addAttribute(disableGraph);
    }
    return new WordFirstFilter((PhrasemarkFilter) tagged, alwaysLast, !graphQueries);
  }

  /**
   * Returns the filter for the rules of a later synonym filter, whose parser refuses stacked
   * tokens. It adds no tags. It does replace, with the first label, since that is what the rules
   * will meet.
   */
  public ChainedFilter forSynonymRules() {
    return new ChainedFilter(name, dictionary, mustNotWait, graphQueries, alwaysLast, true);
  }
}
