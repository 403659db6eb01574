package io.phrasemark.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldOptions;
import io.phrasemark.internal.options.Options;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ClasspathResourceLoader;
import org.junit.Test;

public class TestTagRequest {
  private static final String PLACES = "New York City => NYC\nBig Apple => NYC\nYork => YORK";

  private final CountedMemory node = new CountedMemory(4 << 20);

  private Map<String, Object> answer(boolean byField, Map<String, String> given, String... texts)
      throws IOException {
    TagRequest request = TagRequest.read(Options.camelCase(given), List.of(texts));
    FieldOptions options = FieldOptions.read(Options.camelCase(Map.of("entries", PLACES)));
    Compiled compiled =
        options.source().load(new ClasspathResourceLoader(getClass()), EntryAnalyzer.NONE);
    try (RequestBudget budget = node.newBudget();
        FieldAnalysis field = byField ? new FieldAnalysis(options, null, () -> compiled) : null) {
      return request.answer(compiled, field, budget);
    }
  }

  private List<Object> labels(boolean byField, Map<String, String> given, String... texts)
      throws IOException {
    return ((List<?>) answer(byField, given, texts).get("hits"))
        .stream().<Object>map(hit -> ((Map<?, ?>) hit).get("label")).toList();
  }

  @Test
  public void hitsAreDataWithEntities() throws IOException {
    assertEquals(
        "{hits=[{value=1, start=4, end=13, text=Big Apple, label=NYC, type=PHRASE, name=New York City, broader=[], attributes={}}], truncated=false}",
        answer(false, Map.of(), "", "The Big Apple").toString());
  }

  @Test
  public void aQueryMatchesInAnyCaseAndOnlyItsOutermostNames() throws IOException {
    for (boolean byField : List.of(false, true)) {
      assertEquals(List.of("NYC", "YORK"), labels(byField, Map.of(), "New York City", "york"));
      assertEquals(
          List.of("NYC", "YORK"),
          labels(byField, Map.of("query", "true"), "york", "New York City").stream()
              .sorted()
              .toList());
      assertEquals(
          List.of("NYC", "YORK"),
          labels(byField, Map.of("query", "true", "overlaps", "all"), "new york city"));
      assertEquals(List.of(), labels(byField, Map.of(), "york"));
    }
  }

  @Test
  public void manyHitsAreCutOrRefusedAndLeaveNothingCounted() throws IOException {
    String text = "York ".repeat(20_000);
    assertEquals(true, answer(false, Map.of("maxHits", "3"), text).get("truncated"));
    String message =
        assertThrows(IllegalArgumentException.class, () -> answer(true, Map.of(), text))
            .getMessage();
    assertTrue(message, message.contains("[the.setting]"));
    assertEquals(0, node.used);
  }

  @Test
  public void aRequestNeedsATextAndNamesNoFile() {
    assertThrows(IllegalArgumentException.class, () -> answer(false, Map.of()));
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> TagRequest.rules(Options.camelCase(Map.of("exclude", "a.txt"))))
            .getMessage();
    assertTrue(message, message.contains("may not name the file a.txt"));
  }
}
