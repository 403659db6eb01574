package io.phrasemark.internal.select;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.options.CommonWords;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.text.TextView;
import io.phrasemark.match.Breaks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Applies every rule that drops a hit, for characters and tokens alike: case, breaks, common words,
 * exclusions, addresses and whole names.
 *
 * <p>Spans must come by start, longest first, with exclusions before the hits that start with them.
 * A span then lies inside an earlier one just if it ends no later, so one number stands for all the
 * exclusions so far, and one for all the whole names.
 */
public final class HitScreen {
  private final CaseRule cases;
  private final @Nullable BreakRule breaks;
  private final @Nullable CommonWordRule commonWords;
  private final boolean skipsAddresses;
  private final boolean wholeNames;
  private final boolean isEnglish;
  private final boolean loose;
  private long excludedEnd;
  private long wholeNameEnd;

  // The last span that ends in a dot and has hits, and their entries in rising order.
  private long dottedStart;
  private long dottedEnd;
  private int[] dottedEntries = {};

  /** Makes a screen for one thread. */
  public HitScreen(Compiled compiled) {
    Rules rules = compiled.rules();
    boolean byTokens = !rules.matchesCharacters();
    cases = new CaseRule(compiled.caseInText(), byTokens, rules.get(Rule.LOOSE_SPELLING));
    commonWords = compiled.commonWords().isEmpty() ? null : new CommonWordRule(compiled);
    skipsAddresses = rules.get(Rule.ADDRESSES) == Rule.Addresses.SKIP;
    loose = rules.get(Rule.LOOSE_SPELLING);
    breaks = rules.get(Rule.BREAKS) == Breaks.NONE ? null : new BreakRule(byTokens);
    wholeNames = rules.get(Rule.WHOLE_NAMES);
    isEnglish = rules.get(Rule.COMMON_WORDS).languages().contains("en");
  }

  /** Returns whether a rule other than case reads the text. */
  public static boolean readsAroundHits(Compiled compiled) {
    Rules rules = compiled.rules();
    return compiled.choosesSenses()
        || rules.get(Rule.BREAKS) != Breaks.NONE
        || rules.get(Rule.WHOLE_NAMES)
        || rules.get(Rule.ABBREVIATIONS)
        || rules.get(Rule.ADDRESSES) == Rule.Addresses.SKIP
        || !rules.get(Rule.COMMON_WORDS).equals(CommonWords.NONE)
        || rules.isPresetForQueries();
  }

  /** Starts on another text. */
  public void reset() {
    if (breaks != null) {
      breaks.reset();
    }
    excludedEnd = Long.MIN_VALUE;
    wholeNameEnd = Long.MIN_VALUE;
    dottedEnd = Long.MIN_VALUE;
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
    TextView text = span.text;
    if (span.end > excludedEnd && text != null) {
      keepMatching(entries, span);
      if (commonWords != null && entries.size() > 0) {
        commonWords.screen(entries, text, span.startOffset, span.endOffset);
      }
      if (loose && entries.size() > 0) {
        SpacingRule.screen(entries, text, span.startOffset, span.endOffset);
      }
      entries.preferUninflected();
      if (loose && entries.size() > 0) {
        keepWithLastDot(entries, text, span);
      }
    }
    screenPlace(entries, span);
  }

  /** Applies just the rules for where a hit stands, whatever its entries' phrases are. */
  public void screenPlace(SpanEntries entries, Span span) {
    TextView text = span.text;
    if (span.end <= excludedEnd) {
      entries.clear();
    } else if (text != null && entries.size() > 0) {
      if (skipsAddresses && AddressRule.isInsideAddress(text, span.startOffset, span.endOffset)) {
        entries.clear();
      } else if (wholeNames && span.end > wholeNameEnd) {
        if (NameRule.isPartOfName(text, span.startOffset, span.endOffset, isEnglish)) {
          entries.clear();
        } else {
          wholeNameEnd = span.end;
        }
      }
    }
  }

  /** An entry whose last dot is optional is found with and without it, and the first is the hit. */
  private void keepWithLastDot(SpanEntries entries, TextView text, Span span) {
    if (span.startOffset == dottedStart && span.endOffset + 1 == dottedEnd) {
      entries.retain(entry -> Arrays.binarySearch(dottedEntries, entry) < 0);
    } else if (text.charAt(span.endOffset - 1) == '.') {
      dottedStart = span.startOffset;
      dottedEnd = span.endOffset;
      dottedEntries = entries.toArray();
      Arrays.sort(dottedEntries);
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
        entries.move(i, kept++);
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
