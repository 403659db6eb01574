package io.phrasemark.internal.token;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.PartCompiler;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * Compiles entries for tokens.
 *
 * @param field the name under which the analyzer is asked for a chain
 */
public record TokenCompiler(Analyzer analyzer, String field, TokenRules rules)
    implements PartCompiler<TokenPart> {
  @Override
  public TokenPart compile(PhraseDictionary dictionary, int firstEntry) {
    return new AnalysedEntries(dictionary, firstEntry, this).compile();
  }

  /** Compiles phrases to exclude; null if there are none. */
  public @Nullable CompiledDictionary<TokenPart> exclusions(PhraseDictionary exclusions) {
    return exclusions.size() == 0 ? null : CompiledDictionary.of(exclusions, this);
  }
}
