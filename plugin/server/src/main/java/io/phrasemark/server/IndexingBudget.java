package io.phrasemark.server;

import io.phrasemark.internal.field.Budget;
import java.util.function.Function;

/**
 * The memory that processors add to the documents of one request. What a document retains counts
 * until the request is closed. What it reserves is needed again when the server indexes it, but for
 * one document at a time, so of that only the largest counts.
 *
 * <p>A document that is too large by itself is a bad request. One that only finds the node full, be
 * it of its own request's documents, may be sent again. Thread-safe.
 */
public final class IndexingBudget implements AutoCloseable {
  /** The node is asked for at least this much at a time. */
  private static final long STEP = 64 * 1024;

  private final NodeMemory node;
  private long retained;
  private long mostReserved;

  /** What the node has counted. */
  private long acquired;

  private boolean closed;

  /** Opens a budget. */
  public IndexingBudget(NodeMemory node) {
    this.node = node;
  }

  /** Processes a document. Nothing stays counted for one that fails, or once this is closed. */
  public synchronized <T> T spend(Function<Budget, T> processor) {
    Document document = new Document();
    try {
      T result = processor.apply(document);
      retained += document.ownRetained;
      mostReserved = Math.max(mostReserved, document.reserved);
      return result;
    } finally {
      releaseBeyond(closed ? 0 : retained + mostReserved + STEP);
    }
  }

  private void releaseBeyond(long bytes) {
    if (acquired > bytes) {
      node.release(acquired - bytes);
      acquired = bytes;
    }
  }

  /** Gives all memory back to the node. */
  @Override
  public synchronized void close() {
    closed = true;
    releaseBeyond(0);
  }

  private final class Document implements Budget {
    private final long limit = node.limitOfOne();
    private long ownRetained;
    private long reserved;

    @Override
    public void reserve(long bytes) {
      reserved += bytes;
      cover();
    }

    @Override
    public void retain(long bytes) {
      ownRetained += bytes;
      cover();
    }

    private void cover() {
      if (ownRetained + reserved > limit) {
        throw node.tooLarge(
            "processing this document",
            "split it, or do without a field of hits and without narrower");
      }
      long missing = retained + ownRetained + Math.max(mostReserved, reserved) - acquired;
      if (missing > 0) {
        node.acquireMore(missing + STEP, acquired);
        acquired += missing + STEP;
      }
    }

    /** Indexing has no time limit. */
    @Override
    public void checkTime() {}
  }
}
