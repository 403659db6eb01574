package io.phrasemark.internal.token;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.select.HitSelector;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * Tags the hits among the tokens' terms. A hit is found at its end but tagged at its start, so
 * tokens are held for as long as a match that began with them is under way.
 */
final class TokenTagger extends Tagger {
  private final Supplier<CompiledTokens> dictionaries;

  /** Null between streams. */
  private @Nullable TokenMatcher matcher;

  /**
   * Spares the next stream a new matcher, yet lets an idle filter's old dictionary be collected.
   */
  private WeakReference<TokenMatcher> lastMatcher = new WeakReference<>(null);

  /** Made once a dictionary reads the text. */
  private @Nullable SeenText watcher;

  /**
   * The watcher, from the first token on, if the dictionary reads the text and the chain shows it.
   */
  private @Nullable SeenText text;

  private boolean awaitsText;

  // A token that was read some time ago. Once the hits before it are settled, so is the text.
  private long markPosition;
  private int markOffset;

  /** Whether anything is held or queued. */
  private boolean buffering;

  TokenTagger(TokenStream input, Supplier<CompiledTokens> dictionaries, Tagging tagging) {
    super(input, tagging);
    this.dictionaries = dictionaries;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void reset() throws IOException {
    close();
    CompiledTokens compiled = dictionaries.get();
    TokenMatcher next = lastMatcher.get();
    if (next == null || next.compiled != compiled) {
      next = new TokenMatcher(compiled, overlaps, reports, limit);
      lastMatcher = new WeakReference<>(next);
    }
    next.reset();
    matcher = next;
    restart();
    buffering = false;
    markPosition = -1;
    markOffset = 0;
    awaitsText = next.readsText;
    if (awaitsText) {
      watcher = watcher == null ? new SeenText(limit) : watcher;
      watcher.reset(input);
    } else {
      input.reset();
    }
  }

  @Override
  boolean advance() throws IOException {
    TokenMatcher matcher = this.matcher;
    if (matcher == null) {
      throw notReset();
    }
    currentEntry = NO_ENTRY;
    while (true) {
      if (buffering && emitBuffered(matcher)) {
        return true;
      }
      if (exhausted) {
        return false;
      }
      if (!(awaitsText ? firstToken(matcher) : input.incrementToken())) {
        exhausted = true;
        moveTo(matcher, Long.MAX_VALUE);
        continue;
      }
      if (text != null) {
        text.tokenCame();
      }
      int increment = posIncrAtt.getPositionIncrement();
      if (increment > 0) {
        inputPosition += increment;
        moveTo(matcher, inputPosition);
      }
      matcher.add(termAtt, posLenAtt, offsetAtt);
      if (mode == Mode.TAG && !buffering && !matcher.positionMatters()) {
        outputPosition = inputPosition;
        return true;
      }
      if (mode != Mode.EXTRACT) {
        held.add(inputPosition, posLenAtt, offsetAtt, true);
        buffering = true;
      }
    }
  }

  private boolean firstToken(TokenMatcher matcher) throws IOException {
    SeenText seen = Objects.requireNonNull(watcher);
    awaitsText = false;
    boolean hasToken = seen.firstToken(input);
    if (seen.isAttached()) {
      text = seen;
    } else if (matcher.optionThatNeedsText != null) {
      throw TextTap.missing(matcher.optionThatNeedsText);
    }
    return hasToken;
  }

  private void moveTo(TokenMatcher matcher, long position) throws IOException {
    if (matcher.moveTo(position, text)) {
      HitSelector hits = matcher.hits;
      while (matcher.pollHit()) {
        matcher.tags.add(hits.start(), hits.end(), hits.id(), hits.payload());
        if (mode == Mode.REPLACE) {
          collapsed.add(hits.start(), hits.end());
        }
      }
      buffering |= !matcher.tags.isEmpty();
    }
    if (text != null && !exhausted && text.isLong() && matcher.settled() >= markPosition) {
      text.forgetBefore(markOffset);
      markPosition = position;
      markOffset = offsetAtt.startOffset();
    }
  }

  /** Puts out the next tag or held token, unless a hit yet to be found could come before it. */
  private boolean emitBuffered(TokenMatcher matcher) {
    TagQueue tags = matcher.tags;
    boolean emitted = false;
    while (!emitted) {
      if (tags.peek(matcher.settled()) && (held.isEmpty() || !comesBefore(held.first(), tags))) {
        emitted = emitTag(matcher.compiled.entries().dictionary(), tags);
      } else if (!held.isEmpty() && isSettled(held.first(), matcher)) {
        emitted = emitHeld();
      } else {
        break;
      }
    }
    buffering = !held.isEmpty() || !tags.isEmpty();
    return emitted;
  }

  private static boolean comesBefore(HeldToken token, TagQueue tags) {
    return token.position < tags.position
        || (token.position == tags.position && token.startOffset < tags.startOffset);
  }

  /**
   * A replaced hit takes the other tokens on its positions with it, even earlier ones that match
   * nothing. A tag can simply follow those.
   */
  private boolean isSettled(HeldToken token, TokenMatcher matcher) {
    return mode == Mode.REPLACE
        ? token.position + token.positionLength <= matcher.settled()
        : token.position < matcher.settled() || !matcher.positionMatters();
  }

  private boolean emitTag(Entries dictionary, TagQueue tags) {
    if (!startTag(dictionary, tags.take(), tags.startOffset, tags.endOffset)) {
      return false;
    }
    if (mode == Mode.REPLACE) {
      placeAt(collapsed.outputPosition(tags.position), 1);
    } else {
      placeAt(tags.position, tags.length);
    }
    return true;
  }

  private boolean emitHeld() {
    HeldToken token = held.first();
    long position = token.position;
    int length = token.positionLength;
    if (mode == Mode.REPLACE) {
      position = collapsed.outputPosition(token.position);
      length = collapsed.outputLength(token.position, token.position + token.positionLength);
    }
    if (length > 0) {
      held.restoreFirst();
      placeAt(position, length);
    }
    held.removeFirst();
    return length > 0;
  }

  @Override
  public void close() {
    held.reset();
    matcher = null;
    text = null;
    if (watcher != null) {
      watcher.clear();
      watcher.detach();
    }
  }
}
