package io.phrasemark.server.load;

import io.phrasemark.server.load.Loaded.Footprint;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Decides whether a dictionary fits beside those that a node holds.
 *
 * <p>Loading takes more than the result keeps, so the order of loading matters, and a restart
 * changes it. A dictionary that was accepted before may therefore exceed the limit by half, and new
 * ones are admitted only while that suffices for any order.
 */
final class MemoryBudget {
  /** What the node's dictionaries take. */
  interface Holdings {
    List<Footprint> footprints();

    /** Returns whether a collection might free some of them. */
    boolean mayIncludeGarbage();
  }

  /** Larger loads take turns, so that only one's working memory is ever in the heap. */
  private static final long LARGE_BYTES = 1 << 20;

  private final ReentrantLock turn = new ReentrantLock(true);
  private final Holdings holdings;
  private final String setting;
  private final long defaultLimit;
  private volatile long limit;

  MemoryBudget(Holdings holdings, String setting, long defaultLimit) {
    this.holdings = holdings;
    this.setting = setting;
    this.defaultLimit = defaultLimit;
    this.limit = defaultLimit;
  }

  long limit() {
    return limit;
  }

  void setLimit(long bytes) {
    limit = bytes;
  }

  /** Fails unless a new dictionary of this size would fit now. It waits for no other load. */
  void require(long bytes) {
    require(bytes, bytes, false);
  }

  private void require(long bytes, long bytesToReport, boolean accepted) {
    // Lowering the limit must not keep an index from coming back after a restart.
    long allowed = accepted ? Math.max(limit, defaultLimit) : limit;
    long room = accepted ? allowed + allowed / 2 : allowed;
    if (bytes <= allowed && held(accepted) + bytes > room && holdings.mayIncludeGarbage()) {
      // Servers drop filters without closing them, so only the collector knows which are left.
      // The JDK does the same before it refuses a direct buffer.
      System.gc();
    }
    long held = held(accepted);
    if (bytes > allowed || held + bytes > room) {
      throw new OverBudgetException(bytes, bytesToReport, held, allowed, setting);
    }
  }

  private long held(boolean accepted) {
    List<Footprint> footprints = holdings.footprints();
    long workingBytes =
        footprints.stream().mapToLong(held -> held.peakBytes() - held.bytes()).max().orElse(0);
    long beyondAllowance =
        accepted ? 0 : Math.max(0, workingBytes - Math.max(limit, defaultLimit) / 2);
    return Footprint.total(footprints) + beyondAllowance;
  }

  /** The right to take memory for one load, on one thread. Close it once the result is held. */
  final class Reservation implements AutoCloseable {
    private final boolean accepted;
    private boolean hasTurn;

    Reservation(boolean accepted) {
      this.accepted = accepted;
    }

    /** Fails unless the load may take this much in all. */
    void growTo(long bytes) {
      growTo(bytes, bytes);
    }

    /** Does the same for a load that is known to need more in the end, which a refusal names. */
    void growTo(long bytes, long finalBytes) {
      if (bytes > LARGE_BYTES && !hasTurn) {
        turn.lock();
        hasTurn = true;
      }
      require(bytes, finalBytes, accepted);
    }

    /** Fails unless a compiled dictionary fits, of which the node may hold all or part already. */
    void requireRoomFor(Footprint footprint) {
      List<Footprint> all = new ArrayList<>(holdings.footprints());
      long before = Footprint.total(all);
      all.add(footprint);
      long more = Footprint.total(all) - before;
      if (more > 0) {
        require(more, more, accepted);
      }
    }

    @Override
    public void close() {
      if (hasTurn) {
        turn.unlock();
      }
    }
  }
}
