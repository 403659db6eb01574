package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

public class TestCountingPrograms {
  @Test
  public void oneAnalyzerSeesEachChangeToTheBlockList() throws Exception {
    assertEquals(
        List.of("[BLOCKED, act, now]", "[BLOCKED, BLOCKED]", "[Free, money, BLOCKED]"),
        Programs.run(LiveBlockList::main));
  }

  @Test
  public void countingPrintsWhatItsCommentsSay() throws Exception {
    assertEquals(
        List.of("false", "[0, 8]", "3 he", "2 hello", "2", "he", "1", "hhhh"),
        Programs.run(Counting::main));
  }
}
