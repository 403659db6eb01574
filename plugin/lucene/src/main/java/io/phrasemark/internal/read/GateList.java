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
  static final char DEFAULT_SEPARATOR = ':';

  private static final String USUAL_SEPARATORS = ":\t&;|@$";

  /** These come before name=value in addresses, formulas and quotations. */
  private static final String NO_SEPARATORS = "?/\\([{<>)]}\"'+=";

  /** Beyond Latin-1, what is no letter is mostly a script's own marks and punctuation. */
  private static final char LAST_SEPARATOR = 0xFF;

  private final EntrySink sink;
  private final char separator;

  GateList(EntrySink sink, char separator) {
    this.sink = sink;
    this.separator = separator;
    sink.decision(0, String.valueOf(separator), "read as gate, with the features after");
  }

  /** Returns the index of the separator before a line's first name=value, or -1 if it has none. */
  static int featuresStart(String text) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.startsWith(">", equals + 1) || text.startsWith("=", equals + 1)) {
      return -1;
    }
    int name = skipSpacesBack(text, equals);
    while (name > 0 && isNameChar(text.charAt(name - 1))) {
      name--;
    }
    int separator = skipSpacesBack(text, name) - 1;
    boolean found =
        separator > 0
            && Character.isLetter(text.charAt(name))
            && maySeparate(text.charAt(separator))
            && text.lastIndexOf('\t', separator - 1) < 0;
    return found ? separator : -1;
  }

  /** Returns whether the features at an index are written so that they are hardly a phrase's. */
  static boolean areEvident(String text, int start) {
    return USUAL_SEPARATORS.indexOf(text.charAt(start)) >= 0
        && text.lastIndexOf(' ', text.indexOf('=')) < start;
  }

  /** Returns whether a line with features has a second one, after the same separator. */
  static boolean hasSeveralFeatures(String text) {
    String rest = text.substring(text.indexOf('=') + 1);
    int second = featuresStart(rest);
    return second >= 0 && rest.charAt(second) == text.charAt(featuresStart(text));
  }

  private static int skipSpacesBack(String text, int end) {
    int at = end;
    while (at > 0 && text.charAt(at - 1) == ' ') {
      at--;
    }
    return at;
  }

  private static boolean maySeparate(char c) {
    return !isNameChar(c) && c <= LAST_SEPARATOR && NO_SEPARATORS.indexOf(c) < 0;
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
