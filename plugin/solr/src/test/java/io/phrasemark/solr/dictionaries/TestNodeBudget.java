package io.phrasemark.solr.dictionaries;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.After;
import org.junit.Test;

/** The system properties that set limits. */
public class TestNodeBudget {
  private static final String PROPERTY = "phrasemark.testMB";

  @After
  public void clearProperty() {
    System.clearProperty(PROPERTY);
  }

  @Test
  public void testNoValueSwitchesALimitOff() {
    assertEquals(7, NodeBudget.bytes(PROPERTY, 7));
    System.setProperty(PROPERTY, "3");
    assertEquals(3 << 20, NodeBudget.bytes(PROPERTY, 7));
    for (String value : List.of("-1", "0", "", "1g", "99999999999999999")) {
      System.setProperty(PROPERTY, value);
      Exception refusal =
          assertThrows(IllegalArgumentException.class, () -> NodeBudget.bytes(PROPERTY, 7));
      assertTrue(refusal.getMessage(), refusal.getMessage().contains(PROPERTY));
    }
  }
}
