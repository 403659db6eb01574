package io.phrasemark.internal.config;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.load.Checksums;
import io.phrasemark.internal.load.CompileCost;
import io.phrasemark.internal.load.DictionaryCompiler;
import io.phrasemark.internal.token.AnalysedEntries;
import io.phrasemark.internal.token.CompiledTokens;
import io.phrasemark.internal.token.EntryAnalysis;
import io.phrasemark.internal.token.TextTap;
import io.phrasemark.internal.token.TokenCompiler;
import io.phrasemark.match.LiveDictionary;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;

/**
 * Compiles a component's entries for tokens. Results are shared by what analysis made of the
 * entries, which covers every setting and file of the chain without knowing any of them.
 *
 * @param showsText false if the filter's chain is known to lack the char filter that shows the text
 */
record TokenDictionaryCompiler(
    MatchingOptions matching,
    boolean lenient,
    Analyzer analyzer,
    String field,
    Gaps gaps,
    boolean showsText)
    implements DictionaryCompiler<TokenDictionary> {
  private static final SharedCache<TokenDictionary> TOKEN_DICTIONARIES = new SharedCache<>();

  @Override
  public String key() {
    return Checksums.ofValues(matching, lenient, field, gaps, showsText);
  }

  @Override
  public boolean analyses() {
    return true;
  }

  @Override
  public long estimate(PhraseDictionary entries) {
    EntryAnalysis analysis = new EntryAnalysis(analyzer, true, gaps);
    return CompileCost.forTokens(
        entries,
        phrase -> {
          try {
            return analysis.words(phrase);
          } catch (IllegalArgumentException e) {
            // Compiling reports the entry, with its line.
            return List.of();
          }
        });
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal entries may come from another file.
  public TokenDictionary compile(PhraseDictionary entries, PhraseDictionary exclusions) {
    TokenCompiler compiler = builder(entries, exclusions).lenient(lenient).compiler();
    AnalysedEntries analysed = new AnalysedEntries(entries, 0, compiler);
    AnalysedEntries excluded = new AnalysedEntries(exclusions, 0, compiler);
    TokenDictionary compiled =
        TOKEN_DICTIONARIES.get(
            List.of(compiler.rules(), analysed.fingerprint(), exclusions, excluded.fingerprint()),
            other -> other.dictionary() == entries,
            () ->
                new TokenDictionary(
                    new CompiledTokens(
                        compiler.rules(),
                        new CompiledDictionary<>(entries, analysed.compile()),
                        exclusions.size() == 0
                            ? null
                            : new CompiledDictionary<>(exclusions, excluded.compile()))));
    requireText(compiled);
    return compiled;
  }

  @Override
  public LiveDictionary<TokenDictionary> compileLive(
      PhraseDictionary entries, PhraseDictionary exclusions) {
    LiveDictionary<TokenDictionary> live = builder(entries, exclusions).lenient(true).buildLive();
    requireText(live.get());
    return live;
  }

  private TokenDictionary.Builder builder(PhraseDictionary entries, PhraseDictionary exclusions) {
    return matching.tokenDictionary(entries, exclusions, analyzer).field(field).gaps(gaps);
  }

  /** Rows with their own case rules can need the text, and without it every document would fail. */
  private void requireText(TokenDictionary compiled) {
    String option = compiled.compiled().optionThatNeedsText();
    if (option != null && !showsText) {
      throw TextTap.missing(option);
    }
  }

  @Override
  public boolean canAdd(PhraseDictionary added) {
    return !added.hasCaseModes() || (showsText && matching.caseMode() != CaseMode.EXACT);
  }

  @Override
  public List<Problem> skipped(TokenDictionary compiled) {
    return compiled.skipped();
  }

  @Override
  public PhraseDictionary entries(TokenDictionary compiled) {
    return compiled.dictionary();
  }
}
