package io.phrasemark.server.elastic;

import io.phrasemark.internal.query.FieldRules;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * The subfields to which the servers send some of a field's queries: those of {@code
 * index_phrases}, {@code index_prefixes} and {@code search_as_you_type}.
 */
public final class Subfields {
  private static final String PREFIXES = "._index_prefix";
  private static final List<String> SUFFIXES =
      List.of(PREFIXES, "._index_phrase", "._2gram", "._3gram", "._4gram");

  private Subfields() {}

  /** Returns the field that a subfield belongs to, or the field itself if it is none. */
  public static String parent(String field) {
    for (String suffix : SUFFIXES) {
      if (field.endsWith(suffix)) {
        return field.substring(0, field.length() - suffix.length());
      }
    }
    return field;
  }

  /** Adds a field, and the subfields that its queries may go to. */
  static void addWithSubfields(String field, Set<String> fields) {
    fields.add(field);
    SUFFIXES.forEach(suffix -> fields.add(parent(field) + suffix));
  }

  /**
   * Returns a trimmer for prefixes. {@code search_as_you_type} indexes those of several words at a
   * time, all with the offsets of the last, so {@code qui} would mark "quick brown fox".
   */
  static FieldRules.Trimmer prefixTrimmer(Analyzer analyzers) {
    return (field, token, value) -> {
      if (!field.endsWith(PREFIXES) || token.end() > value.length()) {
        return token;
      }
      String words = value.substring(token.start(), token.end());
      try (TokenStream stream = analyzers.tokenStream(parent(field), words)) {
        int end = Math.min(words.length(), endOfPrefix(token.text(), stream));
        return end == words.length() ? token : token.endingAt(token.start() + end);
      }
    };
  }

  /** Returns the end of the last word that a prefix reaches, or the largest int if it fits none. */
  private static int endOfPrefix(String prefix, TokenStream words) throws IOException {
    CharTermAttribute termAtt = words.addAttribute(CharTermAttribute.class);
    OffsetAttribute offsetAtt = words.addAttribute(OffsetAttribute.class);
    // A stop word leaves only its space.
    String rest = prefix.strip();
    int reached = 0;
    words.reset();
    while (words.incrementToken()) {
      if (!rest.isEmpty() && offsetAtt.startOffset() >= reached) {
        String term = termAtt.toString();
        if (term.startsWith(rest) || rest.startsWith(term + " ")) {
          rest = rest.substring(Math.min(rest.length(), term.length())).stripLeading();
          reached = offsetAtt.endOffset();
        }
      }
    }
    words.end();
    return rest.isEmpty() && reached > 0 ? reached : Integer.MAX_VALUE;
  }
}
