package io.phrasemark.internal.compiled;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.Facaded;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.internal.options.CommonWords;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary as one use matches it: automata, which other uses may share, under this use's rules,
 * exclusions and prefix. It is compiled for characters or for tokens. Safe to share between
 * threads.
 */
public abstract class Compiled extends Facaded implements Accountable {
  /** A short word in the set, and again as a string in the rules. */
  private static final long BYTES_PER_COMMON_WORD = 112;

  private final Rules rules;
  private final CharArraySet commonWords;
  private volatile @Nullable Compiled forQueries;

  /** Takes the rules that it was compiled by. */
  protected Compiled(Rules rules) {
    this.rules = rules;
    CommonWords given = rules.get(Rule.COMMON_WORDS);
    boolean needsSome = rules.isPresetForQueries() && given.equals(CommonWords.NONE);
    this.commonWords = (needsSome ? CommonWords.ENGLISH : given).toSet();
  }

  /** Returns the words that the rules take for common ones, in a set that nobody may change. */
  public final CharArraySet commonWords() {
    return commonWords;
  }

  /** Returns the options. */
  public final Rules rules() {
    return rules;
  }

  /** Returns the same automata under {@link Rules#forQueries}, which the first call makes. */
  public final Compiled forQueries() {
    Compiled known = forQueries;
    if (known == null) {
      known = under(rules.forQueries());
      forQueries = known;
    }
    return known;
  }

  /** Returns the same entries and exclusions under rules that need no other automata. */
  protected abstract Compiled under(Rules others);

  /** Returns the entries with their automata. */
  public abstract CompiledDictionary<?> entries();

  /** Returns the exclusions with their automaton, or null if there are none. */
  public abstract @Nullable CompiledDictionary<?> exclusions();

  /** Returns whether the automata ignore case. */
  public abstract boolean ignoresCase();

  /** Returns what to check in the text of an entry without a case rule of its own. */
  public abstract CaseMode caseInText();

  /**
   * Returns the option for which a token filter must be shown the text, or null if there is none.
   */
  public @Nullable String optionThatNeedsText() {
    return rules.optionThatNeedsText();
  }

  /** Returns the entries, those switched off included. */
  public final Entries dictionary() {
    return entries().dictionary();
  }

  /** Returns whether some of the entities on one span are dropped for others. */
  public final boolean choosesSenses() {
    return rules.get(Rule.SENSES) == Rule.Senses.BEST && dictionary().entities().hasWeights();
  }

  /** Returns the entries that cannot match. */
  public final Problems skipped() {
    return entries().skipped();
  }

  /** Returns whether any entry demands more of a hit's case than the automaton checks. */
  protected final boolean checksCase() {
    CompiledDictionary<?> excluded = exclusions();
    return entries().checksCase(caseInText())
        || (excluded != null && excluded.checksCase(caseInText()));
  }

  /** Returns the bytes that the automata keep, with the exclusions but without the entries. */
  @Override
  public final long ramBytesUsed() {
    CompiledDictionary<?> excluded = exclusions();
    return entries().ramBytesUsed()
        + BYTES_PER_COMMON_WORD * commonWords.size()
        + (excluded == null ? 0 : excluded.ramBytesUsed() + excluded.dictionary().ramBytesUsed());
  }
}
