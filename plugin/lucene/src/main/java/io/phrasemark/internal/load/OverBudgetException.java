package io.phrasemark.internal.load;

/** A dictionary does not fit in the memory that a node allows for them. */
public final class OverBudgetException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final long neededBytes;

  OverBudgetException(long neededBytes, long heldBytes, long limitBytes, String setting) {
    super(
        "the dictionary needs about %s of heap to load, but this node's dictionaries may take %s together and already take %s; raise %s to at least %s if the heap has room, or use fewer entries"
            .formatted(
                size(neededBytes),
                size(limitBytes),
                size(heldBytes),
                setting,
                size(neededBytes + heldBytes)));
    this.neededBytes = neededBytes;
  }

  long neededBytes() {
    return neededBytes;
  }

  /** Rounds up, so that a limit which is set to the figure suffices. */
  private static String size(long bytes) {
    return bytes < 1 << 20 ? ((bytes + 1023) >> 10) + "kb" : ((bytes + (1 << 20) - 1) >> 20) + "mb";
  }
}
