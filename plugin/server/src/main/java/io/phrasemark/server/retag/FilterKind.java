package io.phrasemark.server.retag;

import java.util.Set;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;

/**
 * What is known of a token filter. Only Lucene's own classes are known, and no subclass of them.
 */
enum FilterKind {
  /** Every term that goes in comes out, and no other. */
  KEEPS_TERMS,
  /** Every term that goes in comes out, with others. */
  ADDS_TERMS,
  LOWER_CASE,
  /** Rewrites or drops each term by itself, and brings in no capital. */
  STEMS,
  /** Rewrites or drops each term by itself. */
  REWRITES,
  UNKNOWN;

  private static final String LUCENE = "org.apache.lucene.analysis.";
  private static final Set<String> KEEPING =
      Set.of(
          "FlattenGraphFilter",
          "RemoveDuplicatesTokenFilter",
          "KeywordRepeatFilter",
          "SetKeywordMarkerFilter",
          "PatternKeywordMarkerFilter");
  private static final Set<String> STEMMING =
      Set.of(
          "StopFilter",
          "LengthFilter",
          "TrimFilter",
          "ElisionFilter",
          "EnglishPossessiveFilter",
          "SnowballFilter");
  private static final Set<String> REWRITING =
      Set.of(
          "ASCIIFoldingFilter",
          "DecimalDigitFilter",
          "HunspellStemFilter",
          "StemmerOverrideFilter");

  /** Tells by the filter that a step puts on an input. */
  @SuppressWarnings("ReferenceEquality") // Streams are equal if their attributes are.
  static FilterKind of(TokenStream output, TokenStream input) {
    if (output == input) {
      return KEEPS_TERMS;
    }
    String name = output.getClass().getSimpleName();
    if (!output.getClass().getName().startsWith(LUCENE)
        || !(output instanceof TokenFilter filter)
        || filter.unwrap() != input) {
      return UNKNOWN;
    }
    if (output instanceof LowerCaseFilter) {
      return LOWER_CASE;
    }
    if (KEEPING.contains(name)) {
      return KEEPS_TERMS;
    }
    if (REWRITING.contains(name) || name.endsWith("NormalizationFilter")) {
      return REWRITES;
    }
    return STEMMING.contains(name) || name.endsWith("StemFilter") ? STEMS : UNKNOWN;
  }

  boolean keepsTerms() {
    return this == KEEPS_TERMS || this == ADDS_TERMS;
  }
}
