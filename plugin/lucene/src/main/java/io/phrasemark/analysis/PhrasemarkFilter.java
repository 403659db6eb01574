package io.phrasemark.analysis;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.internal.token.BufferLimit;
import io.phrasemark.internal.token.CollapsedSpans;
import io.phrasemark.internal.token.HeldTokens;
import io.phrasemark.internal.token.TagQueue;
import io.phrasemark.internal.token.TokenMatcher;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/**
 * Tags or replaces dictionary phrases in a token stream, overlapping and nested ones included.
 *
 * <p>A tag is one token: the entry's label and type, marked as a keyword, at the position of the
 * phrase's first word, with the position length and offsets of the whole phrase. It comes before
 * that word. Tagging adds no positions, so the output needs no flattening. Stacked tokens and
 * graphs in the input are alternatives: any path through them may match.
 *
 * @see PhrasemarkFilterFactory
 */
public final class PhrasemarkFilter extends TokenFilter {
  /** How many tokens, partial matches or hits a filter holds at once, unless told otherwise. */
  public static final int DEFAULT_MAX_BUFFERED = 1_000_000;

  /** What {@link #currentEntry} returns for a token of the input. */
  public static final int NO_ENTRY = -1;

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
    REPLACE;

    Overlaps defaultOverlaps() {
      return this == REPLACE ? Overlaps.LEFTMOST_LONGEST : Overlaps.ALL;
    }
  }

  private final CharTermAttribute termAtt = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute posIncrAtt =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute posLenAtt = addAttribute(PositionLengthAttribute.class);
  private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
  private final TypeAttribute typeAtt = addAttribute(TypeAttribute.class);
  private final KeywordAttribute keywordAtt = addAttribute(KeywordAttribute.class);

  private final Supplier<TokenDictionary> dictionaries;
  private final Mode mode;
  private final TokenMatcher matcher;
  private final HeldTokens held;
  private final TagQueue tags = new TagQueue();
  private final CollapsedSpans collapsed = new CollapsedSpans();

  /** The position of the last token read. */
  private long inputPosition;

  /** The position of the last token put out. */
  private long outputPosition;

  /** Whether anything is held or queued. */
  private boolean buffering;

  private boolean exhausted;
  private int currentEntry = NO_ENTRY;

  /** Tags every hit. */
  public PhrasemarkFilter(TokenStream input, TokenDictionary dictionary) {
    this(input, dictionary, Mode.TAG);
  }

  /** Uses {@link Overlaps#ALL}, or {@link Overlaps#LEFTMOST_LONGEST} for replacing. */
  public PhrasemarkFilter(TokenStream input, TokenDictionary dictionary, Mode mode) {
    this(input, dictionary, mode, mode.defaultOverlaps());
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
    super(input);
    this.dictionaries = Objects.requireNonNull(dictionaries, "dictionaries");
    this.mode = Objects.requireNonNull(mode, "mode");
    if (!overlaps.isDisjoint() && mode == Mode.REPLACE) {
      throw new IllegalArgumentException(
          "overlapping hits cannot be replaced: use LEFTMOST_LONGEST or LEFTMOST_FIRST, not "
              + overlaps);
    }
    BufferLimit limit = new BufferLimit(maxBuffered);
    this.matcher = new TokenMatcher(overlaps, tags, limit);
    this.held = new HeldTokens(this, limit);
  }

  /**
   * Returns the number of the dictionary entry that gave the token this filter put out last, or
   * {@link #NO_ENTRY} if that came from its input.
   */
  public int currentEntry() {
    return currentEntry;
  }

  @Override
  public boolean incrementToken() throws IOException {
    currentEntry = NO_ENTRY;
    while (true) {
      if (buffering && emitBuffered()) {
        return true;
      }
      if (exhausted) {
        return false;
      }
      if (!input.incrementToken()) {
        exhausted = true;
        moveTo(Long.MAX_VALUE);
        continue;
      }
      int increment = posIncrAtt.getPositionIncrement();
      if (increment > 0) {
        inputPosition += increment;
        moveTo(inputPosition);
      }
      matcher.add(termAtt, posLenAtt, offsetAtt);
      if (mode == Mode.TAG && !buffering && !matcher.isOpen()) {
        outputPosition = inputPosition;
        return true;
      }
      if (mode != Mode.EXTRACT) {
        held.capture(inputPosition, posLenAtt.getPositionLength(), offsetAtt.startOffset());
        buffering = true;
      }
    }
  }

  private void moveTo(long position) {
    if (!matcher.moveTo(position)) {
      return;
    }
    HitSelector hits = matcher.hits();
    while (hits.poll(matcher.settled())) {
      tags.add(hits.start(), hits.end(), hits.id(), hits.payload());
      if (mode == Mode.REPLACE) {
        collapsed.add(hits.start(), hits.end());
      }
    }
    buffering |= !tags.isEmpty();
  }

  /** Puts out the next tag or held token, unless a hit yet to be found could come before it. */
  private boolean emitBuffered() {
    while (true) {
      if (tags.peek(matcher.settled(), matcher.compiled())
          && (held.isEmpty() || !comesBeforeTag(held.first()))) {
        if (emitTag()) {
          return true;
        }
      } else if (held.isEmpty() || !isSettled(held.first())) {
        return false;
      } else if (emitHeld()) {
        return true;
      }
    }
  }

  private boolean comesBeforeTag(HeldTokens.Token token) {
    return token.position < tags.position
        || (token.position == tags.position && token.startOffset < tags.startOffset);
  }

  /**
   * A replaced hit takes the other tokens on its positions with it, even earlier ones that match
   * nothing. A tag can simply follow those.
   */
  private boolean isSettled(HeldTokens.Token token) {
    return mode == Mode.REPLACE
        ? token.position + token.length <= matcher.settled()
        : token.position < matcher.settled() || !matcher.isOpen();
  }

  private boolean emitTag() {
    PhraseDictionary dictionary = matcher.compiled().dictionary();
    int entry = tags.take();
    buffering = !held.isEmpty() || !tags.isEmpty();
    int labelLength = dictionary.labelLength(entry);
    if (labelLength == 0) {
      return false;
    }
    clearAttributes();
    dictionary.copyLabel(entry, termAtt.resizeBuffer(labelLength), 0);
    termAtt.setLength(labelLength);
    typeAtt.setType(dictionary.type(entry));
    keywordAtt.setKeyword(true);
    offsetAtt.setOffset(tags.startOffset, Math.max(tags.startOffset, tags.endOffset));
    if (mode == Mode.REPLACE) {
      placeAt(collapsed.outputPosition(tags.position));
    } else {
      posLenAtt.setPositionLength(tags.length);
      placeAt(tags.position);
    }
    currentEntry = entry;
    return true;
  }

  private boolean emitHeld() {
    HeldTokens.Token token = held.first();
    long position = token.position;
    int length = token.length;
    if (mode == Mode.REPLACE) {
      position = collapsed.outputPosition(token.position);
      length = collapsed.outputLength(token.position, token.position + token.length);
    }
    if (length > 0) {
      held.restoreFirst();
      posLenAtt.setPositionLength(length);
      placeAt(position);
    }
    held.removeFirst();
    buffering = !held.isEmpty() || !tags.isEmpty();
    return length > 0;
  }

  private void placeAt(long position) {
    posIncrAtt.setPositionIncrement(Math.toIntExact(position - outputPosition));
    outputPosition = position;
  }

  /** Counts the positions after the last token put out, so that a next value starts after them. */
  @Override
  public void end() throws IOException {
    super.end();
    long skipped = Math.max(0, collapsed.outputPosition(inputPosition) - outputPosition);
    posIncrAtt.setPositionIncrement(Math.toIntExact(posIncrAtt.getPositionIncrement() + skipped));
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    matcher.reset(Objects.requireNonNull(dictionaries.get(), "the supplier gave no dictionary"));
    held.reset();
    tags.reset();
    collapsed.reset();
    inputPosition = -1;
    outputPosition = -1;
    buffering = false;
    exhausted = false;
    currentEntry = NO_ENTRY;
  }
}
