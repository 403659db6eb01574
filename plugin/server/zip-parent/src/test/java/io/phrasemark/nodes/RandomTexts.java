package io.phrasemark.nodes;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Short texts that are dense with the example dictionary's phrases, their words and near misses.
 */
final class RandomTexts {
  private static final List<String> PIECES =
      List.of(
          ("New York City|Big Apple|big apple|New York|City Hall|Hudson River|big|apple|York|city"
                  + "|hall|red|hotels|the|aple|applesauce|river.")
              .split("\\|"));

  private RandomTexts() {}

  static String document(Random random) {
    return text(random, 4);
  }

  static String query(Random random) {
    return text(random, 3).toLowerCase(Locale.ROOT);
  }

  private static String text(Random random, int mostPieces) {
    return random
        .ints(1 + random.nextInt(mostPieces), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(joining(" "));
  }
}
