package io.phrasemark.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class TestIndexingBudget {
  private static final long MB = 1 << 20;

  private final CountedMemory node = new CountedMemory(100 * MB);

  private static void spend(IndexingBudget budget, long retained, long reserved) {
    budget.spend(
        document -> {
          document.retain(retained * MB);
          document.reserve(reserved * MB);
          return document;
        });
  }

  @Test
  public void whatIsRetainedAddsUpAndOfTheRestOnlyTheLargestCounts() {
    try (IndexingBudget budget = new IndexingBudget(node)) {
      spend(budget, 1, 10);
      spend(budget, 2, 30);
      spend(budget, 3, 20);
      assertEquals(36, node.used / MB);
    }
    assertEquals(0, node.used);
  }

  @Test
  public void aDocumentIsTooLargeOnlyByItselfAndARefusedOneCostsNothing() {
    try (IndexingBudget budget = new IndexingBudget(node)) {
      spend(budget, 50, 0);
      assertThrows(IllegalArgumentException.class, () -> spend(budget, 10, 66));
      assertEquals(
          "busy",
          assertThrows(IllegalStateException.class, () -> spend(budget, 10, 30)).getMessage());
      assertEquals(50, node.used / MB);
      spend(budget, 30, 0);
    }
    assertEquals(0, node.used);
  }

  @Test
  public void aClosedBudgetStillLimitsButKeepsNothing() {
    IndexingBudget budget = new IndexingBudget(node);
    budget.close();
    spend(budget, 10, 10);
    assertEquals(0, node.used);
    assertThrows(IllegalArgumentException.class, () -> spend(budget, 76, 0));
  }

  private List<?> fill(String target, EntityTargets.HitForm form, String phrase, String text) {
    PhraseDictionary entries = PhraseDictionary.builder().add(phrase, "A").build();
    EntryFinder finder =
        new CharacterHitSource(PhraseMatcher.builder(entries).build().compiled(), Overlaps.ALL);
    // As with two filters that have the same entry.
    EntityTargets.Source source =
        new EntityTargets.Source("f", List.of(text), List.of(finder, finder));
    EntityTargets targets = new EntityTargets(Options.camelCase(Map.of(target, "t")), form);
    try (IndexingBudget budget = new IndexingBudget(node)) {
      return budget.spend(it -> targets.fill(List.of(source), field -> List.of(), it)).get("t");
    }
  }

  @Test
  public void manyOrLongHitsAreRefusedWhereTheirLabelsAreNot() {
    for (EntityTargets.HitForm form : EntityTargets.HitForm.values()) {
      assertEquals(1000, fill("hitsField", form, "a", "a ".repeat(1000)).size());
      for (Map.Entry<String, Integer> input :
          Map.of("a", 300_000, "a ".repeat(400).strip(), 20_000).entrySet()) {
        String text = "a ".repeat(input.getValue());
        assertEquals(List.of("A"), fill("labelsField", form, input.getKey(), text));
        String message =
            assertThrows(
                    IllegalArgumentException.class,
                    () -> fill("hitsField", form, input.getKey(), text))
                .getMessage();
        assertTrue(message, message.contains("75 MB") && message.contains("[the.setting]"));
      }
    }
    assertEquals(0, node.used);
  }
}
