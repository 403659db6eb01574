package io.phrasemark.internal.token;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.select.HitScreen;
import org.jspecify.annotations.Nullable;

/** A dictionary and its exclusions, compiled for tokens. */
public final class CompiledTokens extends Compiled {
  private final CompiledDictionary<TokenPart> entries;
  private final @Nullable CompiledDictionary<TokenPart> exclusions;

  CompiledTokens(
      Rules rules,
      CompiledDictionary<TokenPart> entries,
      @Nullable CompiledDictionary<TokenPart> exclusions) {
    super(rules);
    this.entries = entries;
    this.exclusions = exclusions;
  }

  @Override
  public CompiledDictionary<TokenPart> entries() {
    return entries;
  }

  @Override
  public @Nullable CompiledDictionary<TokenPart> exclusions() {
    return exclusions;
  }

  TokenCompiler.Shape shape() {
    return entries.parts().get(0).shape;
  }

  @Override
  protected Compiled under(Rules others) {
    return new CompiledTokens(others, entries, exclusions);
  }

  @Override
  public boolean ignoresCase() {
    return shape().ignoreCase();
  }

  @Override
  public CaseMode caseInText() {
    return ignoresCase() || shape().checksExactCaseInText() ? rules().caseMode() : CaseMode.ANY;
  }

  /** The entries' own case rules count too. */
  @Override
  public @Nullable String optionThatNeedsText() {
    String option = super.optionThatNeedsText();
    if (option != null || !checksCase() || shape().checksExactCaseInText()) {
      return option;
    }
    return caseInText() == CaseMode.EXACT ? "case=exact" : "caseColumn (case_column)";
  }

  /** Returns whether the filter looks at the text, if it is shown. */
  boolean readsText() {
    return checksCase() || optionThatNeedsText() != null || HitScreen.readsAroundHits(this);
  }
}
