package io.phrasemark.internal.token;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.scan.CompiledText;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;

/**
 * Tags the hits in the characters of the text. Tokens only give the tags their positions.
 *
 * <p>The index wants start offsets in rising order, so a tag goes out just before the first token
 * that does not start earlier. It takes the position of the token before if it overlaps that, and
 * else that of the token after. Either way it adds no position, and so moves no word. Tokens are
 * held only as far as the end of the next hit, to learn its position length.
 */
final class TextTagger extends Tagger {
  private final Supplier<CompiledText> dictionaries;
  private final TextHits hits = new TextHits(limit);

  private boolean isReset;
  private boolean awaitsText;

  // Of the tokens that have been dealt with: the last one's position, and where those on it end.
  private long passedPosition;
  private int passedEndOffset;

  // The hit that was taken last, and the position after the last that was replaced.
  private int hitStart;
  private int hitEnd;
  private long replacedEnd;

  /** Of the last token held. */
  private boolean lastIsSynonym;

  private int furthestTagEnd;

  TextTagger(TokenStream input, Supplier<CompiledText> dictionaries, Tagging tagging) {
    super(input, tagging);
    this.dictionaries = dictionaries;
  }

  @Override
  public void reset() throws IOException {
    close();
    hits.open(dictionaries.get(), overlaps, reports);
    restart();
    passedPosition = -1;
    passedEndOffset = 0;
    hitStart = -1;
    hitEnd = -1;
    replacedEnd = 0;
    furthestTagEnd = 0;
    awaitsText = true;
    isReset = true;
    hits.reset(input);
  }

  @Override
  boolean advance() throws IOException {
    if (!isReset) {
      throw notReset();
    }
    currentEntry = NO_ENTRY;
    return passToken() || emitTagOrHeld();
  }

  /**
   * Unless a token is held, reads the next and puts it out as it is. Returns false if a hit may
   * come first, and then holds the token. Most tokens pass, so this is kept small enough to inline.
   */
  private boolean passToken() throws IOException {
    while (held.isEmpty() && readToken()) {
      if (mode == Mode.REPLACE || offsetAtt.startOffset() >= hits.earliestStart()) {
        hold();
        break;
      }
      pass(inputPosition, offsetAtt.endOffset());
      if (mode == Mode.TAG) {
        assert outputPosition + posIncrAtt.getPositionIncrement() == inputPosition;
        outputPosition = inputPosition;
        return true;
      }
    }
    return false;
  }

  private boolean emitTagOrHeld() throws IOException {
    do {
      if (held.isEmpty()) {
        hits.tap().dropUnread();
      }
      // With no token left, one chunk at a time, so that the text need not be kept for the
      // tokenizer.
      long next = held.isEmpty() ? hits.earliestStart() : held.first().startOffset;
      if (next == Long.MAX_VALUE) {
        return false;
      }
      if (hits.startsBefore(0, next + 1) ? emitTag() : !held.isEmpty() && emitHeld()) {
        return true;
      }
    } while (!passToken());
    return true;
  }

  private boolean readToken() throws IOException {
    if (exhausted) {
      return false;
    }
    exhausted = !(awaitsText ? firstToken() : input.incrementToken());
    inputPosition += exhausted ? 0 : posIncrAtt.getPositionIncrement();
    return !exhausted;
  }

  private boolean firstToken() throws IOException {
    awaitsText = false;
    boolean hasToken = hits.firstToken(input);
    if (!hits.isAttached()) {
      throw TextTap.missing("matching words or substrings");
    }
    // Otherwise the first token would be held until the text is scanned.
    hits.scan();
    return hasToken;
  }

  private void hold() {
    lastIsSynonym = SynonymGraphFilter.TYPE_SYNONYM.equals(typeAtt.type());
    held.add(inputPosition, posLenAtt, offsetAtt, mode != Mode.EXTRACT);
  }

  private void pass(long position, int endOffset) {
    passedEndOffset = position > passedPosition ? endOffset : Math.max(passedEndOffset, endOffset);
    passedPosition = position;
  }

  private boolean emitTag() throws IOException {
    boolean sameSpan = hits.start(0) == hitStart && hits.end(0) == hitEnd;
    hitStart = hits.start(0);
    hitEnd = hits.end(0);
    int entry = hits.removeFirst();
    while (mayCoverNextToken() && readToken()) {
      hold();
    }
    boolean overlapsPassed = hitStart < passedEndOffset;
    long position =
        overlapsPassed || held.isEmpty() ? Math.max(passedPosition, 0) : held.first().position;
    long end = Math.max(position + 1, held.endOfLastBefore(hitEnd));
    if (mode == Mode.REPLACE) {
      // A token that overlaps two hits is on the first one's positions, so the second starts after
      // it.
      if (!sameSpan && end > replacedEnd) {
        collapsed.add(Math.max(position, replacedEnd), end);
        replacedEnd = end;
      }
      position = Math.max(outputPosition, collapsed.outputPosition(replacedEnd - 1));
      end = position + 1;
    }
    if (!startTag(hits.dictionary(), entry, hitStart, hitEnd)) {
      return false;
    }
    placeAt(position, Math.toIntExact(end - position));
    furthestTagEnd = Math.max(furthestTagEnd, offsetAtt.endOffset());
    return true;
  }

  /**
   * A tag covers the tokens up to the first that reaches its end. The words of a synonym all have
   * the offsets of the whole, though, and a replaced hit takes every token that starts inside it.
   */
  private boolean mayCoverNextToken() {
    if (held.isEmpty()) {
      return true;
    }
    HeldToken last = held.last();
    return last.startOffset < hitEnd
        && (last.endOffset < hitEnd || lastIsSynonym || mode == Mode.REPLACE);
  }

  private boolean emitHeld() throws IOException {
    HeldToken token = held.first();
    pass(token.position, token.endOffset);
    boolean stays = mode == Mode.TAG || (mode == Mode.REPLACE && !givesWay(token));
    if (stays) {
      held.restoreFirst();
      if (mode == Mode.TAG) {
        placeAt(token.position, token.positionLength);
      } else {
        long position = Math.max(outputPosition, collapsed.outputPosition(token.position));
        placeAt(
            position,
            Math.max(
                1, collapsed.outputLength(token.position, token.position + token.positionLength)));
      }
    }
    held.removeFirst();
    return stays;
  }

  /** Replaced hits are disjoint, so of those already taken only the last can overlap the token. */
  private boolean givesWay(HeldToken token) throws IOException {
    boolean givesWay = givesWay(token, hitStart, hitEnd);
    for (int hit = 0; !givesWay && hits.startsBefore(hit, token.endOffset); hit++) {
      givesWay = givesWay(token, hits.start(hit), hits.end(hit));
    }
    return givesWay;
  }

  /** A token that holds the whole hit and more stays, as it does when tokens are matched. */
  private static boolean givesWay(HeldToken token, int start, int end) {
    boolean holdsMore =
        token.startOffset <= start
            && token.endOffset >= end
            && token.endOffset - token.startOffset > end - start;
    return token.startOffset < end && !holdsMore;
  }

  /**
   * A filter before this one may have stopped early, and the next value must start after our tags.
   */
  @Override
  public void end() {
    super.end();
    if (offsetAtt.endOffset() < furthestTagEnd) {
      offsetAtt.setOffset(furthestTagEnd, furthestTagEnd);
    }
  }

  @Override
  public void close() {
    isReset = false;
    held.reset();
    hits.close();
  }
}
