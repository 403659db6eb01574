package io.phrasemark.internal.config;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.compiled.PartCompiler;
import io.phrasemark.internal.compiled.PartStack;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.CommonWords;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.scan.TextCompiler;
import io.phrasemark.internal.token.TokenCompiler;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles dictionaries for one use, be it for characters or for tokens.
 *
 * @param prefix stands before each label
 * @param lenient whether entries that cannot match are skipped, and not refused
 */
public record DictionaryCompiler(
    Rules rules, EntryAnalyzer analysis, String prefix, boolean lenient) {
  /** Makes a strict compiler for labels as they are. */
  public DictionaryCompiler(Rules rules, EntryAnalyzer analysis) {
    this(rules, analysis, "", false);
  }

  /** Returns a compiler that also takes these phrases for common words. */
  public DictionaryCompiler withCommonWords(Entries words) {
    CommonWords all =
        rules.get(Rule.COMMON_WORDS).and(IntStream.range(0, words.size()).mapToObj(words::phrase));
    return words.size() == 0
        ? this
        : new DictionaryCompiler(rules.with(Rule.COMMON_WORDS, all), analysis, prefix, lenient);
  }

  /**
   * Compiles a copy that is the caller's alone.
   *
   * @throws DictionaryException if an entry cannot match, unless lenient
   */
  public Compiled compile(Entries entries, Entries exclusions) {
    return compile(parts(entries, exclusions), entries, exclusions);
  }

  private <P extends Part> Compiled compile(
      PartCompiler<P> parts, Entries entries, Entries exclusions) {
    return checked(
        finish(
            parts,
            rules,
            PartStack.of(entries, parts),
            exclusions.size() == 0 ? null : PartStack.of(exclusions, parts)));
  }

  /** Does the same with the automata of any other use in this JVM that needs equal ones. */
  public Compiled compileShared(Entries entries, Entries exclusions) {
    return compileShared(parts(entries, exclusions), SharedCache.share(entries), exclusions);
  }

  private <P extends Part> Compiled compileShared(
      PartCompiler<P> parts, Entries entries, Entries exclusions) {
    return share(parts, sharedStack(parts, entries), exclusions);
  }

  /**
   * Returns another use's entries and automata under this one's rules and exclusions, or null if
   * those need other automata. The caller knows that both analyse entries alike.
   */
  public @Nullable Compiled adopt(Compiled other, Entries exclusions) {
    return adopt(parts(other.dictionary(), exclusions), other, exclusions);
  }

  private <P extends Part> @Nullable Compiled adopt(
      PartCompiler<P> parts, Compiled other, Entries exclusions) {
    PartStack<P> stack = other.entries().stack().ifShapedBy(parts);
    return stack == null ? null : share(parts, stack, exclusions);
  }

  private <P extends Part> Compiled share(
      PartCompiler<P> parts, PartStack<P> entries, Entries exclusions) {
    PartStack<P> excluded =
        exclusions.size() == 0 ? null : sharedStack(parts, SharedCache.share(exclusions));
    Object key =
        List.of(entries.identity(), excluded == null ? "" : excluded.identity(), rules, prefix);
    return checked(
        SharedCache.get(Compiled.class, key, () -> finish(parts, rules, entries, excluded)));
  }

  /**
   * What an analyzer makes of the entries covers its every setting and file without knowing any.
   */
  private static <P extends Part> PartStack<P> sharedStack(PartCompiler<P> parts, Entries entries) {
    PartCompiler.Draft<P> draft = parts.analyses() ? parts.draft(entries, 0) : null;
    Object key =
        List.of(
            entries.identity(),
            parts.shape(),
            draft == null ? "" : Digests.ofNumbers(draft.describer()));
    PartStack<?> shared =
        SharedCache.get(
            PartStack.class,
            key,
            () ->
                draft == null ? PartStack.of(entries, parts) : PartStack.of(entries, parts, draft));
    return Objects.requireNonNull(shared.ifShapedBy(parts));
  }

  /**
   * Removes every entry with exactly one of some phrases, and then adds entries, in a new version
   * of a dictionary that this compiler has made.
   */
  public Compiled edit(Compiled base, Collection<String> removed, Entries added) {
    return edit(parts(base.ignoresCase()), base, removed, added);
  }

  private <P extends Part> Compiled edit(
      PartCompiler<P> parts, Compiled base, Collection<String> removed, Entries added) {
    PartStack<P> before = Objects.requireNonNull(base.entries().stack().ifShapedBy(parts));
    PartStack<P> after =
        (removed.isEmpty() ? before : before.without(removed, parts)).with(added, parts);
    if (after.equals(before)) {
      return base;
    }
    CompiledDictionary<?> excluded = base.exclusions();
    Compiled edited =
        finish(
            parts,
            base.rules(),
            after,
            excluded == null ? null : excluded.stack().ifShapedBy(parts));
    if (!lenient || edited.skipped().count() > base.skipped().count()) {
      checked(edited);
    }
    return edited;
  }

  /** Returns a dictionary that this compiler has made, with what others state about entities. */
  public Compiled withEntitiesOf(Compiled base, Entries other) {
    return withEntitiesOf(parts(base.ignoresCase()), base, other);
  }

  private <P extends Part> Compiled withEntitiesOf(
      PartCompiler<P> parts, Compiled base, Entries other) {
    CompiledDictionary<?> excluded = base.exclusions();
    return finish(
        parts,
        base.rules(),
        Objects.requireNonNull(base.entries().stack().ifShapedBy(parts)).withEntitiesOf(other),
        excluded == null ? null : excluded.stack().ifShapedBy(parts));
  }

  private <P extends Part> Compiled finish(
      PartCompiler<P> parts, Rules use, PartStack<P> entries, @Nullable PartStack<P> exclusions) {
    return parts.finish(
        use, entries.compiled(prefix), exclusions == null ? null : exclusions.compiled(""));
  }

  private Compiled checked(Compiled compiled) {
    compiled.skipped().report(lenient);
    CompiledDictionary<?> excluded = compiled.exclusions();
    if (excluded != null) {
      excluded.skipped().report(lenient);
    }
    return compiled;
  }

  /** An automaton that ignores case leaves each entry's rule to be checked in the text. */
  private PartCompiler<?> parts(Entries entries, Entries exclusions) {
    return parts(
        rules.caseMode() != CaseMode.EXACT || entries.hasCaseModes() || exclusions.hasCaseModes());
  }

  private PartCompiler<?> parts(boolean ignoresCase) {
    return rules.matchesCharacters()
        ? TextCompiler.of(rules, ignoresCase, analysis.charFilters())
        : new TokenCompiler(
            rules, ignoresCase, Objects.requireNonNull(analysis.analyzer()), analysis.field());
  }
}
