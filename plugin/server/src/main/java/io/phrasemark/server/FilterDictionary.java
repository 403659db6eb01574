package io.phrasemark.server;

import io.phrasemark.analysis.PhrasemarkCharFilterFactory;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.load.DictionaryHandle;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.internal.query.TokenHitSource;
import io.phrasemark.match.Overlaps;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** A filter of ours with its dictionary, which highlighters and processors can borrow. */
public sealed interface FilterDictionary {
  /** Returns the options that say where the dictionary is, and what counts as a hit. */
  DictionarySource source();

  /** Returns the filter's hold on its dictionary. */
  DictionaryHandle<?> handle();

  /** Returns the filter's own overlap policy. */
  Overlaps overlaps();

  /** Returns what finds the hits of the dictionary's present version, as the filter matches it. */
  EntryFinder finder(Overlaps overlaps);

  /** Returns whether the dictionary is the stored one of this name. */
  default boolean uses(String storedName) {
    return storedName.equals(source().storedName());
  }

  /** Tells our filter factories from the others in a server's analyzer. */
  interface Holder {
    /** Returns the filter's name in the server's settings. */
    String name();

    /** Returns the filter that the factory adapts. */
    FilterDictionary dictionary();
  }

  /**
   * A token filter.
   *
   * @param before gives the tokens that the filter matches
   * @param entryAnalyzer null if only the filter knows how its entries are analysed
   */
  record OfTokens(
      PhrasemarkFilterFactory factory, Analyzer before, @Nullable Analyzer entryAnalyzer)
      implements FilterDictionary {
    @Override
    public DictionarySource source() {
      return factory.source();
    }

    @Override
    public DictionaryHandle<?> handle() {
      return factory.handle();
    }

    @Override
    public Overlaps overlaps() {
      return factory.overlaps();
    }

    /** Returns whether every word that goes in comes out. */
    public boolean onlyAddsTags() {
      return factory.mode() == Mode.TAG;
    }

    @Override
    public EntryFinder finder(Overlaps overlaps) {
      return factory.matchesCharacters()
          ? new TokenHitSource(factory.matcher(), before, overlaps)
          : new TokenHitSource(factory.tokenDictionary(), before, overlaps);
    }
  }

  /** A char filter. */
  record OfText(PhrasemarkCharFilterFactory factory) implements FilterDictionary {
    @Override
    public DictionarySource source() {
      return factory.source();
    }

    @Override
    public DictionaryHandle<?> handle() {
      return factory.handle();
    }

    @Override
    public Overlaps overlaps() {
      return factory.overlaps();
    }

    @Override
    public EntryFinder finder(Overlaps overlaps) {
      return new CharacterHitSource(factory.matcher(), overlaps);
    }
  }
}
