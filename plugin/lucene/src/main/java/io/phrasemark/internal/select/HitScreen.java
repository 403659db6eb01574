package io.phrasemark.internal.select;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.text.TextView;
import io.phrasemark.match.Breaks;
import org.jspecify.annotations.Nullable;

/**
 * Applies every rule that drops a hit, for characters and tokens alike: case, breaks, exclusions
 * and whole names.
 *
 * <p>Spans must come by start, longest first, with exclusions before the hits that start with them.
 * A span then lies inside an earlier one just if it ends no later, so one number stands for all the
 * exclusions so far, and one for all the whole names.
 */
public final class HitScreen {
  private final CaseRule cases;
  private final @Nullable BreakRule breaks;
  private final boolean wholeNames;
  private long excludedEnd;
  private long wholeNameEnd;

  /** Makes a screen for one thread. */
  public HitScreen(Compiled compiled) {
    Rules rules = compiled.rules();
    boolean byTokens = !rules.matchesCharacters();
    cases = new CaseRule(compiled.caseInText(), byTokens);
    breaks = rules.get(Rule.BREAKS) == Breaks.NONE ? null : new BreakRule(byTokens);
    wholeNames = rules.get(Rule.WHOLE_NAMES);
  }

  /** Returns whether a rule other than case reads the text. */
  public static boolean readsAroundHits(Rules rules) {
    return rules.get(Rule.BREAKS) != Breaks.NONE || rules.get(Rule.WHOLE_NAMES);
  }

  /** Starts on another text. */
  public void reset() {
    if (breaks != null) {
      breaks.reset();
    }
    excludedEnd = Long.MIN_VALUE;
    wholeNameEnd = Long.MIN_VALUE;
  }

  /** Shields a span from hits, if one of the exclusions on it matches there. */
  public void exclude(SpanEntries exclusions, Span span) {
    if (span.end > excludedEnd) {
      keepMatching(exclusions, span);
      excludedEnd = exclusions.size() > 0 ? span.end : excludedEnd;
    }
  }

  /** Removes the entries of a span that are no hits there. */
  public void screen(SpanEntries entries, Span span) {
    if (span.end <= excludedEnd) {
      entries.clear();
      return;
    }
    keepMatching(entries, span);
    TextView text = span.text;
    if (wholeNames && text != null && entries.size() > 0 && span.end > wholeNameEnd) {
      if (NameRule.isPartOfName(text, span.startOffset, span.endOffset)) {
        entries.clear();
      } else {
        wholeNameEnd = span.end;
      }
    }
  }

  private void keepMatching(SpanEntries entries, Span span) {
    TextView text = span.text;
    if (text == null) {
      return;
    }
    CompiledDictionary<?> compiled = entries.compiled();
    long start = span.startOffset;
    long end = span.endOffset;
    int kept = 0;
    for (int i = 0; i < entries.size(); i++) {
      int entry = entries.get(i);
      if (cases.agrees(compiled, entry, text, start, end)
          && (breaks == null || !breaks.crosses(compiled.dictionary(), entry, text, start, end))) {
        entries.set(kept++, entry);
      }
    }
    entries.truncate(kept);
  }

  /** The place of some hits. One instance is filled again for each. */
  public static final class Span {
    private long end;
    private @Nullable TextView text;
    private long startOffset;
    private long endOffset;

    /** Makes a span that is nowhere yet. */
    public Span() {}

    /**
     * Moves the span, and returns it.
     *
     * @param end the position after it
     * @param text holds the span and its {@link TextView#CONTEXT}; without it only exclusions apply
     */
    public Span at(long end, @Nullable TextView text, long startOffset, long endOffset) {
      this.end = end;
      this.text = text;
      this.startOffset = startOffset;
      this.endOffset = endOffset;
      return this;
    }
  }
}
