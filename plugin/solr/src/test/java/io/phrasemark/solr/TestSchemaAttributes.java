package io.phrasemark.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Map;
import java.util.Random;
import org.junit.Test;

public class TestSchemaAttributes {
  @Test
  public void testOnlyOptionsThatXmlWouldChangeAreEscaped() {
    assertEquals(
        Map.of("escaped.entries", "a\\tA\\nb\\\\n", "prefix", "\\t"),
        SchemaAttributes.escape(Map.of("entries", "a\tA\nb\\n", "prefix", "\\t")));
  }

  @Test
  public void testOtherBackslashesStay() {
    assertEquals(
        Map.of("entries", "a\\,b => c\n$1\\"),
        SchemaAttributes.unescape(Map.of("escaped.entries", "a\\,b => c\\n$1\\")));
  }

  @Test
  public void testAnyValueSurvivesRepeatedSaving() {
    String alphabet = "\\tn$ \t\n\r";
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      StringBuilder value = new StringBuilder();
      random.ints(6, 0, alphabet.length()).forEach(i -> value.append(alphabet.charAt(i)));
      Map<String, String> options = Map.of("entries", value.toString());
      Map<String, String> saved = SchemaAttributes.escape(SchemaAttributes.escape(options));
      saved.replaceAll((name, text) -> text.replaceAll("[\t\n\r]", " "));
      assertEquals(options, SchemaAttributes.unescape(saved));
    }
  }

  @Test
  public void testBothFormsAtOnceAreRefused() {
    Map<String, String> both = Map.of("entries", "a", "escaped.entries", "b");
    assertEquals(
        "give either 'entries' or 'escaped.entries', not both",
        assertThrows(IllegalArgumentException.class, () -> SchemaAttributes.escape(both))
            .getMessage());
  }
}
