package io.phrasemark.server.elastic.cluster;

import io.phrasemark.server.stored.StoredDictionary;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes up for what restoring a snapshot's global state does to the dictionaries, which the master
 * knows by a change that is not its own. Documents may carry the tags of the discarded versions, so
 * the restored entries get a new number and no history. One that went while in use is put back.
 */
final class Restores {
  /** The version that is to replace a restored form, or to come back if that is null. */
  private static final class Amendment {
    final byte @Nullable [] restored;
    final StoredDictionary next;

    Amendment(byte @Nullable [] restored, StoredDictionary next) {
      this.restored = restored;
      this.next = next;
    }
  }

  private final Cluster cluster;
  private final Map<String, Amendment> pending = new ConcurrentHashMap<>();
  private volatile byte @Nullable [] committing;

  Restores(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Commits a change of ours. They come one at a time. */
  void commit(String name, byte @Nullable [] before, byte @Nullable [] after) {
    committing = after;
    try {
      cluster.commit(name, before, after);
    } finally {
      committing = null;
    }
  }

  /** Looks at one step of the cluster state, and returns whether there is something to amend. */
  boolean notice(Map<String, byte[]> before, Map<String, byte[]> after) {
    before.forEach(
        (name, form) -> {
          byte[] now = after.get(name);
          try {
            if (now == null && !cluster.users(name).isEmpty()) {
              pending.put(name, new Amendment(null, amended(name, form)));
            } else if (now != null
                && !Arrays.equals(now, form)
                && !Arrays.equals(now, committing)) {
              String id = UUID.randomUUID().toString();
              StoredDictionary next =
                  StoredDictionary.decode(now).following(amended(name, form), id);
              pending.put(name, new Amendment(now, next));
            }
          } catch (IllegalArgumentException e) {
            // A form that cannot be read is kept as it is, and refused wherever it is used.
            pending.remove(name);
          }
        });
    return !pending.isEmpty();
  }

  /** Reads a form as it will be once it is amended, if it is to be. */
  StoredDictionary amended(String name, byte[] form) {
    Amendment amendment = pending.get(name);
    return amendment != null && Arrays.equals(amendment.restored, form)
        ? amendment.next
        : StoredDictionary.decode(form);
  }

  /** Stores the amendments. It counts as a change, and must come before any other. */
  void amend() {
    pending.forEach(
        (name, amendment) -> {
          if (Arrays.equals(amendment.restored, cluster.stored().get(name))) {
            commit(name, amendment.restored, amendment.next.encode());
          }
          pending.remove(name, amendment);
        });
  }
}
