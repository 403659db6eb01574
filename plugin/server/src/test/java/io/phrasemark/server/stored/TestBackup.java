package io.phrasemark.server.stored;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.EntityData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

/** The manual's backup: the lines that GET shows, sent back with PUT. */
public class TestBackup {
  private static final SizeLimit LIMIT = new SizeLimit(1 << 20, "the.limit");

  private static final List<String> PIECES =
      List.of(
          "a", "b c", "phrase", "label", "PHRASE", "smart", "default", "sep=", "[Term]", "#", "\"",
          ",", ";", "|", "=>", "\\", " ", "\t", "\n", "\r", "\0", "\u001A", "\u0085", "\u00A0",
          "\u200B", "\u2028", "\uFEFF", "e\u0301", "東京", "😀");

  private final Random random =
      new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "5EED"), 16));

  private static StoredDictionary put(Map<String, ?> body, Spelling spelling) {
    return ChangeRequest.replace("d", body, spelling)
        .applyTo(null, "id", LIMIT, bytes -> {})
        .dictionary();
  }

  private static List<StoredEntry> restored(Object lines, Spelling spelling) {
    StoredDictionary stored =
        put(Map.of("entries", lines, "format", "tsv", "header", false), spelling);
    return StoredEntry.all(PhraseDictionary.of(stored.entries(bytes -> {}))).toList();
  }

  private String text(int leastPieces) {
    return Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
        .limit(leastPieces + random.nextInt(3))
        .collect(Collectors.joining());
  }

  private StoredEntry entry() {
    String phrase = text(1);
    return new StoredEntry(
        phrase,
        random.nextBoolean() ? phrase : text(0),
        random.nextBoolean() ? PhraseDictionary.DEFAULT_TYPE : text(1),
        random.nextInt(4) > 0 ? null : StoredEntry.CASE_MODES.get(random.nextInt(3)));
  }

  @Test
  public void anyEntriesComeBackOnEveryServer() {
    for (int round = 0; round < 2000; round++) {
      List<StoredEntry> entries = Stream.generate(this::entry).limit(random.nextInt(5)).toList();
      List<String> lines = entries.stream().map(SavedLines::of).toList();
      assertEquals(entries, restored(lines, Spelling.CAMEL_CASE));
      assertEquals(entries, restored(String.join("\n", lines), Spelling.SNAKE_CASE));
    }
  }

  private Map<String, Object> entity(int number) {
    Map<String, String> attributes = new HashMap<>();
    IntStream.range(0, random.nextInt(3)).forEach(i -> attributes.put(text(1), text(1)));
    List<String> parents =
        IntStream.range(0, number)
            .filter(i -> random.nextBoolean())
            .mapToObj(i -> i + "\t|\n")
            .toList();
    double weight =
        random.nextBoolean()
            ? EntityData.NO_WEIGHT
            : random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
    return StoredEntity.toJson(
        new EntityData(
            number + "\t|\n", text(attributes.isEmpty() ? 1 : 0), parents, weight, attributes));
  }

  @Test
  public void entitiesExclusionsAndTheLayoutComeBackThroughJson() {
    Gson gson = new Gson();
    for (int round = 0; round < 500; round++) {
      Map<String, Object> body = new HashMap<>(Map.of("format", "tsv", "header", false));
      body.put(
          "entries",
          Stream.generate(this::entry).limit(random.nextInt(4)).map(SavedLines::of).toList());
      List<Map<String, Object>> entities = new ArrayList<>();
      IntStream.range(0, random.nextInt(5)).forEach(number -> entities.add(entity(number)));
      Collections.shuffle(entities, random);
      body.put("entities", entities);
      body.put(
          "exclusions",
          Stream.generate(() -> text(1)).limit(random.nextInt(3)).distinct().toList());
      body.put("layout", new Layout(Map.of("labelColumn", "id"), "csv", text(0)).toJson());
      StoredDictionary stored = StoredDictionary.decode(put(body, Spelling.SNAKE_CASE).encode());
      Map<?, ?> shown =
          gson.fromJson(gson.toJson(new Lookup(name -> null).in(stored, bytes -> {})), Map.class);
      assertEquals(body, Backup.of(shown));
      assertArrayEquals(stored.encode(), put(Backup.of(shown), Spelling.CAMEL_CASE).encode());
    }
  }

  /** So a backup that was edited by hand is either refused or means what it did. */
  @Test
  public void theReaderOfTablesAgreesOnALineOrRefusesIt() {
    for (int round = 0; round < 2000; round++) {
      StoredEntry entry = entry();
      List<String> edited = List.of("# a comment", "a\tb", SavedLines.of(entry));
      if (!edited.get(2).matches("(?s).*\t.*\t.*\t.*")) {
        assertEquals(entry, restored(edited, Spelling.SNAKE_CASE).get(1));
      }
    }
    for (String line : List.of("a\t\"\"\tPHRASE\tdefault\n# note", "a\tb\tc\tsmart\td")) {
      assertThrows(DictionaryException.class, () -> restored(line, Spelling.SNAKE_CASE));
    }
  }

  @Test
  public void anEmptyLabelAndACaseRuleComeBack() {
    List<String> lines = put(Map.of("entries", "foo bar =>"), Spelling.SNAKE_CASE).lines();
    assertEquals(List.of("foo bar\t\"\"\tPHRASE\tdefault"), lines);
    assertEquals("", restored(lines, Spelling.SNAKE_CASE).get(0).label());
    assertEquals(
        List.of(new StoredEntry("WHO", "ORG", "PHRASE", CaseMode.SMART)),
        restored("WHO\tORG\tPHRASE\tsmart", Spelling.SNAKE_CASE));
  }
}
