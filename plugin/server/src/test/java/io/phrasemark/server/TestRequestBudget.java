package io.phrasemark.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PassageSelector;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.FieldRules;
import io.phrasemark.internal.query.GivenNames;
import io.phrasemark.internal.query.HitSource;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;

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
  public void everyStepStopsForMemoryOrTime() throws IOException {
    try (Analyzer analyzer = new StandardAnalyzer()) {
      PhraseMatcher letter =
          PhraseMatcher.builder(PhraseDictionary.builder().add("a", "a").build()).build();
      for (HitSource source :
          List.of(
              new CharacterHitSource(letter.compiled(), Overlaps.ALL),
              source(new PhraseQuery("f", "a", "a"), analyzer),
              source(new PhraseQuery(2, "f", "a", "a"), analyzer))) {
        Swapped budget = new Swapped();
        FieldText text =
            new FieldText("f", List.of("a ".repeat(200_000)), FieldText.UNLIMITED, null, budget);
        FieldHits hits = FieldHits.find(text, List.of(source), 100_000);
        for (ThrowingRunnable step :
            List.<ThrowingRunnable>of(
                () -> FieldHits.find(text, List.of(source), 100_000),
                () -> PassageSelector.builder().build().select(hits),
                () -> Markup.html().format(hits.passage(0)),
                () -> HitData.of(hits, false, budget).json())) {
          budget.current = new CountedMemory(4 * MB).newBudget().startWork();
          assertThrows(IllegalArgumentException.class, step);
          budget.current =
              new RequestBudget(new CountedMemory(1000 * MB), () -> true, new AtomicLong(), 1)
                  .startWork();
          assertThrows(RequestBudget.OutOfTimeException.class, step);
        }
      }
    }
  }

  private static HitSource source(Query query, Analyzer analyzer) {
    FieldRules rules = new FieldRules(String::equals, field -> List.of(), FieldRules.Trimmer.NONE);
    return new QueryHitSource(query, GivenNames.ofPlaces(List.of()), part -> part, analyzer, rules);
  }

  /** Lets each step meet another budget than the hits were found within. */
  private static final class Swapped implements Budget {
    Budget current = Budget.UNLIMITED;

    @Override
    public void reserve(long bytes) {
      current.reserve(bytes);
    }

    @Override
    public void retain(long bytes) {
      current.retain(bytes);
    }

    @Override
    public void checkTime() {
      current.checkTime();
    }
  }
}
