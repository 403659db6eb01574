package io.phrasemark.server;

import static org.junit.Assert.assertEquals;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.field.Budget;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Test;

public class TestHitData {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  @Test
  public void writesHitsAndTheFlag() {
    FieldHits hits =
        PhrasemarkHighlighter.builder()
            .patterns(List.of("b"))
            .maxHits(1)
            .build()
            .hits("f", List.of("a", "a B b"));
    assertEquals(
        """
        {"hits":[{"value":1,"start":2,"end":3,"text":"B","label":"b","type":"PHRASE"}],\
        "truncated":true}""",
        HitData.of(hits, false, Budget.UNLIMITED).json());
  }

  @Test
  public void anyTextSurvivesUtf8AndAStrictParser() {
    Random random = new Random(5);
    String alphabet = "\"\\/\n\t\0a<é😀";
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(8), 0, alphabet.length())
          .forEach(i -> text.append(alphabet.charAt(i)));
      byte[] sent = HitData.json(Map.of("text", text.toString())).getBytes(StandardCharsets.UTF_8);
      JsonObject received =
          STRICT.fromJson(new String(sent, StandardCharsets.UTF_8), JsonObject.class);
      assertEquals(text.toString(), received.get("text").getAsString());
    }
  }
}
