package io.phrasemark.server.elastic;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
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
    return new EntityProcessor(config, Path.of("config"));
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
        processor.process(List.of(747, List.of(true, "Salt"))));
    assertRefused("not text", () -> processor.process(Map.of("x", "salt")));
  }

  @Test
  public void tooManyHitsFailTheDocument() {
    EntityProcessor processor = processor(Map.of("max_hits", 2));
    assertEquals(Map.of("a.bc", List.of("salt")), processor.process("salt salt"));
    assertRefused("more than 2 hits; raise [max_hits]", () -> processor.process("salt salt salt"));
  }

  @Test
  public void noTargetOverwritesTheTextOrAnother() {
    for (String target : List.of("a", "a.b", "a.b.c", "a.bc")) {
      assertRefused("overwrite", () -> processor(Map.of("types_field", target)));
    }
  }

  @Test
  public void optionsAreText() {
    assertRefused("entries takes text", () -> processor(Map.of("entries", Map.of("salt", "NACL"))));
  }
}
