package io.phrasemark.internal.fieldtype;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.spans.SpanCollector;
import org.apache.lucene.queries.spans.Spans;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One place of a term in a document, kept after its postings have moved on. */
record Occurrence(Term term, int position, Extent extent, int startOffset, int endOffset) {
  /**
   * Reads the places of a term in the document that its spans are on, in the order of their starts.
   */
  static List<Occurrence> read(Spans spans, Extent extent) throws IOException {
    List<Occurrence> all = new ArrayList<>();
    SpanCollector reader =
        new SpanCollector() {
          @Override
          public void collectLeaf(PostingsEnum postings, int position, Term term)
              throws IOException {
            all.add(
                new Occurrence(
                    term, position, extent, postings.startOffset(), postings.endOffset()));
          }

          @Override
          public void reset() {}
        };
    while (spans.nextStartPosition() != Spans.NO_MORE_POSITIONS) {
      spans.collect(reader);
    }

    return all;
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
