package io.phrasemark.server.elastic;

import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.load.DictionaryHandle;
import io.phrasemark.match.Overlaps;

/** A filter with its compiled dictionary, which the highlighter can borrow. */
public interface FilterDictionary {
  /** Returns the filter's name in the index settings. */
  String name();

  /** Returns the filter's hold on its dictionary. */
  DictionaryHandle<?> handle();

  /** Makes the dictionary, matched as the filter matches it, a source of a highlighter's hits. */
  void addTo(PhrasemarkHighlighter.Builder highlighter, Overlaps overlaps);

  /** Tells our filter factories from the others in a server's analyzer. */
  interface Holder {
    /** Returns the filter that the factory adapts. */
    FilterDictionary dictionary();
  }
}
