package io.phrasemark.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.Test;

public class TestHitEntities {
  private static final PhraseDictionary TOWNS =
      PhraseDictionary.builder()
          .add("New York", "nyc")
          .add("Gotham", "nyc")
          .add("Lyon", "lyon")
          .name("lyon", "\"Lyon\" <b>")
          .parent("nyc", "ny")
          .parent("ny", "us")
          .attribute("nyc", "country", "US")
          .attribute("lyon", "country", "FR")
          .attribute("nyc", "a\"b", "c")
          .build();

  private static final String GOTHAM =
      """
      {"value":0,"start":0,"end":6,"text":"Gotham","label":"nyc","type":"PHRASE",\
      "name":"New York","broader":["ny","us"],"attributes":{"country":"US","a\\"b":"c"}}""";

  private static EntryFinder finder(PhraseDictionary dictionary) {
    return new CharacterHitSource(
        PhraseMatcher.builder(dictionary).build().compiled(), Overlaps.ALL);
  }

  private static Map<String, List<?>> fill(
      Map<String, String> options, PhraseDictionary dictionary, String text, Budget budget) {
    return new EntityTargets(Options.camelCase(options), EntityTargets.HitForm.JSON)
        .fill(
            List.of(new EntityTargets.Source("f", List.of(text), List.of(finder(dictionary)))),
            field -> List.of(),
            budget);
  }

  private static FieldHits find(String text, PhraseDictionary... dictionaries) throws IOException {
    return FieldHits.find(
        new FieldText("f", List.of(text), FieldText.UNLIMITED, null, Budget.UNLIMITED),
        Stream.of(dictionaries).map(TestHitEntities::finder).toList(),
        10_000);
  }

  @Test
  public void processorsWriteNamesAncestorsAndAttributes() {
    assertEquals(
        Map.of(
            "n",
            List.of("New York", "\"Lyon\" <b>"),
            "w",
            List.of("nyc", "ny", "us", "lyon"),
            "country",
            List.of("US", "FR"),
            "ab",
            List.of("c"),
            "none",
            List.of()),
        fill(
            Map.of(
                "namesField", "n", "withinField", "w", "attributeFields", "country, a\"b=ab, none"),
            TOWNS,
            "Gotham, Lyon and New York",
            Budget.UNLIMITED));
  }

  @Test
  public void hitsHaveEntitiesOnlyIfAsked() throws IOException {
    assertEquals(
        List.of(GOTHAM),
        fill(Map.of("hitsField", "h", "entities", "true"), TOWNS, "Gotham", Budget.UNLIMITED)
            .get("h"));
    FieldHits hits = find("Gotham", TOWNS);
    HitData data = HitData.of(hits, true, Budget.UNLIMITED);
    assertEquals("{\"hits\":[" + GOTHAM + "],\"truncated\":false}", data.json());
    assertEquals("[" + GOTHAM + "]", HitData.json(data.maps()));
    assertFalse(HitData.of(hits, false, Budget.UNLIMITED).json().contains("broader"));
  }

  @Test
  public void eachHitHasTheEntityOfItsOwnDictionary() throws IOException {
    FieldHits hits =
        find(
            "Gotham, Oslo",
            TOWNS,
            PhraseDictionary.builder().add("Oslo", "o").name("o", "Christiania").build());
    List<String> names = new ArrayList<>();
    for (Hit hit : hits.hits()) {
      names.add(Objects.requireNonNull(hits.entity(hit)).name());
    }
    assertEquals(List.of("New York", "Christiania"), names);
  }

  @Test
  public void optionsWithoutMeaningAreRefused() {
    for (Map<String, String> options :
        List.of(Map.of("entities", "true", "namesField", "n"), Map.of("attributeFields", "a="))) {
      assertThrows(
          IllegalArgumentException.class, () -> fill(options, TOWNS, "", Budget.UNLIMITED));
    }
  }

  @Test
  public void largeEntitiesCountAgainstTheBudgets() throws IOException {
    PhraseDictionary large =
        PhraseDictionary.builder().add("a").attribute("a", "long", "x".repeat(30_000)).build();
    String text = "a ".repeat(200);
    FieldHits hits = find(text, large);
    try (IndexingBudget indexing = new IndexingBudget(new CountedMemory(4 << 20))) {
      indexing.spend(budget -> fill(Map.of("hitsField", "h"), large, text, budget));
      assertThrows(
          IllegalArgumentException.class,
          () ->
              indexing.spend(
                  budget ->
                      fill(Map.of("hitsField", "h", "entities", "true"), large, text, budget)));
    }
    try (RequestBudget.Work work = new CountedMemory(4 << 20).newBudget().startWork()) {
      assertTrue(HitData.of(hits, true, work).bytesOfMaps() > 200 * 60_000);
      assertTrue(HitData.of(hits, false, work).json().endsWith("false}"));
      assertThrows(IllegalArgumentException.class, HitData.of(hits, true, work)::json);
    }
  }
}
