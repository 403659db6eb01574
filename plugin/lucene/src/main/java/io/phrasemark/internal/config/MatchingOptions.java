package io.phrasemark.internal.config;

import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.select.DropRules;
import io.phrasemark.internal.token.CompiledTokens;
import io.phrasemark.match.Breaks;
import io.phrasemark.match.Fold;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.WordEdges;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * The options that say what counts as a hit, for every host and component. Equal values match
 * alike.
 *
 * @param caseIsNamed whether {@code case} was given, and not just {@code ignoreCase}
 * @param excludeFiles the files of {@code exclude}
 * @param excludeEntries the inline lines to exclude, or null
 */
public record MatchingOptions(
    Match match,
    CaseMode caseMode,
    boolean caseIsNamed,
    Set<Fold> folds,
    Breaks breaks,
    WordEdges edges,
    boolean wholeNames,
    List<String> excludeFiles,
    @Nullable String excludeEntries) {

  /** The options' names, in camel case. */
  public static final List<String> NAMES =
      List.of(
          "match",
          "case",
          "ignoreCase",
          "fold",
          "breaks",
          "edges",
          "wholeNames",
          "exclude",
          "excludeEntries");

  /** What entries are compared with. */
  public enum Match {
    /** The terms that the chain makes of the text. */
    TOKENS,
    /** The characters of the text, from a word's start to a word's end. */
    WORDS,
    /** The characters of the text, anywhere. */
    SUBSTRING
  }

  /** The values of {@code match} for a component that has no tokens, the default first. */
  public static final List<Match> BY_CHARACTERS = List.of(Match.WORDS, Match.SUBSTRING);

  /** The values of {@code match} for the token filter, the default first. */
  public static final List<Match> TOKENS_FIRST = List.of(Match.values());

  /** The values of {@code fold}. */
  private enum FoldName {
    ACCENTS,
    FORMS,
    PUNCTUATION,
    INVISIBLE,
    ALL,
    NONE
  }

  /**
   * Reads the options, and refuses those that cannot work together.
   *
   * @param matches the valid values of {@code match}, the default first
   */
  public static MatchingOptions read(Options options, List<Match> matches, CaseMode defaultCase) {
    Match match = Objects.requireNonNullElse(options.choice("match", matches), matches.get(0));
    CaseMode named = options.choice("case", List.of(CaseMode.values()));
    CaseMode caseMode = named == null ? defaultCase : named;
    boolean ignoreCase = options.flag("ignoreCase", caseMode != CaseMode.EXACT);
    if (named == null) {
      caseMode = ignoreCase ? CaseMode.ANY : CaseMode.EXACT;
    } else if (ignoreCase == (named == CaseMode.EXACT)) {
      throw options.error(
          "%s contradicts %s; give only %s"
              .formatted(
                  options.spell("ignoreCase"), options.spell("case"), options.spell("case")));
    }
    MatchingOptions read =
        new MatchingOptions(
            match,
            caseMode,
            named != null && match == Match.TOKENS,
            folds(options),
            options.choice("breaks", Breaks.NONE),
            options.choice("edges", WordEdges.SIMPLE),
            options.flag("wholeNames", false),
            List.copyOf(options.list("exclude")),
            options.text("excludeEntries"));
    read.validate(options);
    return read;
  }

  private static Set<Fold> folds(Options options) {
    Set<Fold> folds = EnumSet.noneOf(Fold.class);
    for (FoldName name : options.choices("fold", List.of(FoldName.values()))) {
      switch (name) {
        case ALL -> folds.addAll(EnumSet.allOf(Fold.class));
        case NONE -> {}
        default -> folds.add(Fold.valueOf(name.name()));
      }
    }
    return Set.copyOf(folds);
  }

  private void validate(Options options) {
    String words = options.spell("match") + "=words";
    if (match == Match.TOKENS && !folds.isEmpty()) {
      throw options.error(
          "%s does not apply when tokens are matched, since folding is then the chain's business: put a filter such as %s before this one, or set %s"
              .formatted(
                  options.spell("fold"),
                  options.isSnakeCase() ? "asciifolding" : "asciiFolding",
                  words));
    }
    if (match == Match.TOKENS && edges != WordEdges.SIMPLE) {
      throw options.error(
          "%s does not apply when tokens are matched, since word edges are then the chain's business: choose the tokenizer, or set %s"
              .formatted(options.spell("edges"), words));
    }
    if (match == Match.SUBSTRING && edges != WordEdges.SIMPLE) {
      throw options.error(
          "substrings have no word edges: leave out %s, or set %s"
              .formatted(options.spell("edges"), words));
    }
  }

  /** Returns whether entries are compared with characters, and so are not analysed. */
  public boolean matchesCharacters() {
    return match != Match.TOKENS;
  }

  /**
   * Returns the option for which a token filter must be shown the text, or null if there is none.
   */
  public @Nullable String optionThatNeedsText() {
    return matchesCharacters()
        ? "match=" + match.name().toLowerCase(Locale.ROOT)
        : CompiledTokens.optionThatNeedsText(new DropRules(caseMode, breaks, wholeNames));
  }

  /**
   * Returns a builder with these options, which must {@linkplain #matchesCharacters match
   * characters}.
   */
  public PhraseMatcher.Builder matcher(PhraseDictionary dictionary, PhraseDictionary exclusions) {
    assert matchesCharacters();
    return PhraseMatcher.builder(dictionary)
        .match(match == Match.WORDS ? MatchMode.WORDS : MatchMode.SUBSTRING)
        .caseMode(caseMode)
        .fold(folds.toArray(Fold[]::new))
        .breaks(breaks)
        .edges(edges)
        .wholeNames(wholeNames)
        .exclude(exclusions);
  }

  /** Returns a builder with these options, which must match tokens. */
  public TokenDictionary.Builder tokenDictionary(
      PhraseDictionary dictionary, PhraseDictionary exclusions, Analyzer analyzer) {
    assert !matchesCharacters();
    TokenDictionary.Builder builder =
        TokenDictionary.builder(dictionary, analyzer)
            .breaks(breaks)
            .wholeNames(wholeNames)
            .exclude(exclusions);
    return caseIsNamed ? builder.caseMode(caseMode) : builder.ignoreCase(caseMode == CaseMode.ANY);
  }
}
