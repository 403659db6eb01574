package io.phrasemark.server.elastic.cluster;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Test;

public class TestMappedField {
  private static List<MappedField> below(String type) {
    Map<String, ?> text = Map.of("text", Map.of("type", "text", "analyzer", "tagged"));
    return MappedField.allOf(
        Map.of("properties", Map.of("notes", Map.of("type", type, "properties", text))));
  }

  private static List<MappedField> field(boolean searchable, String... nestedPaths) {
    return List.of(
        new MappedField(
            "notes.text", "notes.text", "tagged", searchable, List.of(nestedPaths), null));
  }

  @Test
  public void fieldsBelowAnyObjectAreFoundButOnlyKnownObjectsAreSearched() {
    assertEquals(field(true), below("object"));
    assertEquals(field(true), below("passthrough"));
    assertEquals(field(true, "notes"), below("nested"));
    assertEquals(field(false), below("of_a_later_release"));
  }
}
