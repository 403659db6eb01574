package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.PartStack;
import io.phrasemark.internal.rewrite.Rewriter;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.HitScanner;
import io.phrasemark.internal.scan.HitVisitor;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.scan.TextRules;
import io.phrasemark.internal.select.DropRules;
import io.phrasemark.internal.text.Encoding;
import io.phrasemark.internal.text.TextSource;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary compiled for finding its phrases in text. Immutable and safe to share between
 * threads. Offsets are UTF-16 units in the text as given, end exclusive.
 *
 * <pre>{@code
 * PhraseDictionary places = PhraseDictionary.builder().add("São Paulo", "SAO").build();
 * PhraseMatcher matcher = PhraseMatcher.builder(places).fold(Fold.ACCENTS).build();
 * for (PhraseMatch hit : matcher.findAll("Flights to Sao Paulo", Overlaps.ALL)) {
 *   System.out.println(hit.label() + " " + hit.start() + "-" + hit.end()); // SAO 11-20
 * }
 * }</pre>
 */
public final class PhraseMatcher implements Accountable {
  private final CompiledText compiled;

  PhraseMatcher(CompiledText compiled) {
    this.compiled = compiled;
  }

  /** Starts compiling a dictionary, by default for whole words in any case. */
  public static Builder builder(PhraseDictionary dictionary) {
    return new Builder(dictionary);
  }

  /** Returns the dictionary that gives meaning to the entry numbers in hits. */
  public PhraseDictionary dictionary() {
    return compiled.entries().dictionary();
  }

  /** Returns the entries that lenient compiling left out, besides those the dictionary did. */
  public List<Problem> skipped() {
    return compiled.entries().skipped();
  }

  /** Returns the hits that a policy keeps: by start, longest first, then in dictionary order. */
  public List<PhraseMatch> findAll(CharSequence text, Overlaps overlaps) {
    PhraseDictionary dictionary = dictionary();
    List<PhraseMatch> matches = new ArrayList<>();
    scan(
        text,
        overlaps,
        (start, end, entry) ->
            matches.add(
                new PhraseMatch(
                    (int) start,
                    (int) end,
                    entry,
                    dictionary.label(entry),
                    dictionary.type(entry))));
    return matches;
  }

  /** Visits the hits that a policy keeps, in the order of {@link #findAll}, on pooled buffers. */
  @InternalApi
  public void scan(CharSequence text, Overlaps overlaps, HitVisitor visitor) {
    Objects.requireNonNull(overlaps, "overlaps");
    compiled.scan(TextSource.of(text), overlaps, HitScanner.Reports.LABELS, visitor);
  }

  /** Returns a scanner that reports the hits a policy keeps, in the order of {@link #findAll}. */
  public TextScanner newScanner(Overlaps overlaps) {
    return new TextScanner(compiled, Objects.requireNonNull(overlaps, "overlaps"));
  }

  /** Returns a scanner that reports every hit, and promises no order. */
  public TextScanner newScanner() {
    return newScanner(Overlaps.ALL);
  }

  /**
   * Returns a reader of the text with each hit replaced. Its memory is bounded by the longest
   * entry. Closing it closes the input.
   *
   * @throws IllegalArgumentException unless the policy {@linkplain Overlaps#isDisjoint is disjoint}
   */
  public Reader rewrite(Reader input, Overlaps overlaps, Template template) {
    return new Rewriter(compiled, input, overlaps, template, null);
  }

  /** Returns the bytes that the automaton and the exclusions keep, without the dictionary's. */
  @Override
  public long ramBytesUsed() {
    return compiled.ramBytesUsed();
  }

  /** Returns the machinery. */
  @InternalApi
  public CompiledText compiled() {
    return compiled;
  }

  /** The options of a matcher. Every rule that drops a hit applies before the overlap policy. */
  public static final class Builder {
    private final PhraseDictionary dictionary;
    private MatchMode match = MatchMode.WORDS;
    private CaseMode caseMode = CaseMode.ANY;
    private Set<Fold> folds = Set.of();
    private Breaks breaks = Breaks.NONE;
    private WordEdges edges = WordEdges.SIMPLE;
    private boolean wholeNames;
    private PhraseDictionary exclusions = PhraseDictionary.builder().build();
    private boolean lenient;

    private Builder(PhraseDictionary dictionary) {
      this.dictionary = Objects.requireNonNull(dictionary, "dictionary");
    }

    /** Sets where a phrase may match; the default is {@link MatchMode#WORDS}. */
    public Builder match(MatchMode match) {
      this.match = Objects.requireNonNull(match, "match");
      return this;
    }

    /**
     * Sets the case rule to {@link CaseMode#ANY}, the default, or else to {@link CaseMode#EXACT}.
     */
    public Builder ignoreCase(boolean ignoreCase) {
      return caseMode(ignoreCase ? CaseMode.ANY : CaseMode.EXACT);
    }

    /** Sets the case rule of the entries that have none of their own. */
    public Builder caseMode(CaseMode caseMode) {
      this.caseMode = Objects.requireNonNull(caseMode, "caseMode");
      return this;
    }

    /** Sets the differences between entries and text that do not count; by default, none. */
    public Builder fold(Fold... folds) {
      this.folds = Set.copyOf(Arrays.asList(folds));
      return this;
    }

    /** Sets what no hit may run across; the default is {@link Breaks#NONE}. */
    public Builder breaks(Breaks breaks) {
      this.breaks = Objects.requireNonNull(breaks, "breaks");
      return this;
    }

    /** Sets where words begin and end; the default is {@link WordEdges#SIMPLE}. */
    public Builder edges(WordEdges edges) {
      this.edges = Objects.requireNonNull(edges, "edges");
      return this;
    }

    /**
     * Sets whether to drop a hit that begins with a capital and is only part of a run of
     * capitalised words, as "America" is of "South America". A sentence's first word does not
     * lengthen a run to the left, and a hit inside another that passes this rule stays. The default
     * is false.
     */
    public Builder wholeNames(boolean wholeNames) {
      this.wholeNames = wholeNames;
      return this;
    }

    /** Sets phrases that match like entries, but only to drop every hit on or inside them. */
    public Builder exclude(PhraseDictionary exclusions) {
      this.exclusions = Objects.requireNonNull(exclusions, "exclusions");
      return this;
    }

    /** Sets whether an entry that cannot match is skipped and reported; the default is false. */
    public Builder lenient(boolean lenient) {
      this.lenient = lenient;
      return this;
    }

    /**
     * Compiles the dictionary.
     *
     * @throws io.phrasemark.dictionary.DictionaryException if an entry cannot match, unless lenient
     * @throws IllegalArgumentException if word edges are set for matching substrings
     */
    public PhraseMatcher build() {
      TextRules rules = rules();
      return new PhraseMatcher(
          new CompiledText(rules, CompiledDictionary.of(dictionary, rules), exclusions(rules)));
    }

    /** Compiles the dictionary, as {@link #build} does, into one that can change afterwards. */
    public LiveDictionary<PhraseMatcher> buildLive() {
      TextRules rules = rules();
      CompiledDictionary<TextPart> excluded = exclusions(rules);
      return new LiveDictionary<>(
          PartStack.of(dictionary, rules),
          entries -> new PhraseMatcher(new CompiledText(rules, entries, excluded)));
    }

    private TextRules rules() {
      if (match == MatchMode.SUBSTRING && edges != WordEdges.SIMPLE) {
        throw new IllegalArgumentException(
            "substrings have no word edges: match WORDS, or leave the edges SIMPLE");
      }
      boolean ignoresCase = DropRules.ignoresCase(caseMode, dictionary, exclusions);
      return new TextRules(
          new Encoding(match == MatchMode.WORDS, ignoresCase, folds, edges),
          new DropRules(ignoresCase ? caseMode : CaseMode.ANY, breaks, wholeNames),
          lenient);
    }

    private @Nullable CompiledDictionary<TextPart> exclusions(TextRules rules) {
      return exclusions.size() == 0 ? null : CompiledDictionary.of(exclusions, rules);
    }
  }
}
