package io.phrasemark.highlight;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Awkward text with arbitrary hits in it. */
final class RandomFields {
  private static final List<String> PIECES =
      List.of(
          "a",
          "word",
          "Then",
          " ",
          " ",
          " ",
          ". ",
          ", ",
          "? ",
          "\n",
          "\r\n",
          "<b>",
          "&amp;",
          "\"",
          "'",
          "]]>",
          "é",
          "e\u0301",
          "東京",
          "。",
          "\uD83D\uDE00");

  private RandomFields() {}

  static FieldHits next(Random random, int longestHit) {
    List<String> values = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      values.add(text(random, 100));
    }
    HitCollector hits =
        new HitCollector(
            new FieldText("f", values, FieldText.UNLIMITED, null, Budget.UNLIMITED), 1000);
    for (int value = 0; value < values.size(); value++) {
      for (int i = random.nextInt(15); i > 0; i--) {
        int start = random.nextInt(values.get(value).length() + 1);
        // Attribute values lose their line breaks in an XML parser, though not in a browser.
        String label = text(random, 3).replace("\n", "");
        String name = random.nextBoolean() ? null : label + "'";
        int end = start + random.nextInt(longestHit + 1);
        hits.add(value, start, end, label, "<T>", name, null, i, null);
      }
    }
    return hits.finish();
  }

  private static String text(Random random, int maxPieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxPieces + 1); i > 0; i--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
