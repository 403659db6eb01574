package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.load.StoredDictionaries.Proposal;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.DictionaryChange;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import io.phrasemark.server.stored.SizeLimit;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks and stores a change. One that another node's overtakes is worked out anew on top of it.
 */
final class Changes {
  private static final int MAX_DICTIONARIES = 100;
  private static final int MAX_WAIT_SECONDS = 60;
  private static final int MAX_ATTEMPTS = 100;
  private static final String SIZE = "phrasemark.storedDictionaryMB";
  private static final long DEFAULT_BYTES = 16 << 20;

  /** A node makes one change at a time, which bounds the memory that they take. */
  private static final ReentrantLock TURN = new ReentrantLock(true);

  private Changes() {}

  static SizeLimit limit() {
    return new SizeLimit(NodeBudget.bytes(SIZE, DEFAULT_BYTES), SIZE);
  }

  static DictionaryChange apply(
      StoreFollower follower, String name, ChangeRequest request, ReservedMemory memory)
      throws IOException, InterruptedException {
    requireFit(follower.store().read(name, memory.beyond(request.ramBytesUsed())), request);
    if (!TURN.tryLock(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
      throw busy();
    }
    try {
      String id = null;
      for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        LongConsumer work = memory.beyond(request.ramBytesUsed());
        Store.Read earlier = follower.store().read(name, work);
        // Compiled dictionaries are cached by id, so a version on another base needs another. But
        // a write whose answer was lost may have succeeded, and is known by the id that it had.
        if (id == null || earlier == null || !earlier.dictionary().id().equals(id)) {
          id = UUID.randomUUID().toString();
        }
        DictionaryChange change = attempt(follower, name, earlier, request, id, work);
        if (change != null) {
          return change;
        }
      }
      throw busy();
    } finally {
      TURN.unlock();
    }
  }

  private static void requireFit(Store.@Nullable Read present, ChangeRequest request) {
    request.requireFit(present == null ? null : present.dictionary(), limit());
  }

  private static @Nullable DictionaryChange attempt(
      StoreFollower follower,
      String name,
      Store.@Nullable Read earlier,
      ChangeRequest request,
      String id,
      LongConsumer memory)
      throws IOException {
    Store store = follower.store();
    DictionaryChange change =
        request.applyTo(earlier == null ? null : earlier.dictionary(), id, limit(), memory);
    if (!change.makesVersion()) {
      return change;
    }
    if (earlier == null && store.names().size() >= MAX_DICTIONARIES) {
      throw new RefusedChangeException(
          Reason.TOO_LARGE,
          "a configset may hold %d stored dictionaries; delete one, or keep this one in a file"
              .formatted(MAX_DICTIONARIES));
    }
    try (Proposal proposal = follower.stored().prepare(name, change.dictionary())) {
      change.requireMatchable(proposal.unmatchable());
      if (!store.replace(earlier, change.dictionary())) {
        return null;
      }
      // While the proposal is open, what it compiled is at hand. The broadcast reports failures.
      follower.refreshWithPeers();
      return change;
    }
  }

  private static RefusedChangeException busy() {
    return new RefusedChangeException(
        Reason.BUSY, "too many changes of stored dictionaries are under way; try again");
  }
}
