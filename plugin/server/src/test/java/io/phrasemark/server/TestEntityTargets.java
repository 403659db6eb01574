package io.phrasemark.server;

import static org.junit.Assert.assertEquals;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.Test;

public class TestEntityTargets {
  private record Row(String phrase, String label, String type) {}

  private final Random random = new Random(24);

  private String letters(String alphabet, int most) {
    return random
        .ints(1 + random.nextInt(most), 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  @Test
  public void processorsAndHighlightersGiveEachSpanLabelAndTypeOnce() throws IOException {
    EntityTargets targets =
        new EntityTargets(
            Options.camelCase(Map.of("hitsField", "t")), EntityTargets.HitForm.OBJECT);
    for (int round = 0; round < 300; round++) {
      List<Row> rows = new ArrayList<>();
      List<EntryFinder> finders = new ArrayList<>();
      for (int filters = 1 + random.nextInt(2); filters > 0; filters--) {
        PhraseDictionary.Builder entries = PhraseDictionary.builder();
        for (int count = 1 + random.nextInt(12); count > 0; count--) {
          Row row = new Row(letters("ab", 2), letters("XY", 1), letters("TUV", 1));
          rows.add(row);
          entries.add(row.phrase(), row.label(), row.type());
        }
        PhraseMatcher matcher =
            PhraseMatcher.builder(entries.build()).match(MatchMode.SUBSTRING).build();
        finders.add(new CharacterHitSource(matcher.compiled(), Overlaps.ALL));
      }
      List<String> values = List.of(letters("abc", 8), letters("abc", 8));
      List<Map<String, Object>> expected = bruteForce(rows, values);

      List<EntityTargets.Source> read = List.of(new EntityTargets.Source("f", values, finders));
      assertEquals(expected, targets.fill(read, field -> List.of(), Budget.UNLIMITED).get("t"));
      FieldText text = new FieldText("f", values, FieldText.UNLIMITED, null, Budget.UNLIMITED);
      assertEquals(
          expected,
          HitData.of(FieldHits.find(text, finders, 1000), false, Budget.UNLIMITED).maps());
    }
  }

  private static List<Map<String, Object>> bruteForce(List<Row> rows, List<String> values) {
    List<Row> ordered =
        rows.stream()
            .distinct()
            .sorted(
                Comparator.comparing((Row row) -> -row.phrase().length()).thenComparing(Row::label))
            .toList();
    List<Map<String, Object>> hits = new ArrayList<>();
    for (int value = 0; value < values.size(); value++) {
      for (int start = 0; start < values.get(value).length(); start++) {
        for (Row row : ordered) {
          if (values.get(value).startsWith(row.phrase(), start)) {
            int end = start + row.phrase().length();
            hits.add(
                Map.of(
                    "value",
                    value,
                    "start",
                    start,
                    "end",
                    end,
                    "text",
                    row.phrase(),
                    "label",
                    row.label(),
                    "type",
                    row.type()));
          }
        }
      }
    }
    return hits;
  }
}
