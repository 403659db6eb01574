package io.phrasemark.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises text that is in none of our formats, and of which a list would be junk. */
final class ForeignFiles {
  /** So much of a first line tells its kind of file, and bounds what the patterns can cost. */
  private static final int TELLING_CHARS = 200;

  private static final String CONVERT =
      ", not a list with an entry a line; save it as plain text or CSV";

  /**
   * A kind of file, by how it starts.
   *
   * @param sign is matched from the start of the file name's extension, a space and the first line
   * @param certain whether the sign holds even in a file that has tabs or rules
   */
  private record Kind(Pattern sign, boolean certain, String message) {
    Kind(String sign, boolean certain, String message) {
      this(Pattern.compile("(?i)" + sign), certain, message);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "\\w* <rdf:RDF(?:\\s+xml|$)|(?:rdf|owl|skos) <(?:[?!]|\\S+\\s+xmlns)",
              true,
              "the file is RDF/XML" + CONVERT),
          new Kind(
              "\\w* @?(?:prefix\\s+[\\w.-]*:|base)\\s*<\\w+:",
              true,
              "the file is Turtle" + CONVERT),
          new Kind(
              "\\w* <\\w+:\\S+> +(?:a|<\\w+:\\S+>) ",
              false,
              "the file is Turtle or N-Triples" + CONVERT),
          new Kind(
              "\\w* %YAML |ya?ml (?:---|- |[^:]+:(?: |$))", false, "the file is YAML" + CONVERT),
          // A failed download, a paste, a word processor's file.
          new Kind(
              "\\w* (?:\\{\\\\rtf\\d|<\\?xml\\s|<!DOCTYPE\\s|<html\\s+\\w+\\S*=|<\\S+\\s+xmlns[:=]|```\\w+$"
                  + "|version https://git-lfs)|(?:jsonl?|xml|html?|xls) [\\[{<]",
              false,
              "the file looks like rich text, markup or JSON" + CONVERT),
          // WordNet's other Prolog files, and its database files with or without their licence.
          new Kind(
              "\\w* (?-i:[a-z]{1,6}\\(\\d{9},|1 This software and database is being provided"
                  + "|\\d{8} \\d\\d [nvasr] \\p{XDigit}{2} \\S+ \\p{XDigit} |\\S+%\\d:\\d\\d:\\d\\d:\\S* \\d{8} )",
              false,
              "of WordNet's files, only wn_s.pl from its Prolog edition can be read; use that one"),
          new Kind(
              "\\w* (?-i:[^:\\s]+\\.lst:\\w)",
              false,
              "this is GATE's index of lists; give the .lst files that it names instead"));

  private ForeignFiles() {}

  /** Returns why a file cannot be read, or null if it may be one of ours. */
  static @Nullable String refusal(String extension, LineStatistics lines) {
    String first = lines.rows.firstText;
    String start = extension + " " + first.substring(0, Math.min(first.length(), TELLING_CHARS));
    boolean mayBeOurs = lines.tabRows.any() || lines.rules.any();
    return KINDS.stream()
        .filter(kind -> (kind.certain || !mayBeOurs) && kind.sign.matcher(start).lookingAt())
        .map(Kind::message)
        .findFirst()
        .orElse(null);
  }
}
