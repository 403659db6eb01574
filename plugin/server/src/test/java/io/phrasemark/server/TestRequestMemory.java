package io.phrasemark.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.RequestMemory;
import org.junit.Test;

public class TestRequestMemory {
  private final CountedMemory node = new CountedMemory(1 << 20);

  @Test
  public void aFullNodeRefusesLargeRequestsAndServesSmallOnes() {
    try (RequestMemory first = new RequestMemory(node);
        RequestMemory small = new RequestMemory(node);
        RequestMemory large = new RequestMemory(node)) {
      first.accept(1 << 20);
      small.accept(1000);
      assertThrows(IllegalStateException.class, () -> large.accept(100_000));
      assertEquals(1 << 20, node.used);
    }
    assertEquals(0, node.used);
  }

  @Test
  public void aRequestThatCanNeverFitIsToldTheSetting() {
    try (RequestMemory memory = new RequestMemory(node)) {
      memory.accept(600_000);
      RefusedChangeException refusal =
          assertThrows(RefusedChangeException.class, () -> memory.accept(600_000));
      assertEquals(400, refusal.reason().status());
      assertTrue(refusal.getMessage(), refusal.getMessage().contains("[the.setting]"));
    }
    assertEquals(0, node.used);
  }
}
