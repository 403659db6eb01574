package io.phrasemark.analysis;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.PartCompiler;
import io.phrasemark.internal.token.AnalysedEntries;
import io.phrasemark.internal.token.TokenPart;
import io.phrasemark.internal.token.TokenRules;
import io.phrasemark.match.LiveDictionary;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.Accountable;

/**
 * A dictionary compiled for {@link PhrasemarkFilter}: its phrases analysed into words. Immutable
 * and safe to share between threads.
 */
public final class TokenDictionary implements Accountable {
  private final CompiledDictionary<TokenPart> compiled;
  private final TokenRules rules;

  @InternalApi
  public TokenDictionary(CompiledDictionary<TokenPart> compiled, TokenRules rules) {
    this.compiled = compiled;
    this.rules = rules;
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
    return compiled.dictionary();
  }

  /** Returns the entries that lenient compiling left out, besides those the dictionary did. */
  public List<Problem> skipped() {
    return compiled.parts().stream().flatMap(part -> part.skipped.stream()).toList();
  }

  /** Returns the bytes that the words and the automaton keep, without the dictionary's. */
  @Override
  public long ramBytesUsed() {
    return compiled.ramBytesUsed();
  }

  @InternalApi
  public CompiledDictionary<TokenPart> compiled() {
    return compiled;
  }

  @InternalApi
  public TokenRules rules() {
    return rules;
  }

  /** The options of a token dictionary. */
  public static final class Builder {
    private final PhraseDictionary dictionary;
    private final Analyzer analyzer;
    private boolean ignoreCase = true;
    private Gaps gaps = Gaps.MATCH;
    private boolean lenient;

    private Builder(PhraseDictionary dictionary, Analyzer analyzer) {
      this.dictionary = Objects.requireNonNull(dictionary, "dictionary");
      this.analyzer = Objects.requireNonNull(analyzer, "analyzer");
    }

    /** Sets whether case is ignored, by Unicode simple case folding; the default is true. */
    public Builder ignoreCase(boolean ignoreCase) {
      this.ignoreCase = ignoreCase;
      return this;
    }

    /** Sets how holes in the positions count; the default is {@link Gaps#MATCH}. */
    public Builder gaps(Gaps gaps) {
      this.gaps = Objects.requireNonNull(gaps, "gaps");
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
      PartMaker compiler = new PartMaker(analyzer, new TokenRules(ignoreCase, gaps, lenient));
      return compiler.wrap(new CompiledDictionary<>(dictionary, compiler.compile(dictionary, 0)));
    }

    /**
     * Compiles the dictionary, as {@link #build} does, into one that can change afterwards. That
     * one keeps the analyzer, which must stay open while it does change.
     */
    public LiveDictionary<TokenDictionary> buildLive() {
      return new LiveDictionary<>(
          dictionary, new PartMaker(analyzer, new TokenRules(ignoreCase, gaps, lenient)));
    }
  }

  private record PartMaker(Analyzer analyzer, TokenRules rules)
      implements PartCompiler<TokenPart, TokenDictionary> {
    @Override
    public TokenPart compile(PhraseDictionary dictionary, int firstEntry) {
      return new AnalysedEntries(dictionary, firstEntry, analyzer, rules).compile();
    }

    @Override
    public TokenDictionary wrap(CompiledDictionary<TokenPart> compiled) {
      return new TokenDictionary(compiled, rules);
    }
  }
}
