package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import java.io.Closeable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;

/**
 * One request's share of the memory for a node's uploads and downloads of stored dictionaries. Solr
 * has no breaker that counts it. The share grows to the most that the request holds at one time,
 * and is given back once the answer is written.
 */
final class ReservedMemory implements Closeable {
  /** The system property for the limit, in megabytes. */
  private static final String SETTING = "phrasemark.requestMemoryMB";

  private static final AtomicLong USED = new AtomicLong();

  private final long limit = NodeBudget.bytes(SETTING, Runtime.getRuntime().maxMemory() / 2);
  private long held;

  private ReservedMemory() {}

  /** Returns the share of the request that this thread serves. */
  static ReservedMemory of(SolrQueryRequest request) {
    if (request.getContext().get(ReservedMemory.class) instanceof ReservedMemory begun) {
      return begun;
    }
    ReservedMemory memory = new ReservedMemory();
    request.getContext().put(ReservedMemory.class, memory);
    CloseHooks.add(SolrRequestInfo.getRequestInfo(), memory);
    return memory;
  }

  /** Grows to an estimate, but leaves room for small requests. An idle node never refuses this. */
  void expect(long bytes) {
    require(Math.min(bytes, limit - limit / 8));
  }

  /** Returns what counts the allocations of a piece of work, on top of what is held throughout. */
  LongConsumer beyond(long base) {
    AtomicLong total = new AtomicLong(base);
    return bytes -> require(total.addAndGet(bytes));
  }

  /** Grows to what the request is about to hold in all, or refuses it. */
  void require(long bytes) {
    if (bytes <= held) {
      return;
    }
    if (bytes > limit) {
      throw refusal(
          Reason.TOO_LARGE,
          "this request needs more than the %s that [%s] allows; keep so large a dictionary in a file, and name that with the option dictionary");
    }
    long more = bytes - held;
    if (USED.getAndUpdate(used -> used + more > limit ? used : used + more) + more > limit) {
      throw refusal(
          Reason.BUSY,
          "other requests are using the %s that [%s] allows for sending stored dictionaries; try again later");
    }
    held = bytes;
  }

  private RefusedChangeException refusal(Reason reason, String message) {
    return new RefusedChangeException(
        reason, message.formatted(RamUsageEstimator.humanReadableUnits(limit), SETTING));
  }

  @Override
  public void close() {
    USED.addAndGet(-held);
    held = 0;
  }
}
