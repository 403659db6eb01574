package io.phrasemark.internal.field;

/**
 * What a host allows for finding and showing the hits in one field of one document. Each method
 * ends the work by throwing. Memory is asked for before it is allocated, and the host takes it back
 * itself, so no path here can forget to.
 */
public interface Budget {
  /** Allows everything. */
  Budget UNLIMITED =
      new Budget() {
        @Override
        public void reserve(long bytes) {}

        @Override
        public void retain(long bytes) {}

        @Override
        public void checkTime() {}
      };

  /** Asks for memory until the field is done. This is cheap enough to call for each hit. */
  void reserve(long bytes);

  /** Asks for memory until the whole request is done. */
  void retain(long bytes);

  /** Asks whether the request may still run. */
  void checkTime();
}
