package io.phrasemark.internal.fieldtype;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteArrayDataOutput;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * One value of a document, analysed once for its facets and its tokens. A host needs the facets
 * before the index writer asks for the tokens, so those are kept, at about a dozen bytes each. A
 * value that has too many to keep is analysed again, with the same version of the dictionary.
 */
public final class TaggedValue {
  static final int MAX_KEPT_BYTES = 2 << 20;

  /** Five variable-length ints. */
  private static final int BYTES_OF_NUMBERS = 25;

  /**
   * A tag's position and offsets in the index writer, which cannot flush within a document. The
   * words are the host's own cost, but one short hit can have thousands of tags.
   */
  private static final int BYTES_PER_TAG = 4;

  private static final int TAGS_PER_COUNT = 1024;

  private static final int FIRST_CAPACITY = 256;
  private static final BytesRef NO_PAYLOAD = new BytesRef();

  /** Opens the value's stream. */
  interface Analysis {
    TokenStream open(@Nullable Facets facets);
  }

  private final Analysis analysis;
  private final Facets facets;
  private byte[] kept = BytesRef.EMPTY_BYTES;
  private int size;
  private boolean isWhole = true;
  private final int finalIncrement;
  private final int finalOffset;

  TaggedValue(Analysis analysis, LongConsumer onGrowth) throws IOException {
    this.analysis = analysis;
    facets = new Facets(onGrowth);
    try (TokenStream stream = analysis.open(facets)) {
      TokenAttributes token = TokenAttributes.of(stream);
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      ByteArrayDataOutput out = new ByteArrayDataOutput();
      long tags = 0;
      stream.reset();
      while (stream.incrementToken()) {
        BytesRef bytes = term.getBytesRef();
        if (isWhole) {
          keep(bytes, token, out, onGrowth);
        }
        if (TagTerms.isTag(bytes) && ++tags % TAGS_PER_COUNT == 0) {
          onGrowth.accept((long) BYTES_PER_TAG * TAGS_PER_COUNT);
        }
      }
      stream.end();
      finalIncrement = token.increment().getPositionIncrement();
      finalOffset = token.offsets().endOffset();
    }
  }

  private void keep(
      BytesRef term, TokenAttributes token, ByteArrayDataOutput out, LongConsumer onGrowth)
      throws IOException {
    BytesRef payload = Objects.requireNonNullElse(token.payload().getPayload(), NO_PAYLOAD);
    long needed = (long) size + BYTES_OF_NUMBERS + term.length + payload.length;
    if (needed > MAX_KEPT_BYTES) {
      isWhole = false;
      kept = BytesRef.EMPTY_BYTES;
      return;
    }
    if (needed > kept.length) {
      int capacity = (int) Math.min(MAX_KEPT_BYTES, Math.max(FIRST_CAPACITY, 2 * needed));
      onGrowth.accept((long) capacity - kept.length);
      kept = Arrays.copyOf(kept, capacity);
      out.reset(kept, size, capacity - size);
    }
    out.writeVInt(token.increment().getPositionIncrement());
    out.writeVInt(token.offsets().startOffset());
    out.writeVInt(token.offsets().endOffset() - token.offsets().startOffset());
    out.writeVInt(term.length);
    out.writeBytes(term.bytes, term.offset, term.length);
    out.writeVInt(payload.length);
    out.writeBytes(payload.bytes, payload.offset, payload.length);
    size = out.getPosition();
  }

  /** Returns the values of the sub-fields. */
  public Facets facets() {
    return facets;
  }

  /** Returns a new stream for the index writer. It can be reset and read again. */
  public TokenStream tokens() {
    return new Replay();
  }

  private final class Replay extends TokenStream {
    private final BytesTermAttribute termAtt = addAttribute(BytesTermAttribute.class);
    private final PositionIncrementAttribute posIncrAtt =
        addAttribute(PositionIncrementAttribute.class);
    private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
    private final PayloadAttribute payloadAtt = addAttribute(PayloadAttribute.class);
    private final ByteArrayDataInput in = new ByteArrayDataInput();
    private final BytesRef term = new BytesRef();
    private final BytesRef payload = new BytesRef();
    private @Nullable TokenStream again;

    Replay() {
      // The packed default would bring a second term attribute along with the offsets.
      super(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY);
    }

    @Override
    public void reset() throws IOException {
      close();
      if (isWhole) {
        in.reset(kept, 0, size);
      } else {
        again = analysis.open(null);
        again.reset();
      }
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (again != null) {
        return relay(again);
      }
      if (in.eof()) {
        return false;
      }
      clearAttributes();
      posIncrAtt.setPositionIncrement(in.readVInt());
      int start = in.readVInt();
      offsetAtt.setOffset(start, start + in.readVInt());
      termAtt.setBytesRef(read(term));
      payloadAtt.setPayload(read(payload).length == 0 ? null : payload);
      return true;
    }

    private BytesRef read(BytesRef view) {
      view.bytes = kept;
      view.length = in.readVInt();
      view.offset = in.getPosition();
      in.skipBytes(view.length);
      return view;
    }

    private boolean relay(TokenStream source) throws IOException {
      if (!source.incrementToken()) {
        return false;
      }
      clearAttributes();
      OffsetAttribute offsets = source.getAttribute(OffsetAttribute.class);
      posIncrAtt.setPositionIncrement(
          source.getAttribute(PositionIncrementAttribute.class).getPositionIncrement());
      offsetAtt.setOffset(offsets.startOffset(), offsets.endOffset());
      termAtt.setBytesRef(source.getAttribute(TermToBytesRefAttribute.class).getBytesRef());
      payloadAtt.setPayload(source.getAttribute(PayloadAttribute.class).getPayload());
      return true;
    }

    @Override
    public void end() throws IOException {
      super.end();
      if (again != null) {
        again.end();
      }
      posIncrAtt.setPositionIncrement(finalIncrement);
      offsetAtt.setOffset(finalOffset, finalOffset);
    }

    @Override
    public void close() throws IOException {
      TokenStream open = again;
      again = null;
      if (open != null) {
        open.close();
      }
    }
  }
}
