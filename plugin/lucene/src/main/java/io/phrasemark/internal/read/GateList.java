package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.LineReader;
import java.io.IOException;

/**
 * Reads a GATE gazetteer list: a phrase a line, with any number of features after it, as in {@code
 * Freedonia:code=FD:kind=duchy}. Nothing is quoted or escaped.
 *
 * <p>The separator is a setting of GATE's, which the file does not hold, so it is found from the
 * lines. GATE ends the phrase at the first separator and fails unless a feature follows. Here the
 * phrase ends at the first one that a feature does follow, which is the same for any list that GATE
 * accepts.
 */
final class GateList {
  /** The separators in use, GATE's usual one first. */
  static final String SEPARATORS = ":\t&;|@$";

  private final EntrySink sink;
  private final char separator;

  GateList(EntrySink sink, char separator) {
    this.sink = sink;
    this.separator = separator;
    sink.decision(0, String.valueOf(separator), "read as gate, with the features after");
  }

  /** Returns where a line's features begin, if they could hardly be part of a phrase; else -1. */
  static int evidentFeatures(String text) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.startsWith(">", equals + 1) || text.startsWith("=", equals + 1)) {
      return -1;
    }
    int start = equals;
    while (start > 0 && isNameChar(text.charAt(start - 1))) {
      start--;
    }
    boolean evident =
        start > 1
            && Character.isLetter(text.charAt(start))
            && SEPARATORS.indexOf(text.charAt(start - 1)) >= 0
            && text.lastIndexOf('\t', start - 2) < 0;
    return evident ? start - 1 : -1;
  }

  /** Returns whether a line with evident features has a second one. */
  static boolean hasSeveralFeatures(String text) {
    return evidentFeatures(text.substring(text.indexOf('=') + 1)) >= 0;
  }

  private static boolean isNameChar(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }

  void read(LineReader lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (Cells.isBlank(line) || Cells.isComment(line, separator)) {
        continue;
      }
      String phrase = Cells.clean(line.substring(0, phraseEnd(line)));
      if (phrase.isEmpty()) {
        sink.reject(lines.number(), line, "the phrase is empty");
      } else {
        sink.add(lines.number(), phrase, phrase);
      }
    }
  }

  private int phraseEnd(String line) {
    int first = line.indexOf(separator);
    if (first < 0) {
      return line.length();
    }
    int equals = line.indexOf('=', first);
    if (equals >= 0) {
      return line.lastIndexOf(separator, equals);
    }
    // GATE allows a separator with no feature after it.
    return Cells.isBlank(line.substring(first + 1)) ? first : line.length();
  }
}
