package io.phrasemark.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PassageSelector;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.field.Budget;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.PhraseQuery;
import org.junit.Test;

public class TestRequestBudget {
  private static final long MB = 1 << 20;

  private final CountedMemory node = new CountedMemory(100 * MB);

  @Test
  public void workIsFreedWithItsFieldAndTheRestWithTheRequest() {
    try (RequestBudget budget = node.newBudget()) {
      for (int field = 0; field < 10; field++) {
        try (RequestBudget.Work work = budget.startWork()) {
          work.reserve(50 * MB);
          work.retain(MB);
        }
      }
      budget.addOutput(MB);
      assertEquals(11, node.used / MB);
    }
    assertEquals(0, node.used);
  }

  @Test
  public void aRefusalNamesTheSettingAndLeavesNothingCounted() {
    try (RequestBudget budget = node.newBudget();
        RequestBudget.Work work = budget.startWork()) {
      work.reserve(70 * MB);
      String message =
          assertThrows(IllegalArgumentException.class, () -> work.reserve(6 * MB)).getMessage();
      assertTrue(message, message.contains("75 MB") && message.contains("[the.setting]"));
    }
    assertEquals(0, node.used);
  }

  @Test
  public void largeRequestsLeaveRoomForSmallOnes() {
    try (RequestBudget first = node.newBudget();
        RequestBudget second = node.newBudget();
        RequestBudget small = node.newBudget()) {
      first.addOutput(70 * MB);
      second.addOutput(17 * MB);
      assertThrows(IllegalStateException.class, () -> second.addOutput(MB));
      small.addOutput(MB);
    }
    assertEquals(0, node.used);
  }

  @Test
  public void shardsShareOneLimitOnOutput() {
    AtomicLong output = new AtomicLong();
    try (RequestBudget shard = new RequestBudget(node, () -> false, output, 1)) {
      shard.addOutput(50 * MB);
    }
    try (RequestBudget shard = new RequestBudget(node, () -> false, output, 1)) {
      assertThrows(IllegalArgumentException.class, () -> shard.addOutput(50 * MB));
    }
    try (RequestBudget tenth = new RequestBudget(node, () -> false, new AtomicLong(), 0.1)) {
      tenth.addOutput(7 * MB);
      assertThrows(IllegalArgumentException.class, () -> tenth.addOutput(MB));
    }
  }

  @Test
  public void everyStepStopsForMemoryOrTime() {
    String text = "a ".repeat(200_000);
    try (Analyzer analyzer = new StandardAnalyzer()) {
      for (PhrasemarkHighlighter highlighter :
          List.of(
              PhrasemarkHighlighter.builder().patterns(List.of("a")).build(),
              PhrasemarkHighlighter.of(new PhraseQuery("f", "a", "a"), analyzer),
              PhrasemarkHighlighter.of(new PhraseQuery(2, "f", "a", "a"), analyzer))) {
        FieldHits hits = highlighter.hits("f", text);
        for (Consumer<Budget> step :
            List.<Consumer<Budget>>of(
                work -> highlighter.hits("f", List.of(text), null, work),
                work -> PassageSelector.builder().build().select(hits, work),
                work -> Markup.html().format(hits.passage(0), work),
                work -> HitData.json(hits, work))) {
          RequestBudget poor = new CountedMemory(4 * MB).newBudget();
          assertThrows(IllegalArgumentException.class, () -> step.accept(poor.startWork()));
          RequestBudget late =
              new RequestBudget(new CountedMemory(1000 * MB), () -> true, new AtomicLong(), 1);
          assertThrows(RequestBudget.OutOfTimeException.class, () -> step.accept(late.startWork()));
        }
      }
    }
  }
}
