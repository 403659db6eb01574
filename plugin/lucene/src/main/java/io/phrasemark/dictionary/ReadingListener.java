package io.phrasemark.dictionary;

import io.phrasemark.InternalApi;

/** Is told what a {@link DictionaryLoader} made of its sources, beyond their entries. */
@InternalApi
public interface ReadingListener {
  /** Logs doubts as warnings. */
  ReadingListener LOG =
      doubt -> System.getLogger("io.phrasemark").log(System.Logger.Level.WARNING, doubt.toString());

  /** Something was read by the rules, but its author may have meant it otherwise. */
  void doubt(Problem doubt);

  /** A source is about to be read in a format. */
  default void format(DictionaryFormat format) {}

  /** Says in words how a source is split, or that a line was taken for a title or a header. */
  default void decision(Problem decision) {}
}
