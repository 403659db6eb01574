package io.phrasemark.elasticsearch;

import io.phrasemark.server.NodeMemory;
import java.util.function.Supplier;
import org.elasticsearch.common.breaker.CircuitBreaker;

/**
 * Memory that one of the server's circuit breakers counts.
 *
 * @param use what the breaker's error says the memory was for
 * @param fallback the limit of one request while the breaker is switched off
 */
record BreakerMemory(Supplier<CircuitBreaker> breaker, String setting, String use, long fallback)
    implements NodeMemory {

  @Override
  public long limit() {
    return breaker.get().getLimit() > 0 ? breaker.get().getLimit() : fallback;
  }

  @Override
  public void acquire(long bytes) {
    breaker.get().addEstimateBytesAndMaybeBreak(bytes, use + ", within " + setting);
  }

  @Override
  public void release(long bytes) {
    breaker.get().addWithoutBreaking(-bytes);
  }
}
