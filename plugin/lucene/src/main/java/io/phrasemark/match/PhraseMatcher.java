package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.rewrite.Rewriter;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.TextSource;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.util.Accountable;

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

  private PhraseMatcher(CompiledText compiled) {
    this.compiled = compiled;
  }

  /** Returns the public view of a dictionary that is compiled for characters. */
  @InternalApi
  public static PhraseMatcher of(Compiled compiled) {
    return compiled.facade(PhraseMatcher.class, () -> new PhraseMatcher((CompiledText) compiled));
  }

  /** Starts compiling a dictionary, by default for whole words in any case. */
  public static Builder builder(PhraseDictionary dictionary) {
    return new Builder(dictionary);
  }

  /** Returns the dictionary that gives meaning to the entry numbers in hits. */
  public PhraseDictionary dictionary() {
    return PhraseDictionary.of(compiled.dictionary());
  }

  /** Returns the entries that lenient compiling left out, besides those the dictionary did. */
  public List<Problem> skipped() {
    return compiled.skipped().first();
  }

  /** Returns the hits that a policy keeps: by start, longest first, then in dictionary order. */
  public List<PhraseMatch> findAll(CharSequence text, Overlaps overlaps) {
    PhraseDictionary dictionary = dictionary();
    List<PhraseMatch> matches = new ArrayList<>();
    compiled.scan(
        TextSource.of(text),
        Objects.requireNonNull(overlaps, "overlaps"),
        Reports.LABELS_AND_TYPES,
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
    return new Rewriter(
        compiled, input, overlaps, Objects.requireNonNull(template, "template").pieces());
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
    private final Entries entries;
    private Rules rules = Rules.DEFAULTS;
    private Entries exclusions = Entries.NONE;
    private Entries commonWords = Entries.NONE;
    private boolean lenient;

    private Builder(PhraseDictionary dictionary) {
      this.entries = Objects.requireNonNull(dictionary, "dictionary").entries();
    }

    /**
     * Sets the options that suit a kind of dictionary. Any other that is set wins, in any order.
     */
    public Builder preset(Preset preset) {
      return with(Rule.PRESET, preset);
    }

    /** Sets where a phrase may match; the default is {@link MatchMode#WORDS}. */
    public Builder match(MatchMode match) {
      Objects.requireNonNull(match, "match");
      return with(Rule.MATCH, match == MatchMode.WORDS ? Match.WORDS : Match.SUBSTRING);
    }

    /**
     * Sets the case rule to {@link CaseMode#ANY}, the default, or else to {@link CaseMode#EXACT}.
     */
    public Builder ignoreCase(boolean ignoreCase) {
      return caseMode(ignoreCase ? CaseMode.ANY : CaseMode.EXACT);
    }

    /** Sets the case rule of the entries that have none of their own. */
    public Builder caseMode(CaseMode caseMode) {
      return with(Rule.CASE, caseMode);
    }

    /** Sets the differences between entries and text that do not count; by default, none. */
    public Builder fold(Fold... folds) {
      return with(Rule.FOLD, Set.copyOf(Arrays.asList(folds)));
    }

    /** Sets what no hit may run across; the default is {@link Breaks#NONE}. */
    public Builder breaks(Breaks breaks) {
      return with(Rule.BREAKS, breaks);
    }

    /** Sets where words begin and end; the default is {@link WordEdges#SIMPLE}. */
    public Builder edges(WordEdges edges) {
      return with(Rule.EDGES, edges);
    }

    /**
     * Sets whether to drop a hit that begins with a capital and is only part of a run of
     * capitalised words, as "America" is of "South America". A sentence's first word does not
     * lengthen a run to the left, and a hit inside another that passes this rule stays. The default
     * is false.
     */
    public Builder wholeNames(boolean wholeNames) {
      return with(Rule.WHOLE_NAMES, wholeNames);
    }

    /**
     * Sets any matching option by the name and the value that it has in a filter's configuration,
     * such as {@code option("plurals", "english")}.
     *
     * @throws IllegalArgumentException if the name or the value is unknown, or names a file
     */
    public Builder option(String name, String value) {
      rules = rules.with(name, value);
      return this;
    }

    private <T> Builder with(Rule<T> rule, T value) {
      rules = rules.with(rule, value);
      return this;
    }

    /** Sets phrases that match like entries, but only to drop every hit on or inside them. */
    public Builder exclude(PhraseDictionary exclusions) {
      this.exclusions = Objects.requireNonNull(exclusions, "exclusions").entries();
      return this;
    }

    /**
     * Sets words that are no hits by themselves, beside those of any language that the option
     * {@code commonWords} names. An entry in capitals keeps its hits in capitals.
     */
    public Builder commonWords(PhraseDictionary words) {
      this.commonWords = Objects.requireNonNull(words, "words").entries();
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
     * @throws IllegalArgumentException if the options cannot work together
     */
    public PhraseMatcher build() {
      return of(compiler().compile(entries, exclusions));
    }

    /** Compiles the dictionary, as {@link #build} does, into one that can change afterwards. */
    public LiveDictionary<PhraseMatcher> buildLive() {
      DictionaryCompiler compiler = compiler();
      return new LiveDictionary<>(
          compiler, compiler.compile(entries, exclusions), PhraseMatcher::of);
    }

    private DictionaryCompiler compiler() {
      return new DictionaryCompiler(
              rules.forBuilder(Match.BY_CHARACTERS), EntryAnalyzer.NONE, "", lenient)
          .withCommonWords(commonWords);
    }
  }
}
