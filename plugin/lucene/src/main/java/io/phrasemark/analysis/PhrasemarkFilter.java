package io.phrasemark.analysis;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.token.Tagger;
import io.phrasemark.internal.token.Tagging;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;

/**
 * Tags or replaces dictionary phrases in a token stream, overlapping and nested ones included.
 *
 * <pre>{@code
 * PhraseDictionary places = PhraseDictionary.builder().add("new york", "NY").build();
 * TokenDictionary words = TokenDictionary.builder(places, new StandardAnalyzer()).build();
 * TokenStream tagged = new PhrasemarkFilter(tokenizer, words); // "New York": NY, New, York
 * }</pre>
 *
 * <p>A tag is one token: the entry's label and type, marked as a keyword, at the position of the
 * phrase's first word, with the position length and offsets of the whole phrase. It comes before
 * that word. Tagging adds no positions, so the output needs no flattening.
 *
 * <p>With a {@link TokenDictionary} the filter matches terms. Stacked tokens and graphs in the
 * input are then alternatives: any path through them may match. With a {@link PhraseMatcher} it
 * matches the characters that a {@link PhrasemarkTextCharFilter} shows it. A tag then has its hit's
 * own offsets and the position of the first token that it overlaps, or else of the next token.
 *
 * @see PhrasemarkFilterFactory
 */
public final class PhrasemarkFilter extends TokenFilter {
  /** How many tokens, partial matches or hits a filter holds at once, unless told otherwise. */
  public static final int DEFAULT_MAX_BUFFERED = Tagging.DEFAULT_MAX_BUFFERED;

  /** What {@link #currentEntry} returns for a token of the input. */
  public static final int NO_ENTRY = Tagger.NO_ENTRY;

  /** What the filter puts out. */
  public enum Mode {
    /** The original tokens, unchanged, and a tag for each hit and label. */
    TAG,
    /** The tags alone, at the positions they would have among the original tokens. */
    EXTRACT,
    /**
     * Each hit's tokens give way to its labels, on one position. So do other tokens within the hit,
     * and those that begin or end inside it.
     */
    REPLACE
  }

  private final Tagger tagger;

  /** Tags every hit. */
  public PhrasemarkFilter(TokenStream input, TokenDictionary dictionary) {
    this(input, dictionary, Mode.TAG);
  }

  /** Uses {@link Overlaps#ALL}, or {@link Overlaps#LEFTMOST_LONGEST} for replacing. */
  public PhrasemarkFilter(TokenStream input, TokenDictionary dictionary, Mode mode) {
    this(input, dictionary, mode, Tagging.defaultOverlaps(mode));
  }

  /**
   * Uses the given overlap policy.
   *
   * @throws IllegalArgumentException if the mode replaces and the policy keeps overlapping hits
   */
  public PhrasemarkFilter(
      TokenStream input, TokenDictionary dictionary, Mode mode, Overlaps overlaps) {
    this(input, () -> dictionary, mode, overlaps);
    Objects.requireNonNull(dictionary, "dictionary");
  }

  /**
   * Takes its dictionary from a supplier, which is asked once for each stream, in {@link #reset}.
   */
  public PhrasemarkFilter(
      TokenStream input, Supplier<TokenDictionary> dictionaries, Mode mode, Overlaps overlaps) {
    this(input, dictionaries, mode, overlaps, DEFAULT_MAX_BUFFERED);
  }

  /**
   * Also sets how many tokens, partial matches or hits may be held at once. A text that needs more
   * fails with an {@link IllegalArgumentException}.
   */
  public PhrasemarkFilter(
      TokenStream input,
      Supplier<TokenDictionary> dictionaries,
      Mode mode,
      Overlaps overlaps,
      int maxBuffered) {
    this(
        input,
        new Tagging(false, mode, overlaps, maxBuffered)
            .tagger(input, compiled(dictionaries, TokenDictionary::compiled)));
  }

  /** Tags every hit in the characters of the text. */
  public PhrasemarkFilter(TokenStream input, PhraseMatcher matcher) {
    this(input, matcher, Mode.TAG, Overlaps.ALL);
  }

  /**
   * Matches the characters of the text. Unless a {@link PhrasemarkTextCharFilter} shows them, the
   * first token fails with an {@link IllegalArgumentException}.
   *
   * @throws IllegalArgumentException if the mode replaces and the policy keeps overlapping hits
   */
  public PhrasemarkFilter(TokenStream input, PhraseMatcher matcher, Mode mode, Overlaps overlaps) {
    this(
        input,
        new Tagging(true, mode, overlaps, DEFAULT_MAX_BUFFERED).tagger(input, matcher::compiled));
  }

  private PhrasemarkFilter(TokenStream input, Tagger tagger) {
    super(input);
    this.tagger = tagger;
  }

  /**
   * Returns a filter that matches the characters of the text, with the matcher that a supplier
   * gives for each stream. This is no constructor, since its signature would equal that for tokens.
   *
   * @param maxBuffered how many tokens or hits may be held at once
   */
  public static PhrasemarkFilter ofMatchers(
      TokenStream input,
      Supplier<PhraseMatcher> matchers,
      Mode mode,
      Overlaps overlaps,
      int maxBuffered) {
    return of(
        input,
        new Tagging(true, mode, overlaps, maxBuffered),
        compiled(matchers, PhraseMatcher::compiled));
  }

  /** Returns a filter that asks for its compiled dictionary once for each stream. */
  @InternalApi
  public static PhrasemarkFilter of(
      TokenStream input, Tagging tagging, Supplier<? extends Compiled> dictionaries) {
    return new PhrasemarkFilter(input, tagging.tagger(input, dictionaries));
  }

  private static <T> Supplier<Compiled> compiled(
      Supplier<T> supplier, Function<T, Compiled> machinery) {
    Objects.requireNonNull(supplier, "dictionaries");
    return () ->
        machinery.apply(Objects.requireNonNull(supplier.get(), "the supplier gave no dictionary"));
  }

  /**
   * Returns the number of the dictionary entry that gave the token this filter put out last, or
   * {@link #NO_ENTRY} if that came from its input.
   */
  public int currentEntry() {
    return tagger.currentEntry();
  }

  @Override
  public boolean incrementToken() throws IOException {
    return tagger.next();
  }

  /** Counts the positions after the last token put out, so that a next value starts after them. */
  @Override
  public void end() throws IOException {
    super.end();
    tagger.end();
  }

  /** The tagger resets the input, since it must be watching if the tokenizer reads at once. */
  @Override
  public void reset() throws IOException {
    tagger.reset();
  }

  /** Also lets go of the stream's dictionary and text. */
  @Override
  public void close() throws IOException {
    try {
      super.close();
    } finally {
      tagger.close();
    }
  }
}
