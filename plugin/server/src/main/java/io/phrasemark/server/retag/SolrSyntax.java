package io.phrasemark.server.retag;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * Writes tests for Solr's standard parser. Each character of a name or term that is no letter or
 * digit is escaped by its number, so that neither a parser nor Solr's macros can take it for
 * syntax.
 */
final class SolrSyntax {
  private SolrSyntax() {}

  /** The brackets also keep the query from beginning with local parameters. */
  static String of(List<List<TermTest>> alternatives) {
    return alternatives.stream()
        .map(tests -> tests.stream().map(SolrSyntax::of).collect(joining(" AND ", "(", ")")))
        .collect(joining(" OR "));
  }

  private static String of(TermTest test) {
    String field = escape(test.field());
    if (test.regex() != null) {
      return field + ":/" + test.regex() + "/";
    }
    String separator = separator(test.terms());
    boolean isDefault = separator.equals(",");
    return "{!terms f='%s' %sv='%s'}"
        .formatted(
            field,
            isDefault ? "" : "separator='" + separator + "' ",
            test.terms().stream().map(SolrSyntax::escape).collect(joining(separator)));
  }

  /** The comma, or else the first ideograph that is in no term: Solr splits at one character. */
  private static String separator(List<String> terms) {
    String all = String.join("", terms);
    char separator = ',';
    for (char next = '\u4E00'; all.indexOf(separator) >= 0; next++) {
      separator = next;
    }
    return String.valueOf(separator);
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetterOrDigit(c) || c == '_') {
        escaped.append(c);
      } else {
        escaped.append("\\u%04x".formatted((int) c));
      }
    }
    return escaped.toString();
  }
}
