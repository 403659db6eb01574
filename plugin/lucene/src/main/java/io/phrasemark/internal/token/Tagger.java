package io.phrasemark.internal.token;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Set;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/**
 * The work of the token filter, for one stream after another. A subclass finds the hits; this class
 * holds tokens, writes tags and keeps count of positions. It shares its input's attributes.
 */
public abstract sealed class Tagger implements AutoCloseable permits TokenTagger, TextTagger {
  /** What {@link #currentEntry} returns for a token of the input. */
  public static final int NO_ENTRY = -1;

  final TokenStream input;
  final Mode mode;
  final Overlaps overlaps;
  final Reports reports;
  final BufferLimit limit;
  final HeldTokens held;
  final CollapsedSpans collapsed = new CollapsedSpans();

  final CharTermAttribute termAtt;
  final PositionIncrementAttribute posIncrAtt;
  final PositionLengthAttribute posLenAtt;
  final OffsetAttribute offsetAtt;
  final TypeAttribute typeAtt;
  private final KeywordAttribute keywordAtt;

  private final @Nullable FurtherTags further;

  // The further tags that follow the last one, and all the terms on its span so far.
  private final ArrayDeque<String> furtherTerms = new ArrayDeque<>();
  private final Set<String> spanTerms = new HashSet<>();
  private long spanOffsets;
  private int spanLength;
  private String spanType = "";

  /** The position of the last token read. */
  long inputPosition;

  /** The position of the last token put out. */
  long outputPosition;

  /** Whether the input has returned false, after which it must not be asked again. */
  boolean exhausted;

  int currentEntry = NO_ENTRY;

  Tagger(TokenStream input, Tagging tagging) {
    this.input = input;
    mode = tagging.mode();
    overlaps = tagging.overlaps();
    reports = tagging.reports();
    further = tagging.further().equals(FurtherTags.NONE) ? null : tagging.further();
    limit = new BufferLimit(tagging.maxBuffered());
    held = new HeldTokens(input, limit);
    termAtt = input.addAttribute(CharTermAttribute.class);
    posIncrAtt = input.addAttribute(PositionIncrementAttribute.class);
    posLenAtt = input.addAttribute(PositionLengthAttribute.class);
    offsetAtt = input.addAttribute(OffsetAttribute.class);
    typeAtt = input.addAttribute(TypeAttribute.class);
    keywordAtt = input.addAttribute(KeywordAttribute.class);
  }

  /** Resets the input, and takes the dictionary for the new stream. */
  public abstract void reset() throws IOException;

  /** Puts the next token into the attributes, or returns false. */
  public final boolean next() throws IOException {
    if (further != null && !furtherTerms.isEmpty()) {
      input.clearAttributes();
      termAtt.append(furtherTerms.remove());
      markAsTag(spanType, Offsets.start(spanOffsets), Offsets.end(spanOffsets));
      placeAt(outputPosition, spanLength);
      return true;
    }
    return advance();
  }

  /** Does the same for a token of the input or a hit's label. */
  abstract boolean advance() throws IOException;

  /** Lets go of the dictionary and the text. The caller closes the input. */
  @Override
  public abstract void close();

  /** Returns the entry that gave the last token put out, or {@link #NO_ENTRY}. */
  public final int currentEntry() {
    return currentEntry;
  }

  /** Returns false if the input has given no token, so that a tag has none to stand beside. */
  public final boolean hasReadToken() {
    return inputPosition >= 0;
  }

  /** After the input's own end, counts the positions that follow the last token put out. */
  public void end() {
    long skipped = collapsed.outputPosition(inputPosition) - outputPosition;
    posIncrAtt.setPositionIncrement(
        Math.toIntExact(Math.max(0, posIncrAtt.getPositionIncrement() + skipped)));
  }

  final void restart() {
    assert held.isEmpty();
    collapsed.reset();
    furtherTerms.clear();
    spanTerms.clear();
    inputPosition = -1;
    outputPosition = -1;
    exhausted = false;
    currentEntry = NO_ENTRY;
  }

  /**
   * Makes an entry's tag the current token, for the caller to {@linkplain #placeAt place}. Returns
   * false if its label is empty, so that it has none.
   */
  final boolean startTag(Entries dictionary, int entry, int startOffset, int endOffset) {
    int length = dictionary.labelLength(entry);
    if (length == 0
        || (further != null
            && !queueFurther(
                further,
                dictionary,
                entry,
                Offsets.of(startOffset, Math.max(startOffset, endOffset))))) {
      return false;
    }
    input.clearAttributes();
    dictionary.copyLabel(entry, termAtt.resizeBuffer(length), 0);
    termAtt.setLength(length);
    markAsTag(dictionary.type(entry), startOffset, Math.max(startOffset, endOffset));
    currentEntry = entry;
    return true;
  }

  private void markAsTag(String type, int startOffset, int endOffset) {
    typeAtt.setType(type);
    keywordAtt.setKeyword(true);
    offsetAtt.setOffset(startOffset, endOffset);
  }

  /** Returns false if the span has the entry's label already, as an ancestor of another's. */
  private boolean queueFurther(FurtherTags tags, Entries dictionary, int entry, long offsets) {
    if (offsets != spanOffsets) {
      spanTerms.clear();
    }
    spanOffsets = offsets;
    spanType = dictionary.type(entry);
    boolean isNew = spanTerms.add(dictionary.label(entry));
    tags.forEach(
        dictionary,
        entry,
        term -> {
          if (spanTerms.add(term)) {
            furtherTerms.add(term);
          }
        });
    return isNew || !furtherTerms.isEmpty();
  }

  final void placeAt(long position, int length) {
    assert position >= outputPosition && length > 0;
    posIncrAtt.setPositionIncrement(Math.toIntExact(position - outputPosition));
    posLenAtt.setPositionLength(length);
    spanLength = length;
    outputPosition = position;
  }

  static IllegalStateException notReset() {
    return new IllegalStateException("reset() must be called before incrementToken()");
  }
}
