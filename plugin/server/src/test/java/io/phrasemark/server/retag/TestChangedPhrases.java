package io.phrasemark.server.retag;

import static org.junit.Assert.assertEquals;

import io.phrasemark.dictionary.PhraseDictionary;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.Test;

/** Entries are written {@code phrase=label}. */
public class TestChangedPhrases {
  @Test
  public void testAddedRelabelledMovedAndRemoved() {
    assertEquals(List.of(), between("a=1 b=2 a=1", "a=1 b=2 a=1"));
    assertEquals(List.of("c", "b", "d"), between("a=1 b=2 d=4", "c=3 a=1 b=5"));
    assertEquals(List.of("d"), between("a=1 b=2 c=3 d=4", "d=4 a=1 b=2 c=3"));
    assertEquals(List.of("a"), between("a=1 a=2", "a=2 a=1"));
  }

  @Test
  public void testWithoutTheChangedPhrasesBothVersionsAreEqual() {
    Random random = new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "1"), 16));
    for (int i = 0; i < 2000; i++) {
      List<String> before = randomEntries(random);
      List<String> after = randomEntries(random);
      List<String> changed = between(String.join(" ", before), String.join(" ", after));
      before.removeIf(entry -> changed.contains(entry.substring(0, 1)));
      after.removeIf(entry -> changed.contains(entry.substring(0, 1)));
      assertEquals(before, after);
    }
  }

  private static List<String> randomEntries(Random random) {
    List<String> entries = new ArrayList<>();
    for (int i = random.nextInt(6); i >= 0; i--) {
      entries.add("abcde".charAt(random.nextInt(5)) + "=" + random.nextInt(5) / 4);
    }
    return entries;
  }

  private static List<String> between(String before, String after) {
    return new ChangedPhrases(dictionary(before), dictionary(after)).stream().toList();
  }

  private static PhraseDictionary dictionary(String entries) {
    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    for (String entry : entries.split(" ")) {
      builder.add(entry.substring(0, 1), entry.substring(2));
    }
    return builder.build();
  }
}
