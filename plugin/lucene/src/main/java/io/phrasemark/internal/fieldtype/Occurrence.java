package io.phrasemark.internal.fieldtype;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.spans.SpanCollector;
import org.apache.lucene.queries.spans.Spans;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One place of a term in a document, kept after its postings have moved on. */
record Occurrence(Term term, int position, Extent extent, int startOffset, int endOffset) {
  /** Reads a term's next place in the document that its spans are on, or null after the last. */
  static @Nullable Occurrence next(Spans spans, Extent extent) throws IOException {
    if (spans.nextStartPosition() == Spans.NO_MORE_POSITIONS) {
      return null;
    }
    class Reader implements SpanCollector {
      @Nullable Occurrence place;

      @Override
      public void collectLeaf(PostingsEnum postings, int position, Term term) throws IOException {
        place =
            new Occurrence(term, position, extent, postings.startOffset(), postings.endOffset());
      }

      @Override
      public void reset() {}
    }
    Reader reader = new Reader();
    spans.collect(reader);
    return reader.place;
  }

  int start() {
    return position - extent.before();
  }

  int end() {
    return position + extent.length();
  }

  /** Shows it to a collector, which reads the offsets from postings. */
  void collect(SpanCollector collector) throws IOException {
    collector.collectLeaf(new Postings(), position, term);
  }

  private final class Postings extends PostingsEnum {
    @Override
    public int startOffset() {
      return startOffset;
    }

    @Override
    public int endOffset() {
      return endOffset;
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return null;
    }

    @Override
    public int freq() {
      return 1;
    }

    @Override
    public int nextPosition() {
      return position;
    }

    @Override
    public int docID() {
      return -1;
    }

    @Override
    public int nextDoc() {
      return NO_MORE_DOCS;
    }

    @Override
    public int advance(int target) {
      return NO_MORE_DOCS;
    }

    @Override
    public long cost() {
      return 1;
    }
  }
}
