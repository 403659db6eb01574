package io.phrasemark.server;

/** A node's memory that a test can watch. */
final class CountedMemory implements NodeMemory {
  private final long limit;
  long used;

  CountedMemory(long limit) {
    this.limit = limit;
  }

  RequestBudget newBudget() {
    return new RequestBudget(this);
  }

  @Override
  public long limit() {
    return limit;
  }

  @Override
  public String setting() {
    return "the.setting";
  }

  @Override
  public void acquire(long bytes) {
    if (used + bytes > limit) {
      throw new IllegalStateException("busy");
    }
    used += bytes;
  }

  @Override
  public void release(long bytes) {
    used -= bytes;
  }
}
