package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.field.Budget;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.apache.lucene.util.UnicodeUtil;

/**
 * The memory and time of one request's highlighting on one shard. What is compiled and what is
 * returned count until the request is closed; hits and passages count until their field is done.
 * Thread-safe, since an aggregation may fetch documents on several threads.
 */
@InternalApi
public final class RequestBudget implements AutoCloseable {
  /** The node is asked for this much at a time. */
  private static final long STEP = 64 * 1024;

  private static final long NANOS_BETWEEN_TIME_CHECKS = 1_000_000;

  /** A fragment is held as a string, as bytes, and in a buffer that has grown by doubling. */
  private static final int COPIES_OF_OUTPUT = 4;

  private static final int BYTES_PER_FRAGMENT = 96;

  /** Thrown when the request's time is up, but the server still wants what there is. */
  public static final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private OutOfTimeException() {
      super("the request's time is up", null, false, false);
    }
  }

  private final NodeMemory node;
  private final BooleanSupplier outOfTime;
  private final AtomicLong requestOutput;
  private final double outputShare;

  /** What is in use here, which includes this shard's output. */
  private long used;

  private long output;

  /** What the request uses that the node has counted for somebody else. */
  private long shared;

  /** What the node has counted; never less than {@link #used}. */
  private long acquired;

  private boolean closed;

  /**
   * Opens a budget.
   *
   * @param outOfTime whether to stop and return what there is; it throws if nothing is wanted
   * @param requestOutput the bytes that all of the request's shards on this node have returned
   * @param outputShare the part of the request's limit that this shard's output may take
   */
  public RequestBudget(
      NodeMemory node, BooleanSupplier outOfTime, AtomicLong requestOutput, double outputShare) {
    assert outputShare > 0 && outputShare <= 1;
    this.node = node;
    this.outOfTime = outOfTime;
    this.requestOutput = requestOutput;
    this.outputShare = outputShare;
  }

  /** Opens a budget without a time limit. */
  public RequestBudget(NodeMemory node) {
    this(node, () -> false, new AtomicLong(), 1);
  }

  NodeMemory node() {
    return node;
  }

  synchronized long bytesUsed() {
    return used;
  }

  /** Counts memory that is shared with other requests against this one's limit. */
  synchronized void addShared(long bytes) {
    shared += bytes;
    take(0);
  }

  /** Starts a piece of work on the calling thread. */
  public Work startWork() {
    return new Work();
  }

  /** Counts fragments that the response will hold. */
  public void addOutput(List<String> fragments) {
    long bytes = 0;
    for (String fragment : fragments) {
      int encoded = UnicodeUtil.calcUTF16toUTF8Length(fragment, 0, fragment.length());
      bytes += BYTES_PER_FRAGMENT + (long) COPIES_OF_OUTPUT * encoded;
    }
    addOutput(bytes);
  }

  /** Counts memory that the response will hold. */
  public synchronized void addOutput(long bytes) {
    if (output + bytes > outputShare * node.limitOfOne()) {
      throw tooLarge();
    }
    take(bytes);
    output += bytes;
    requestOutput.addAndGet(bytes);
  }

  private synchronized void take(long bytes) {
    assert bytes >= 0 && !closed;
    if (used + bytes + shared + (requestOutput.get() - output) > node.limitOfOne()) {
      throw tooLarge();
    }
    if (used + bytes > acquired) {
      long more = used + bytes - acquired + STEP;
      node.acquireMore(more, acquired);
      acquired += more;
    }
    used += bytes;
  }

  private synchronized void giveBack(long bytes) {
    used -= bytes;
    long surplus = acquired - used - 4 * STEP;
    if (surplus > 0 && !closed) {
      node.release(surplus);
      acquired -= surplus;
    }
  }

  private IllegalArgumentException tooLarge() {
    return node.tooLarge(
        "highlighting or tagging this request",
        "ask for fewer documents, fields, patterns or hits");
  }

  /** Gives all memory back to the node. */
  @Override
  public synchronized void close() {
    closed = true;
    if (acquired > 0) {
      node.release(acquired);
      acquired = 0;
    }
  }

  /** The budget of one thread's work on one field. Closing it frees what it has reserved. */
  public final class Work implements Budget, AutoCloseable {
    private long taken;
    private long unspent;
    private long lastTimeCheck = System.nanoTime() - NANOS_BETWEEN_TIME_CHECKS;

    private Work() {}

    @Override
    public void reserve(long bytes) {
      if (bytes > unspent) {
        long more = bytes - unspent + STEP / 4;
        take(more);
        taken += more;
        unspent += more;
      }
      unspent -= bytes;
    }

    @Override
    public void retain(long bytes) {
      take(bytes);
    }

    /** Asks the server at most once a millisecond, since it may have to ask the system. */
    @Override
    public void checkTime() {
      long now = System.nanoTime();
      if (now - lastTimeCheck >= NANOS_BETWEEN_TIME_CHECKS) {
        lastTimeCheck = now;
        if (outOfTime.getAsBoolean()) {
          throw new OutOfTimeException();
        }
      }
    }

    @Override
    public void close() {
      giveBack(taken);
      taken = 0;
      unspent = 0;
    }
  }
}
