package io.phrasemark.analysis;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.token.CompiledTokens;
import io.phrasemark.match.Breaks;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.PhraseMatcher;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.Accountable;

/**
 * A dictionary compiled for matching a {@link PhrasemarkFilter}'s tokens: its phrases analysed into
 * words. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * PhraseDictionary entries = PhraseDictionary.builder().add("solar panel", "PV").build();
 * TokenDictionary stemmed = TokenDictionary.builder(entries, new EnglishAnalyzer()).build();
 * TokenStream tagged = new PhrasemarkFilter(englishTokens, stemmed); // tags "solar panels" too
 * }</pre>
 */
public final class TokenDictionary implements Accountable {
  private final CompiledTokens compiled;

  private TokenDictionary(CompiledTokens compiled) {
    this.compiled = compiled;
  }

  static TokenDictionary of(Compiled compiled) {
    return compiled.facade(
        TokenDictionary.class, () -> new TokenDictionary((CompiledTokens) compiled));
  }

  /**
   * Starts compiling a dictionary.
   *
   * @param analyzer analyses the phrases; it should equal the chain that comes before the filter.
   *     It is not closed, and the compiled dictionary does not keep it.
   */
  public static Builder builder(PhraseDictionary dictionary, Analyzer analyzer) {
    return new Builder(dictionary, analyzer);
  }

  /** Returns the entries. */
  public PhraseDictionary dictionary() {
    return PhraseDictionary.of(compiled.dictionary());
  }

  /** Returns the entries that lenient compiling left out, besides those the dictionary did. */
  public List<Problem> skipped() {
    return compiled.skipped().first();
  }

  /** Returns the bytes that the words, automaton and exclusions keep, without the dictionary's. */
  @Override
  public long ramBytesUsed() {
    return compiled.ramBytesUsed();
  }

  /** Returns the machinery. */
  @InternalApi
  public CompiledTokens compiled() {
    return compiled;
  }

  /**
   * The options of a token dictionary. Smart case, breaks, whole names and an entry's own case rule
   * read the text, so the filter's chain needs a {@link PhrasemarkTextCharFilter} for them.
   */
  public static final class Builder {
    private final Entries entries;
    private final Analyzer analyzer;
    private String field = "";
    private Rules rules = Rules.DEFAULTS;
    private Entries exclusions = Entries.NONE;
    private Entries commonWords = Entries.NONE;
    private boolean lenient;

    private Builder(PhraseDictionary dictionary, Analyzer analyzer) {
      this.entries = Objects.requireNonNull(dictionary, "dictionary").entries();
      this.analyzer = Objects.requireNonNull(analyzer, "analyzer");
    }

    /** Names the field whose chain analyses the phrases, for an analyzer that has several. */
    public Builder field(String field) {
      this.field = Objects.requireNonNull(field, "field");
      return this;
    }

    /**
     * Sets whether terms match in any case, by Unicode simple case folding; the default is true.
     */
    public Builder ignoreCase(boolean ignoreCase) {
      return with(Rule.IGNORE_CASE, ignoreCase);
    }

    /**
     * Sets the case rule of the entries that have none of their own, in place of {@link
     * #ignoreCase}. {@link CaseMode#EXACT} compares the terms, and the text as well if the chain
     * shows it, which it must if the analyzer lower-cases.
     */
    public Builder caseMode(CaseMode caseMode) {
      return with(Rule.CASE, caseMode);
    }

    /** Sets how holes in the positions count; the default is {@link Gaps#MATCH}. */
    public Builder gaps(Gaps gaps) {
      return with(Rule.GAPS, gaps);
    }

    /** Sets what no hit may run across; the default is {@link Breaks#NONE}. */
    public Builder breaks(Breaks breaks) {
      return with(Rule.BREAKS, breaks);
    }

    /**
     * Sets the rule that {@link PhraseMatcher.Builder#wholeNames} describes; the default is false.
     */
    public Builder wholeNames(boolean wholeNames) {
      return with(Rule.WHOLE_NAMES, wholeNames);
    }

    /**
     * Sets any matching option by the name and the value that it has in a filter's configuration,
     * such as {@code option("breaks", "punctuation")}.
     *
     * @throws IllegalArgumentException if the name or the value is unknown, or names a file
     */
    public Builder option(String name, String value) {
      rules = rules.with(name, value);
      return this;
    }

    private <T> Builder with(Rule<T> rule, T value) {
      rules = rules.with(rule, value);
      return this;
    }

    /** Sets phrases that match like entries, but only to drop every hit on or inside them. */
    public Builder exclude(PhraseDictionary exclusions) {
      this.exclusions = Objects.requireNonNull(exclusions, "exclusions").entries();
      return this;
    }

    /**
     * Sets words that are no hits by themselves, beside those of any language that the option
     * {@code commonWords} names. An entry in capitals keeps its hits in capitals.
     */
    public Builder commonWords(PhraseDictionary words) {
      this.commonWords = Objects.requireNonNull(words, "words").entries();
      return this;
    }

    /** Sets whether an entry that gives no tokens is skipped and reported; the default is false. */
    public Builder lenient(boolean lenient) {
      this.lenient = lenient;
      return this;
    }

    /**
     * Compiles the dictionary.
     *
     * @throws io.phrasemark.dictionary.DictionaryException if an entry gives no tokens, unless
     *     lenient
     */
    public TokenDictionary build() {
      return of(compiler().compile(entries, exclusions));
    }

    /**
     * Compiles the dictionary, as {@link #build} does, into one that can change afterwards. That
     * one keeps the analyzer, which must stay open while it does change.
     */
    public LiveDictionary<TokenDictionary> buildLive() {
      DictionaryCompiler compiler = compiler();
      return new LiveDictionary<>(
          compiler, compiler.compile(entries, exclusions), TokenDictionary::of);
    }

    private DictionaryCompiler compiler() {
      return new DictionaryCompiler(
              rules.forBuilder(List.of(Match.TOKENS)),
              new EntryAnalyzer(analyzer, field, null),
              "",
              lenient)
          .withCommonWords(commonWords);
    }
  }
}
