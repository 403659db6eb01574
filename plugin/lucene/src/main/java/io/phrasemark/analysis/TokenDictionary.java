package io.phrasemark.analysis;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.PartStack;
import io.phrasemark.internal.select.DropRules;
import io.phrasemark.internal.token.CompiledTokens;
import io.phrasemark.internal.token.EntryAnalysis;
import io.phrasemark.internal.token.TokenCompiler;
import io.phrasemark.internal.token.TokenPart;
import io.phrasemark.internal.token.TokenRules;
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

  /** Wraps the machinery. */
  @InternalApi
  public TokenDictionary(CompiledTokens compiled) {
    this.compiled = compiled;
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
    return compiled.entries().dictionary();
  }

  /** Returns the entries that lenient compiling left out, besides those the dictionary did. */
  public List<Problem> skipped() {
    return compiled.entries().skipped();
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
    private final PhraseDictionary dictionary;
    private final Analyzer analyzer;
    private String field = "";
    private CaseMode caseMode = CaseMode.ANY;
    private boolean caseIsOfTerms;
    private Gaps gaps = Gaps.MATCH;
    private Breaks breaks = Breaks.NONE;
    private boolean wholeNames;
    private PhraseDictionary exclusions = PhraseDictionary.builder().build();
    private boolean lenient;

    private Builder(PhraseDictionary dictionary, Analyzer analyzer) {
      this.dictionary = Objects.requireNonNull(dictionary, "dictionary");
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
      caseMode(ignoreCase ? CaseMode.ANY : CaseMode.EXACT);
      caseIsOfTerms = true;
      return this;
    }

    /**
     * Sets the case rule of the entries that have none of their own, in place of {@link
     * #ignoreCase}. {@link CaseMode#EXACT} compares the terms, and the text as well if the chain
     * shows it, which it must if the analyzer lower-cases.
     */
    public Builder caseMode(CaseMode caseMode) {
      this.caseMode = Objects.requireNonNull(caseMode, "caseMode");
      caseIsOfTerms = false;
      return this;
    }

    /** Sets how holes in the positions count; the default is {@link Gaps#MATCH}. */
    public Builder gaps(Gaps gaps) {
      this.gaps = Objects.requireNonNull(gaps, "gaps");
      return this;
    }

    /** Sets what no hit may run across; the default is {@link Breaks#NONE}. */
    public Builder breaks(Breaks breaks) {
      this.breaks = Objects.requireNonNull(breaks, "breaks");
      return this;
    }

    /**
     * Sets the rule that {@link PhraseMatcher.Builder#wholeNames} describes; the default is false.
     */
    public Builder wholeNames(boolean wholeNames) {
      this.wholeNames = wholeNames;
      return this;
    }

    /** Sets phrases that match like entries, but only to drop every hit on or inside them. */
    public Builder exclude(PhraseDictionary exclusions) {
      this.exclusions = Objects.requireNonNull(exclusions, "exclusions");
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
      TokenCompiler compiler = compiler();
      return new TokenDictionary(
          new CompiledTokens(
              compiler.rules(),
              CompiledDictionary.of(dictionary, compiler),
              compiler.exclusions(exclusions)));
    }

    /**
     * Compiles the dictionary, as {@link #build} does, into one that can change afterwards. That
     * one keeps the analyzer, which must stay open while it does change.
     */
    public LiveDictionary<TokenDictionary> buildLive() {
      TokenCompiler compiler = compiler();
      TokenRules rules = compiler.rules();
      CompiledDictionary<TokenPart> excluded = compiler.exclusions(exclusions);
      return new LiveDictionary<>(
          PartStack.of(dictionary, compiler),
          entries -> new TokenDictionary(new CompiledTokens(rules, entries, excluded)));
    }

    /** Returns the compiler for these options. */
    @InternalApi
    public TokenCompiler compiler() {
      boolean ignoresCase =
          DropRules.ignoresCase(caseMode, dictionary, exclusions)
              || (!caseIsOfTerms && EntryAnalysis.losesCase(analyzer, field));
      CaseMode inText = ignoresCase || !caseIsOfTerms ? caseMode : CaseMode.ANY;
      return new TokenCompiler(
          analyzer,
          field,
          new TokenRules(ignoresCase, gaps, new DropRules(inText, breaks, wholeNames), lenient));
    }
  }
}
