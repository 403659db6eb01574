package io.phrasemark.server.load;

/** A dictionary does not fit in the memory that a node allows for them. */
public final class OverBudgetException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final long refusedBytes;
  private final long neededBytes;

  OverBudgetException(
      long refusedBytes, long neededBytes, long heldBytes, long limitBytes, String setting) {
    super(
        "the dictionary needs about %s of heap to load, but this node's dictionaries may take %s together and already take %s; raise %s to at least %s if the heap has room, or use fewer entries"
            .formatted(
                size(neededBytes),
                size(limitBytes),
                size(heldBytes),
                setting,
                size(neededBytes + heldBytes)));
    this.refusedBytes = refusedBytes;
    this.neededBytes = neededBytes;
  }

  /** Returns what the load had asked for when it was stopped, and so needs at least. */
  long refusedBytes() {
    return refusedBytes;
  }

  /** Returns what the whole load needs, which is a guess if it was stopped while reading. */
  long neededBytes() {
    return neededBytes;
  }

  /** Rounds up, so that a limit which is set to the figure suffices. */
  private static String size(long bytes) {
    return bytes < 1 << 20 ? ((bytes + 1023) >> 10) + "kb" : ((bytes + (1 << 20) - 1) >> 20) + "mb";
  }
}
