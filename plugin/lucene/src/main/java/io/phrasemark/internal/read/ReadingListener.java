package io.phrasemark.internal.read;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.Problem;

/** Is told what was made of a dictionary's sources, beyond their entries. */
public interface ReadingListener {
  /** Logs doubts as warnings. */
  ReadingListener LOG =
      doubt -> System.getLogger("io.phrasemark").log(System.Logger.Level.WARNING, doubt.toString());

  /** Something was read by the rules, but its author may have meant it otherwise. */
  void doubt(Problem doubt);

  /** Bad lines were left out, as a sentence that lists the first of them. */
  default void skipped(String summary) {
    System.getLogger("io.phrasemark").log(System.Logger.Level.WARNING, summary);
  }

  /** A source is about to be read in a format. */
  default void format(DictionaryFormat format) {}

  /** Says in words how a source is split, or that a line was taken for a title or a header. */
  default void decision(Problem decision) {}
}
