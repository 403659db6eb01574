package io.phrasemark.internal.scan;

import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.text.TextSource;
import io.phrasemark.match.Overlaps;
import org.jspecify.annotations.Nullable;

/** A dictionary and its exclusions, compiled for characters. Safe to share between threads. */
public final class CompiledText {
  private final TextRules rules;
  private final CompiledDictionary<TextPart> entries;
  private final @Nullable CompiledDictionary<TextPart> exclusions;
  private final boolean screened;
  private final Pool<HitScanner> scanners = new Pool<>(() -> new HitScanner(this));

  /** Takes entries and exclusions that were compiled by the same rules. */
  public CompiledText(
      TextRules rules,
      CompiledDictionary<TextPart> entries,
      @Nullable CompiledDictionary<TextPart> exclusions) {
    this.rules = rules;
    this.entries = entries;
    this.exclusions = exclusions;
    this.screened =
        exclusions != null
            || entries.hasCasePatterns()
            || rules.drops().readsAroundWords()
            || !rules.encoding().folds().isEmpty();
  }

  /** Returns the same rules and exclusions with other entries. */
  public CompiledText with(CompiledDictionary<TextPart> otherEntries) {
    return new CompiledText(rules, otherEntries, exclusions);
  }

  /** Returns the options. */
  public TextRules rules() {
    return rules;
  }

  /** Returns the entries. */
  public CompiledDictionary<TextPart> entries() {
    return entries;
  }

  /** Returns the exclusions, or null if there are none. */
  public @Nullable CompiledDictionary<TextPart> exclusions() {
    return exclusions;
  }

  /**
   * Returns whether some of what the automaton finds is no hit, so that each find must be looked
   * at. Besides the rules that drop hits, folding does that: a find may lie within one character.
   */
  public boolean isScreened() {
    return screened;
  }

  /**
   * Returns the idle scanners. One must be {@linkplain HitScanner#clear cleared} before it returns.
   */
  public Pool<HitScanner> scanners() {
    return scanners;
  }

  /** Visits the hits that a policy keeps, and returns false if the visitor stopped that. */
  public <E extends Exception> boolean scan(
      TextSource<E> text, Overlaps overlaps, HitScanner.Reports reports, HitVisitor visitor)
      throws E {
    HitScanner scanner = scanners.take();
    boolean whole =
        scanner.scan(
            text,
            overlaps,
            reports,
            (start, end, entry) -> {
              if (!visitor.visit(start, end, entry)) {
                scanner.stop();
              }
            });
    scanners.giveBack(scanner);
    return whole;
  }

  /** Returns the bytes that the automata keep, with the exclusions but without the entries. */
  public long ramBytesUsed() {
    return entries.ramBytesUsed()
        + (exclusions == null
            ? 0
            : exclusions.ramBytesUsed() + exclusions.dictionary().ramBytesUsed());
  }
}
