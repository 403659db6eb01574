package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.rewrite.Rewriter;
import io.phrasemark.internal.rewrite.Workspace;
import io.phrasemark.internal.scan.HitVisitor;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.scan.TextRules;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.Accountable;

/**
 * A dictionary compiled for finding its phrases in text. Immutable and safe to share between
 * threads. Offsets are UTF-16 units in the text as given, end exclusive.
 */
public final class PhraseMatcher implements Accountable {
  private final CompiledDictionary<TextPart> compiled;
  private final TextRules rules;
  private final Workspace.Pool pool = new Workspace.Pool();

  @InternalApi
  public PhraseMatcher(CompiledDictionary<TextPart> compiled, TextRules rules) {
    this.compiled = compiled;
    this.rules = rules;
  }

  /** Starts compiling a dictionary, by default for whole words in any case. */
  public static Builder builder(PhraseDictionary dictionary) {
    return new Builder(dictionary);
  }

  /** Returns the dictionary that gives meaning to the entry numbers in hits. */
  public PhraseDictionary dictionary() {
    return compiled.dictionary();
  }

  /** Returns the entries that lenient compiling left out, besides those the dictionary did. */
  public List<Problem> skipped() {
    return compiled.parts().stream().flatMap(part -> part.skipped().stream()).toList();
  }

  /** Returns the hits that a policy keeps: by start, longest first, then in dictionary order. */
  public List<PhraseMatch> findAll(CharSequence text, Overlaps overlaps) {
    PhraseDictionary dictionary = dictionary();
    List<PhraseMatch> matches = new ArrayList<>();
    Workspace workspace = pool.take(this, Objects.requireNonNull(overlaps, "overlaps"));
    workspace
        .scanner()
        .scan(
            text,
            (start, end, entry) ->
                matches.add(
                    new PhraseMatch(
                        (int) start,
                        (int) end,
                        entry,
                        dictionary.label(entry),
                        dictionary.type(entry))));
    pool.giveBack(workspace);
    return matches;
  }

  /** Visits the hits that a policy keeps, in the order of {@link #findAll}, on pooled buffers. */
  @InternalApi
  public void scan(CharSequence text, Overlaps overlaps, HitVisitor visitor) {
    Workspace workspace = pool.take(this, overlaps);
    TextScanner scanner = workspace.scanner();
    scanner.scan(
        text,
        (start, end, entry) -> {
          if (!visitor.visit(start, end, entry)) {
            scanner.stop();
          }
        });
    pool.giveBack(workspace);
  }

  /** Returns a scanner that reports the hits a policy keeps, in the order of {@link #findAll}. */
  public TextScanner newScanner(Overlaps overlaps) {
    return new TextScanner(this, Objects.requireNonNull(overlaps, "overlaps"));
  }

  /** Returns the fastest scanner, which reports every hit in no particular order. */
  public TextScanner newScanner() {
    return new TextScanner(this, null);
  }

  /**
   * Returns a reader of the text with each hit replaced. Its memory is bounded by the longest
   * entry. Closing it closes the input.
   *
   * @throws IllegalArgumentException unless the policy {@linkplain Overlaps#isDisjoint is disjoint}
   */
  public Reader rewrite(Reader input, Overlaps overlaps, Template template) {
    return new Rewriter(this, input, overlaps, template, null);
  }

  /** Returns the bytes that the automaton keeps, without the dictionary's. */
  @Override
  public long ramBytesUsed() {
    return compiled.ramBytesUsed();
  }

  @InternalApi
  public CompiledDictionary<TextPart> compiled() {
    return compiled;
  }

  @InternalApi
  public TextRules rules() {
    return rules;
  }

  @InternalApi
  public Workspace.Pool pool() {
    return pool;
  }

  /** The options of a matcher. */
  public static final class Builder {
    private final PhraseDictionary dictionary;
    private MatchMode match = MatchMode.WORDS;
    private boolean ignoreCase = true;
    private boolean lenient;

    private Builder(PhraseDictionary dictionary) {
      this.dictionary = Objects.requireNonNull(dictionary, "dictionary");
    }

    /** Sets where a phrase may match; the default is {@link MatchMode#WORDS}. */
    public Builder match(MatchMode match) {
      this.match = Objects.requireNonNull(match, "match");
      return this;
    }

    /** Sets whether case is ignored, by Unicode simple case folding; the default is true. */
    public Builder ignoreCase(boolean ignoreCase) {
      this.ignoreCase = ignoreCase;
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
     */
    public PhraseMatcher build() {
      TextRules rules = new TextRules(match, ignoreCase, lenient);
      return rules.wrap(new CompiledDictionary<>(dictionary, rules.compile(dictionary, 0)));
    }

    /** Compiles the dictionary, as {@link #build} does, into one that can change afterwards. */
    public LiveDictionary<PhraseMatcher> buildLive() {
      return new LiveDictionary<>(dictionary, new TextRules(match, ignoreCase, lenient));
    }
  }
}
