package io.phrasemark.server.elastic;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.load.DictionaryHandle;
import io.phrasemark.match.Overlaps;
import io.phrasemark.server.retag.FieldChain;
import java.util.function.BooleanSupplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.Attribute;

/** A token filter whose dictionary is compiled for its place in one analyzer. */
public final class ChainedFilter implements FilterDictionary {
  private final String name;
  private final PhrasemarkFilterFactory factory;
  private final Analyzer chain;
  private final BooleanSupplier mustNotWait;
  private final boolean graphQueries;
  private final boolean alwaysLast;
  private final boolean forSynonymRules;

  ChainedFilter(
      String name,
      PhrasemarkFilterFactory factory,
      Analyzer chain,
      BooleanSupplier mustNotWait,
      boolean graphQueries,
      boolean alwaysLast,
      boolean forSynonymRules) {
    this.name = name;
    this.factory = factory;
    this.chain = chain;
    this.mustNotWait = mustNotWait;
    this.graphQueries = graphQueries;
    this.alwaysLast = alwaysLast;
    this.forSynonymRules = forSynonymRules;
  }

  @Override
  public String name() {
    return name;
  }

  /**
   * Filters a stream.
   *
   * @param disableGraph the server's attribute that keeps its query parsers from following every
   *     path through the tokens, of which overlapping tags make exponentially many
   */
  public TokenStream create(TokenStream input, Class<? extends Attribute> disableGraph) {
    // The server tries each new analyzer on an empty text. Streams are not shared between threads,
    // so no document ever meets this one.
    if (!forSynonymRules && !handle().isReady() && mustNotWait.getAsBoolean()) {
      return input;
    }
    if (factory.mode() == Mode.REPLACE) {
      TokenStream replaced = factory.create(input);
      return forSynonymRules ? new UnstackingFilter(replaced) : replaced;
    }
    if (forSynonymRules) {
      return input;
    }
    TokenStream tagged = factory.create(input);
    if (factory.spreads()) {
      return new UnboostingFilter(tagged);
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
    return new ChainedFilter(name, factory, chain, mustNotWait, graphQueries, alwaysLast, true);
  }

  @Override
  public DictionaryHandle<?> handle() {
    return factory.handle();
  }

  /** Adds this filter to the description of a chain whose documents are to be retagged. */
  public void describeTo(FieldChain described, boolean usesChangedDictionary) {
    if (usesChangedDictionary) {
      described.tagger(factory.mode(), factory.source().matching(), chain);
    } else {
      described.otherTagger(factory.mode());
    }
  }

  boolean onlyAddsTags() {
    return factory.mode() == Mode.TAG;
  }

  @Override
  public void addTo(PhrasemarkHighlighter.Builder highlighter, Overlaps overlaps) {
    if (factory.matchesCharacters()) {
      highlighter.dictionary(factory.matcher(), chain, overlaps);
    } else {
      highlighter.dictionary(factory.tokenDictionary(), chain, overlaps);
    }
  }
}
