package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import io.phrasemark.server.NodeMemory;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;

/**
 * The memory that the highlighting and the processors on a Solr node share. Solr has no circuit
 * breaker that counts what a request allocates, so this keeps its own count.
 */
@InternalApi
public final class HitMemory implements NodeMemory {
  /** The system property for the limit, in megabytes. */
  private static final String SETTING = "phrasemark.highlightMemoryMB";

  private static final long MEGABYTE = 1024 * 1024;

  private static final AtomicLong USED = new AtomicLong();

  private final long limit;
  private final boolean mayBeBusy;

  /**
   * Reads the limit.
   *
   * @param mayBeBusy false for work that nobody can ask for again, which is counted but not put off
   */
  public HitMemory(boolean mayBeBusy) {
    this.mayBeBusy = mayBeBusy;
    String given = System.getProperty(SETTING);
    if (given != null && !given.matches("[1-9][0-9]{0,8}")) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR,
          "phrasemark: the system property %s must be a number of megabytes, not \"%s\""
              .formatted(SETTING, given));
    }
    limit = given == null ? NodeMemory.defaultLimit() : Long.parseLong(given) * MEGABYTE;
  }

  @Override
  public long limit() {
    return limit;
  }

  @Override
  public String setting() {
    return SETTING;
  }

  @Override
  public void acquire(long bytes) {
    if (USED.addAndGet(bytes) > limit && mayBeBusy) {
      USED.addAndGet(-bytes);
      throw new SolrException(
          ErrorCode.TOO_MANY_REQUESTS,
          "phrasemark: other requests are using the %s that [%s] allows for highlighting and processors; try again later"
              .formatted(RamUsageEstimator.humanReadableUnits(limit), SETTING));
    }
  }

  @Override
  public void release(long bytes) {
    USED.addAndGet(-bytes);
  }
}
