package io.phrasemark.dictionary;

import io.phrasemark.dictionary.PhraseDictionary.Builder;
import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.EntryCollector;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.PhraseMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The table of entities, against plain maps. */
public class TestEntities extends LuceneTestCase {
  private static Builder towns() {
    return PhraseDictionary.builder()
        .add("Paris", "p2", "CITY")
        .add("Paris, TX", "p2", "SEAT")
        .add("Texas", "tx")
        .parent("p2", "tx")
        .parent("tx", "us")
        .weight("p2", 25_000)
        .attribute("p2", "zip", "75460")
        .name("us", "America");
  }

  public void testAnEntityHasAllItsData() {
    PhraseDictionary towns = towns().build();
    assertEquals(
        new Entity(
            "p2",
            "Paris",
            List.of("CITY", "SEAT"),
            List.of("tx"),
            List.of("tx", "us"),
            25_000,
            Map.of("zip", "75460")),
        towns.entity("p2"));
    assertEquals(
        new Entity("us", "America", List.of(), List.of(), List.of(), 0, Map.of()),
        towns.entity("us"));
    assertNull(towns.entity("fr"));
    assertNull(towns.entity(""));
    Entities entities = towns.entries().entities();

    assertTrue(entities.hasType("SEAT"));
    assertFalse(entities.hasType("RIVER"));
  }

  public void testAPrefixReachesTheParents() {
    Entries built =
        PhraseDictionary.builder().prefix("g:").add("Ely", "e").parent("e", "uk").build().entries();
    Entries viewed =
        PhraseDictionary.builder()
            .add("Ely", "e")
            .parent("e", "uk")
            .build()
            .entries()
            .withPrefix("g:");
    assertEquals(built, viewed);
    for (Entries entries :
        List.of(built, viewed, viewed.followedBy(Entries.NONE), Entries.NONE.followedBy(viewed))) {
      assertEquals(List.of("g:uk"), entries.entities().broader(0));
      assertEquals("Ely", entries.entities().name("g:e"));
      assertTrue(entries.entities().hasLabel("g:uk"));
      assertFalse(entries.entities().hasLabel("uk"));
    }
  }

  public void testDataIsPartOfEquality() {
    assertEquals(towns().build(), towns().build());
    assertEquals(towns().build().hashCode(), towns().build().hashCode());
    for (Builder other :
        List.of(
            towns().name("tx", "TX"),
            towns().weight("tx", 1),
            towns().parent("p2", "us"),
            towns().attribute("us", "a", "b"))) {
      assertNotEquals(towns().build(), other.build());
      assertNotEquals(other.build(), towns().build());
    }
  }

  public void testTheFirstOfRowsThatDisagreeWins() {
    List<Problem> warnings = new ArrayList<>();
    EntryCollector rows = new EntryCollector();
    rows.onDisagreement(warnings::add);
    EntityData first = new EntityData("a", "A", List.of(), 1, Map.of("k", "v"));
    rows.describe(first, "d", 1);
    rows.describe(first, "d", 2);
    rows.describe(new EntityData("a", "B", List.of(), 2, Map.of("k", "w")), "d", 3);
    assertEquals(List.of(3, 3, 3), warnings.stream().map(Problem::line).toList());
    assertEquals(List.of(first), rows.entries(List.of()).entities().data().toList());
  }

  public void testACycleIsListed() {
    Builder cyclic = towns().lenient(true).parent("us", "earth").parent("earth", "tx");
    String message = expectThrows(DictionaryException.class, cyclic::build).getMessage();
    assertTrue(message, message.contains("cycle, tx > us > earth > tx"));
  }

  public void testAncestorsAreLimited() {
    Builder chain = PhraseDictionary.builder().add("leaf", "0");
    for (int i = 0; i < 1000; i++) {
      // Two ways up at each step: the paths are countless, and the ancestors are not.
      chain.parent("" + i, "" + (i + 1)).parent("" + i, "" + Math.min(i + 2, 1000));
    }
    assertEquals(1000, chain.build().entries().entities().broader(0).size());
    String message =
        expectThrows(DictionaryException.class, chain.parent("1000", "top")::build).getMessage();
    assertTrue(message, message.contains("limit of 1,000 ancestors"));
  }

  public void testTheIndexOfLabelsIsCountedOnceBuilt() {
    Builder builder = PhraseDictionary.builder();
    IntStream.range(0, 5000).forEach(i -> builder.add("p" + i, "l" + i));
    PhraseDictionary plain = builder.build();
    long before = plain.ramBytesUsed();
    assertEquals(List.of(), plain.entries().entities().broader(7));
    assertEquals(before, plain.ramBytesUsed());
    assertEquals("p7", plain.entries().entities().name(7));
    assertEquals(12 * 5000, plain.ramBytesUsed() - before, 100);
  }

  public void testGrowthCountsTheData() {
    long[] counted = {0};
    EntryCollector rows = new EntryCollector();
    rows.onGrowth(bytes -> counted[0] += bytes);
    for (int i = 0; i < 20_000; i++) {
      rows.describe(
          new EntityData("l" + i, "name " + i, List.of("p" + i / 9), i, Map.of("k", "v" + i)),
          "d",
          i);
    }
    assertTrue(counted[0] >= rows.entries(List.of()).ramBytesUsed());
  }

  /** Edits, with the compactions that they lead to, leave what a list of rows would say. */
  public void testRandomEdits() {
    List<List<String>> rows = new ArrayList<>();
    Map<String, Set<String>> parents = new HashMap<>();
    int labels = 2 + random().nextInt(random().nextBoolean() ? 20 : 1500);
    LiveDictionary<PhraseMatcher> live =
        PhraseMatcher.builder(randomRows(labels, labels, rows, parents)).buildLive();
    for (int step = 0; step < 20; step++) {
      Set<String> gone = new HashSet<>();
      rows.stream().filter(row -> random().nextInt(4) == 0).forEach(row -> gone.add(row.get(0)));
      rows.removeIf(row -> gone.contains(row.get(0)));
      live.update(gone, randomRows(random().nextInt(9), labels, rows, parents));
      for (int probe = 0; probe < 20; probe++) {
        String label = "L" + random().nextInt(labels);
        List<List<String>> own = rows.stream().filter(row -> row.get(1).equals(label)).toList();
        List<String> broader = new ArrayList<>(parents.getOrDefault(label, Set.of()));
        for (int i = 0; i < broader.size(); i++) {
          parents.getOrDefault(broader.get(i), Set.of()).stream()
              .filter(above -> !broader.contains(above))
              .forEach(broader::add);
        }
        Entities entities = live.get().dictionary().entries().entities();
        assertEquals(own.isEmpty() ? label : own.get(0).get(0), entities.name(label));
        assertEquals(
            own.stream().map(row -> row.get(2)).distinct().toList(), entities.types(label));
        assertEquals(broader, entities.broader(label));
      }
    }
  }

  private static PhraseDictionary randomRows(
      int count, int labels, List<List<String>> rows, Map<String, Set<String>> parents) {
    Builder builder = PhraseDictionary.builder();
    for (int i = 0; i < count; i++) {
      int label = random().nextInt(labels);
      List<String> row =
          List.of("p" + random().nextInt(9999), "L" + label, "T" + random().nextInt(3));
      rows.add(row);
      builder.add(row.get(0), row.get(1), row.get(2));
    }
    for (int i = random().nextBoolean() ? 0 : count; i > 0; i--) {
      int label = 1 + random().nextInt(labels - 1);
      String parent = "L" + random().nextInt(label);
      parents.computeIfAbsent("L" + label, unused -> new LinkedHashSet<>()).add(parent);
      builder.parent("L" + label, parent);
    }
    return builder.build();
  }
}
