package io.phrasemark.internal.scan;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.select.HitScreen;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.Encoding;
import io.phrasemark.internal.text.TextSource;
import io.phrasemark.match.Overlaps;
import org.jspecify.annotations.Nullable;

/** A dictionary and its exclusions, compiled for characters. Safe to share between threads. */
public final class CompiledText extends Compiled {
  private final CompiledDictionary<TextPart> entries;
  private final @Nullable CompiledDictionary<TextPart> exclusions;
  private final boolean screened;
  private final Pool<HitScanner> scanners = new Pool<>(() -> new HitScanner(this));

  CompiledText(
      Rules rules,
      CompiledDictionary<TextPart> entries,
      @Nullable CompiledDictionary<TextPart> exclusions) {
    super(rules);
    this.entries = entries;
    this.exclusions = exclusions;
    this.screened =
        exclusions != null
            || checksCase()
            || HitScreen.readsAroundHits(this)
            || encoding().isFolding()
            || !entries.parts().stream().allMatch(Part::isInStep);
  }

  /** Returns the same rules and exclusions with other entries. */
  public CompiledText with(CompiledDictionary<TextPart> otherEntries) {
    return new CompiledText(rules(), otherEntries, exclusions);
  }

  /** Returns what counts as the same in entries and text. */
  public Encoding encoding() {
    return entries.parts().get(0).encoding;
  }

  @Override
  public CompiledDictionary<TextPart> entries() {
    return entries;
  }

  @Override
  public @Nullable CompiledDictionary<TextPart> exclusions() {
    return exclusions;
  }

  @Override
  protected Compiled under(Rules others) {
    return new CompiledText(others, entries, exclusions);
  }

  @Override
  public boolean ignoresCase() {
    return encoding().ignoreCase();
  }

  @Override
  public CaseMode caseInText() {
    return ignoresCase() ? rules().caseMode() : CaseMode.ANY;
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
      TextSource<E> text, Overlaps overlaps, Reports reports, HitVisitor visitor) throws E {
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
}
