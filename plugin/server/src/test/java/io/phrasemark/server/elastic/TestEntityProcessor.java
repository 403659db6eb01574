package io.phrasemark.server.elastic;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.server.Loads;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;

public class TestEntityProcessor {
  private static EntityProcessor processor(Map<String, ?> more) {
    Map<String, Object> config =
        new HashMap<>(
            Map.of("field", "a.b", "labels_field", "a.bc", "entries", List.of("salt", 747)));
    config.putAll(more);

    return new EntityProcessor(
        config, new DictionaryAccess(Path.of("config"), name -> Loads.request(), () -> false));
  }

  private static Map<String, List<?>> process(EntityProcessor processor, Object value) {
    return processor.process(Map.of("a", Map.of("b", value)), Map.of(), Budget.UNLIMITED);
  }

  private static void assertRefused(String words, ThrowingRunnable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message, message.contains(words));
  }

  @Test
  public void readsWhatATextFieldWouldIndex() {
    EntityProcessor processor = processor(Map.of());
    assertEquals(
        Map.of("a.bc", List.of("747", "salt")),
        process(processor, List.of(747, List.of(true, "Salt"))));
    assertRefused("not text", () -> process(processor, Map.of("x", "salt")));
  }

  @Test
  public void aLabelWithTwoTypesGivesBoth() {
    List<String> entries = List.of("Boston\tBoston\tUS", "Boston\tBoston\tGB");
    Map<String, List<?>> written =
        process(
            processor(Map.of("entries", entries, "types_field", "t", "hits_field", "h")), "Boston");
    assertEquals(List.of("Boston"), written.get("a.bc"));
    assertEquals(List.of("US", "GB"), written.get("t"));
    assertEquals(2, written.get("h").size());
  }

  @Test
  public void tooManyHitsFailTheDocument() {
    EntityProcessor processor = processor(Map.of("max_hits", 2));
    assertEquals(Map.of("a.bc", List.of("salt")), process(processor, "salt salt"));
    assertRefused("more than 2 hits; raise [max_hits]", () -> process(processor, "salt salt salt"));
  }

  @Test
  public void noTargetOverwritesTheTextOrAnother() {
    for (String target : List.of("a", "a.b", "a.b.c", "a.bc", "_source.a.b")) {
      assertRefused("overwrite", () -> processor(Map.of("types_field", target)));
    }
  }

  @Test
  public void everyListedFieldIsCheckedAndProtected() {
    List<String> fields = List.of("title", "body");
    assertRefused("overwrite", () -> processor(Map.of("field", fields, "types_field", "body")));
    assertRefused("set field", () -> processor(Map.of("field", List.of())));
    assertRefused("set field", () -> processor(Map.of("field", List.of("title", ""))));
    assertRefused(
        "[body] is missing",
        () ->
            processor(Map.of("field", fields))
                .process(Map.of("title", "salt"), Map.of(), Budget.UNLIMITED));
  }

  @Test
  public void pathsReachWhatTheServerWouldIndex() {
    Map<String, ?> source =
        Map.of(
            "a", List.of(Map.of("b", List.of("x", "y")), Map.of(), List.of(Map.of("b", "z"))),
            "c.d", Map.of("e", "dotted"),
            "c", Map.of("d.e", "mixed"),
            "empty", List.of());
    assertEquals(Arrays.asList("x", "y", null, "z"), values("a.b", source));
    assertEquals(List.of("y"), values("_source.a.0.b.1", source));
    assertEquals(List.of("mixed", "dotted"), values("c.d.e", source));
    assertEquals(List.of(), values("empty.b", source));
    assertEquals(List.of("looped"), values("_ingest._value", source));
    for (String missing : List.of("a.c", "a.3.b", "a.b.c", "c.d.e.f", "z")) {
      assertNull(missing, values(missing, source));
    }
  }

  private static List<Object> values(String path, Map<String, ?> source) {
    return new FieldPath(path).values(source, Map.of("_value", "looped"));
  }

  @Test
  public void optionsAreText() {
    assertRefused("entries takes text", () -> processor(Map.of("entries", Map.of("salt", "NACL"))));
  }
}
