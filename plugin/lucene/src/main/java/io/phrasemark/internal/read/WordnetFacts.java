package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.UnreadableTextException;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads WordNet's Prolog file {@code wn_s.pl}, which has a fact for each word of each synset:
 * {@code s(synset_id,w_num,'word',ss_type,sense_number,tag_count).} As for Lucene's parser, a
 * synset's words stand on consecutive lines, and the first stands for them all.
 */
final class WordnetFacts {
  /** The word runs to the quote that the other arguments follow, so a lone apostrophe is safe. */
  private static final Pattern WORD =
      Pattern.compile(
          "s\\(\\s*+(\\d++)\\s*+,\\s*+(\\d++)\\s*+,\\s*+(?:'(.*?)'|(\\w++))"
              + "(?:\\s*+,\\s*+'?[nvasr]'?[\\s,\\d]*+)?\\)\\s*+\\.?\\s*+(?:%.*)?",
          Pattern.DOTALL);

  private static final Pattern WORD_START = Pattern.compile("s\\(\\s*+\\d++\\s*+,\\s*+\\d++\\s*+,");
  private static final Pattern OTHER_FACT = Pattern.compile("(?!s\\()[a-z]\\w*+\\(.*\\)\\.");

  /** A character by its hexadecimal or octal code, as Prolog writes it; or a protected one. */
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:x(\\p{XDigit}{1,5})\\\\?|u(\\p{XDigit}{4})|([0-7]{1,6})\\\\|.)|''");

  /** Says where an adjective may stand, as in {@code galore(ip)}. */
  private static final Pattern SYNTACTIC_MARKER = Pattern.compile("\\((?:a|p|ip)\\)$");

  private final EntrySink sink;
  private String synset = "";
  private String label = "";
  private boolean warned;

  WordnetFacts(EntrySink sink) {
    this.sink = sink;
    sink.decision(0, "", "read as wordnet");
  }

  /** Returns whether a trimmed line begins as the fact about a word does. */
  static boolean isWord(String text) {
    return text.startsWith("s(") && WORD_START.matcher(text).lookingAt();
  }

  /** Returns whether a trimmed line is a Prolog comment or directive. */
  static boolean isComment(String text) {
    return text.startsWith("%") || text.startsWith(":-") || text.startsWith("/*");
  }

  void read(LineReader lines) throws IOException {
    boolean inComment = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = Cells.plainSpaces(Cells.trim(line));
      if (inComment || text.startsWith("/*")) {
        int end = text.indexOf("*/");
        inComment = end < 0;
        text = inComment ? "" : Cells.trim(text.substring(end + 2));
      }
      if (!text.isEmpty() && !isComment(text) && !Cells.isComment(text, '\t')) {
        readFact(lines.number(), text);
      }
    }
    if (inComment) {
      throw new UnreadableTextException("a comment is opened with /* and not closed");
    }
  }

  private void readFact(int line, String text) throws UnreadableTextException {
    Matcher fact = WORD.matcher(text);
    if (!fact.matches()) {
      if (!OTHER_FACT.matcher(text).matches()) {
        sink.reject(line, text, "a WordNet fact must read s(100001740,1,'word',n,1,0).");
      }
      return;
    }
    String word = word(fact.group(3) != null ? fact.group(3) : fact.group(4));
    if (word.isEmpty()) {
      sink.reject(line, text, "the phrase is empty");
      return;
    }
    if (!fact.group(1).equals(synset)) {
      synset = fact.group(1);
      label = word;
      if (!fact.group(2).equals("1") && !warned) {
        warned = true;
        sink.doubt(
            line,
            text,
            "taken for its synset's label, though it is not word 1; if the file was sorted, sort"
                + " it by synset and word number again");
      }
    }
    sink.add(line, word, label);
  }

  /** Older releases write a space as an underscore. */
  private static String word(String atom) {
    String plain =
        ESCAPE
            .matcher(atom)
            .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape)))
            .replace('_', ' ');
    return Cells.clean(SYNTACTIC_MARKER.matcher(plain).replaceFirst(""));
  }

  private static String unescaped(MatchResult escape) {
    String hex = escape.group(1) != null ? escape.group(1) : escape.group(2);
    if (hex == null && escape.group(3) == null) {
      return escape.group().substring(1);
    }
    return Character.toString(
        hex != null ? Integer.parseInt(hex, 16) : Integer.parseInt(escape.group(3), 8));
  }
}
