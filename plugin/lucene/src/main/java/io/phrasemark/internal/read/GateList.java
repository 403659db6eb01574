package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.LineReader;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a GATE gazetteer list: a phrase a line, with any number of features after it, as in {@code
 * Freedonia:code=FD:kind=duchy}. Nothing is quoted or escaped.
 *
 * <p>The separator is a setting of GATE's, which the file does not hold. GATE ends the phrase at
 * the first separator, and so do we if it is given. One that was found from the lines ends the
 * phrase only before a feature, which is the same for any list that GATE accepts.
 */
final class GateList {
  static final char DEFAULT_SEPARATOR = ':';

  private static final String USUAL_SEPARATORS = ":\t&;|@$";

  /** These come before name=value in addresses, formulas and quotations. */
  private static final String NO_SEPARATORS = "?/\\([{<>)]}\"'+=";

  /** Beyond Latin-1, what is no letter is mostly a script's own marks and punctuation. */
  private static final char LAST_SEPARATOR = 0xFF;

  /**
   * A feature whose name has spaces or begins with a digit; or has a colon, if tabs begin nothing
   * but features.
   */
  private static final Pattern LOOSE_FEATURE =
      Pattern.compile(
          "[^\\t=]++(\\t)[\\d ._-]*+\\p{L}[\\p{L}\\d .:_-]*+=(?!.*\\t[^\\t=]*+(?:\\t|$))"
              + "|[^\\t=]+?([:&;|@$])(?! )[\\d ._-]*+\\p{L}[\\p{L}\\d ._-]*+=");

  private final EntrySink sink;
  private final char separator;
  private final boolean given;

  GateList(EntrySink sink, char separator, boolean given) {
    this.sink = sink;
    this.separator = separator;
    this.given = given;
    sink.decision(0, String.valueOf(separator), "read as gate, with the features after");
  }

  /** Returns the index of the separator before a line's first name=value, or -1 if it has none. */
  static int featuresStart(String text, @Nullable Character given) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.startsWith(">", equals + 1) || text.startsWith("=", equals + 1)) {
      return -1;
    }
    if (given != null) {
      int first = text.indexOf(given);
      return first < equals && text.lastIndexOf('\t', first - 1) < 0 ? first : -1;
    }
    int start = beforePlainName(text, equals);
    Matcher loose = LOOSE_FEATURE.matcher(text);
    return start < 0 && loose.lookingAt() ? Math.max(loose.start(1), loose.start(2)) : start;
  }

  /** Returns the index of the separator if the name before an equals sign is one word, or -1. */
  private static int beforePlainName(String text, int equals) {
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
        && beforePlainName(text, text.indexOf('=')) == start
        && text.lastIndexOf(' ', text.indexOf('=')) < start;
  }

  /** Returns whether a line with features has a second one, after the same separator. */
  static boolean hasSeveralFeatures(String text) {
    String rest = text.substring(text.indexOf('=') + 1);
    int second = featuresStart(rest, null);
    return second >= 0 && rest.charAt(second) == text.charAt(featuresStart(text, null));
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
    if (first < 0 || given) {
      return first < 0 ? line.length() : first;
    }
    int equals = line.indexOf('=', first);
    if (equals < 0) {
      // GATE allows a separator with no feature after it.
      return Cells.isBlank(line.substring(first + 1)) ? first : line.length();
    }
    int last = line.lastIndexOf(separator, equals);
    return Cells.isBlank(line.substring(first, last).replace(separator, ' ')) ? first : last;
  }
}
