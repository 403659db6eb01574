package io.phrasemark.server.load;

/** The filter or processor that holds a dictionary. Servers close neither, so it is asked. */
public interface DictionaryUser {
  /** Whether a user is part of what the server runs. */
  enum State {
    /** Made for one request, or not yet accepted. It counts against the budget until collected. */
    TRANSIENT,
    /** In service. It is listed in stats, and has a say in changes of stored dictionaries. */
    ACTIVE,
    /** Out of service for good. It no longer counts. */
    RETIRED
  }

  /** Returns what to call the user in stats and messages. */
  String name();

  /** Returns the state as of now, without waiting for anything. */
  default State state() {
    return State.ACTIVE;
  }

  /** Returns whether it may have dictionaries that it no longer needs, while still in service. */
  default boolean mayHaveDroppedSome() {
    return false;
  }
}
