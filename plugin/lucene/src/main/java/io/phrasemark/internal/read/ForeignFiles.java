package io.phrasemark.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises RDF, and text that is in none of our formats and of which a list would be junk. */
final class ForeignFiles {
  /** So much of a first line tells its kind of file, and bounds what the patterns can cost. */
  private static final int TELLING_CHARS = 200;

  private static final String CONVERT =
      ", not a list with an entry a line; save it as plain text or CSV";

  /**
   * A kind of file, by how it starts.
   *
   * @param sign is matched from the start of the file name's extension, a space and the first line
   */
  private record Kind(Pattern sign, String message) {
    Kind(String sign, String message) {
      this(Pattern.compile("(?i)" + sign), message);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("\\w* %YAML |ya?ml (?:---|- |[^:]+:(?: |$))", "the file is YAML" + CONVERT),
          // A failed download, a paste, a word processor's file.
          new Kind(
              "\\w* (?:\\{\\\\rtf\\d|<\\?xml\\s|<!DOCTYPE\\s|<html\\s+\\w+\\S*=|<\\S+\\s+xmlns[:=]|```\\w+$"
                  + "|version https://git-lfs)|(?:jsonl?|xml|html?|xls) [\\[{<]",
              "the file looks like rich text or markup" + CONVERT),
          // WordNet's other Prolog files, and its database files with or without their licence.
          new Kind(
              "\\w* (?-i:[a-z]{1,6}\\(\\d{9},|1 This software and database is being provided"
                  + "|\\d{8} \\d\\d [nvasr] \\p{XDigit}{2} \\S+ \\p{XDigit} |\\S+%\\d:\\d\\d:\\d\\d:\\S* \\d{8} )",
              "of WordNet's files, only wn_s.pl from its Prolog edition can be read; use that one"),
          new Kind(
              "\\w* (?-i:[^:\\s]+\\.lst:\\w)",
              "this is GATE's index of lists; give the .lst files that it names instead"));

  private static final Pattern RDF =
      Pattern.compile(
          "(?i)\\w* (?:<rdf:RDF(?:\\s+xml|$)|@?(?:prefix\\s+[\\w.-]*:|base)\\s*<\\w+:)|(?:rdf|owl|skos) <(?:[?!]|\\S+\\s+xmlns)");

  private static final Pattern TRIPLE = Pattern.compile("<\\w+:\\S+> +(?:a|<\\w+:\\S+>) ");

  private ForeignFiles() {}

  /** Returns whether the first characters of a file show RDF/XML or Turtle beyond doubt. */
  static boolean beginsAsRdf(String extension, String head) {
    String first =
        head.lines()
            .map(Cells::trim)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    return RDF.matcher(extension + " " + telling(first)).lookingAt()
        || (first.startsWith("<?xml") && head.contains("<rdf:RDF"));
  }

  /** Returns whether a file's lines are RDF, which may also be N-Triples. */
  static boolean isRdf(String extension, LineStatistics lines) {
    String first = lines.rows.firstText;
    return beginsAsRdf(extension, first)
        || (!mayBeOurs(lines) && TRIPLE.matcher(telling(first)).lookingAt());
  }

  private static boolean mayBeOurs(LineStatistics lines) {
    return lines.tabRows.any() || lines.rules.any();
  }

  private static String telling(String line) {
    return line.substring(0, Math.min(line.length(), TELLING_CHARS));
  }

  /** Returns why a file cannot be read, or null if it may be one of ours. */
  static @Nullable String refusal(String extension, LineStatistics lines) {
    String start = extension + " " + telling(lines.rows.firstText);
    return KINDS.stream()
        .filter(kind -> !mayBeOurs(lines) && kind.sign.matcher(start).lookingAt())
        .map(Kind::message)
        .findFirst()
        .orElse(null);
  }
}
