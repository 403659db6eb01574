package io.phrasemark.server.elastic;

import java.io.IOException;

/** Names the part of an index or pipeline that is at fault, since one may define many. */
record Component(String kind, String name) {
  /** Reads options or loads a dictionary. */
  interface Step<T> {
    T run() throws IOException;
  }

  <T> T configure(Step<T> step) {
    try {
      return step.run();
    } catch (IllegalArgumentException e) {
      throw failure(String.valueOf(e.getMessage()).replaceFirst("^phrasemark: ", ""), e);
    } catch (IOException e) {
      throw failure("cannot read the dictionary: " + e, e);
    }
  }

  private IllegalArgumentException failure(String reason, Exception cause) {
    return new IllegalArgumentException(this + ": " + reason, cause);
  }

  @Override
  public String toString() {
    return "phrasemark " + kind + " [" + name + "]";
  }
}
