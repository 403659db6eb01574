package io.phrasemark.dictionary;

import io.phrasemark.internal.entries.Problems;
import java.io.Serializable;

/**
 * Something wrong with a dictionary, and where.
 *
 * @param source the file's name, or a word for where else the entry came from
 * @param line the line, counted from 1, or 0 if the problem concerns the whole source
 * @param text the offending text, or the empty string
 * @param reason what is wrong
 */
public record Problem(String source, int line, String text, String reason) implements Serializable {

  /** Returns one line for people, such as {@code d.txt, line 2: the phrase is empty: "…"}. */
  @Override
  public String toString() {
    String where = line > 0 ? source + ", line " + line : source;
    return where + ": " + reason + (text.isEmpty() ? "" : ": \"" + Problems.excerpt(text) + "\"");
  }
}
