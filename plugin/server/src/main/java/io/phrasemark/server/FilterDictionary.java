package io.phrasemark.server;

import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.config.CharFilterOptions;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.config.TokenFilterOptions;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.internal.query.TokenHitSource;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import io.phrasemark.server.load.DictionaryHandle;
import java.io.Reader;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;

/** A filter of ours with its dictionary, which highlighters and processors can borrow. */
public sealed interface FilterDictionary {
  /** Returns the options that say where the dictionary is, and what counts as a hit. */
  default DictionarySource source() {
    return handle().source();
  }

  /** Returns the filter's hold on its dictionary. */
  DictionaryHandle handle();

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
   * @param entries what is done to its entries
   */
  record OfTokens(
      TokenFilterOptions options, DictionaryHandle handle, Analyzer before, EntryAnalyzer entries)
      implements FilterDictionary {
    @Override
    public Overlaps overlaps() {
      return options.tagging().overlaps();
    }

    /** Returns what the filter puts out. */
    public Mode mode() {
      return options.tagging().mode();
    }

    /** Returns whether every word that goes in comes out. */
    public boolean onlyAddsTags() {
      return mode() == Mode.TAG;
    }

    /** Filters a stream. */
    public TokenStream create(TokenStream input) {
      PhrasemarkFilter tagged = PhrasemarkFilter.of(input, options.tagging(), handle);
      return options.finish(tagged, tagged::currentEntry);
    }

    @Override
    public EntryFinder finder(Overlaps overlaps) {
      return new TokenHitSource(handle.get(), before, overlaps);
    }
  }

  /** A char filter. */
  record OfText(DictionaryHandle handle, Overlaps overlaps, Template template)
      implements FilterDictionary {
    /** Takes the options, and the dictionary that they name. */
    public OfText(CharFilterOptions options, DictionaryHandle handle) {
      this(
          handle,
          options.overlaps(),
          options.template() == null ? Template.LABEL : Template.parse(options.template()));
    }

    /** Filters a text. */
    public Reader create(Reader input) {
      return new PhrasemarkCharFilter(input, PhraseMatcher.of(handle.get()), overlaps, template);
    }

    @Override
    public EntryFinder finder(Overlaps policy) {
      return new CharacterHitSource((CompiledText) handle.get(), policy);
    }
  }
}
