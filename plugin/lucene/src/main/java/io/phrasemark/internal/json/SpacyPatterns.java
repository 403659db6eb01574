package io.phrasemark.internal.json;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the patterns of spaCy's entity ruler into phrases, where they are of literal words. */
public final class SpacyPatterns {
  private static final Set<String> LITERAL = Set.of("LOWER", "TEXT", "ORTH");

  /** A pattern does not say where the spaces are, so these follow English print. */
  private static final Pattern JOINS_PREVIOUS =
      Pattern.compile("[-/.,:;!?%)\\]]|(?i:['’](?:s|re|ve|ll|d|m)?|n['’]t)");

  private static final Pattern JOINS_NEXT = Pattern.compile("[-/(\\[$#]");

  private static final Pattern UNSPACED =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}ー]+");

  private SpacyPatterns() {}

  /** Returns a pattern's phrase, or null if it asks for more than literal words. */
  public static @Nullable String phrase(@Nullable Object pattern) {
    if (!(pattern instanceof List<?> tokens)) {
      return pattern instanceof String text ? text : null;
    }
    StringBuilder phrase = new StringBuilder();
    boolean joined = true;
    for (Object token : tokens) {
      String word = word(token);
      if (word == null) {
        return null;
      }
      joined |= JOINS_PREVIOUS.matcher(word).matches() || UNSPACED.matcher(word).lookingAt();
      phrase.append(joined ? "" : " ").append(word);
      joined = JOINS_NEXT.matcher(word).matches() || UNSPACED.matcher(word).matches();
    }
    return phrase.toString();
  }

  private static @Nullable String word(Object token) {
    if (token instanceof Map<?, ?> tests && tests.size() == 1) {
      Map.Entry<?, ?> test = tests.entrySet().iterator().next();
      if (LITERAL.contains(String.valueOf(test.getKey()).toUpperCase(Locale.ROOT))
          && test.getValue() instanceof String word) {
        return word;
      }
    }
    return null;
  }
}
