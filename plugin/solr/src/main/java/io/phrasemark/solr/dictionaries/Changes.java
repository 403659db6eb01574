package io.phrasemark.solr.dictionaries;

import io.phrasemark.internal.load.StoredDictionaries.Proposal;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.DictionaryChange;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import io.phrasemark.server.stored.SizeLimit;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Checks and stores a change. One that another node's overtakes is worked out anew on top of it.
 */
final class Changes {
  private static final int MAX_DICTIONARIES = 100;
  private static final int MAX_WAIT_SECONDS = 60;
  private static final int MAX_ATTEMPTS = 100;
  private static final String SIZE = "phrasemark.storedDictionaryMB";
  private static final int DEFAULT_MEGABYTES = 16;

  /** A node makes one change at a time, which bounds the memory that they take. */
  private static final ReentrantLock TURN = new ReentrantLock(true);

  private Changes() {}

  static SizeLimit limit() {
    return new SizeLimit(NodeBudget.megabytes(SIZE, DEFAULT_MEGABYTES), SIZE);
  }

  static DictionaryChange apply(StoreFollower follower, String name, ChangeRequest request)
      throws IOException, InterruptedException {
    if (!TURN.tryLock(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
      throw busy();
    }
    try {
      String id = null;
      for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        Store.Read earlier = follower.store().read(name);
        // Compiled dictionaries are cached by id, so a version on another base needs another. But
        // a write whose answer was lost may have succeeded, and is known by the id that it had.
        if (id == null || earlier == null || !earlier.dictionary().id().equals(id)) {
          id = UUID.randomUUID().toString();
        }
        DictionaryChange change = attempt(follower, name, earlier, request, id);
        if (change != null) {
          return change;
        }
      }
      throw busy();
    } finally {
      TURN.unlock();
    }
  }

  private static @Nullable DictionaryChange attempt(
      StoreFollower follower,
      String name,
      Store.@Nullable Read earlier,
      ChangeRequest request,
      String id)
      throws IOException {
    Store store = follower.store();
    DictionaryChange change =
        request.applyTo(earlier == null ? null : earlier.dictionary(), id, limit(), bytes -> {});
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
