package io.phrasemark.server.stored;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import io.phrasemark.dictionary.Entity;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.options.Options;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.LoadRequest;
import io.phrasemark.server.load.StoredDictionaries;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

public class TestStoredEntities {
  private static final SizeLimit LIMIT = new SizeLimit(1 << 20, "the.limit");
  private static final Gson GSON = new Gson();
  private static final String TOWNS =
      """
      {entries: ['id,name,region,people,country', 'par,Paris,fr,2100000,FR', 'ptx,Paris,tx,25000,US',
                 'tx,Texas,us,,US', 'par,Lutèce,,,'],
       phrase_column: 'name', label_column: 'id', parent_column: 'region', weight_column: 'people',
       attribute_columns: ['country']}""";

  private StoredDictionary current;
  private int ids;

  private static Map<String, Object> json(String text) {
    return GSON.fromJson(text, new TypeToken<Map<String, Object>>() {});
  }

  private Map<String, Object> put(String body) {
    return apply(ChangeRequest.replace("d", json(body), Spelling.SNAKE_CASE));
  }

  private Map<String, Object> post(String body) {
    return apply(ChangeRequest.edit("d", json(body), Spelling.SNAKE_CASE));
  }

  private Map<String, Object> apply(ChangeRequest request) {
    DictionaryChange change = request.applyTo(current, "id" + ids++, LIMIT, bytes -> {});
    current = StoredDictionary.decode(change.dictionary().encode());
    return change.response(Spelling.SNAKE_CASE);
  }

  private Map<String, Object> look(Map<String, String> parameters) {
    return json(GSON.toJson(new Lookup(parameters::get).in(current, bytes -> {})));
  }

  private void assertEntity(String expected) {
    assertEquals(
        List.of(json(expected)),
        look(Map.of("label", (String) json(expected).get("label"))).get("entities"));
  }

  private static byte[] fixture(int format) throws IOException {
    try (InputStream in =
        TestStoredEntities.class.getResourceAsStream(
            "/released/stored-format-" + format + ".bin")) {
      return in.readAllBytes();
    }
  }

  @Test
  public void formatTwoOpensWhole() throws IOException {
    current = StoredDictionary.decode(fixture(2));
    assertEquals(List.of("Paris\tpar", "Paris\tptx", "Texas\ttx", "Lutèce\tpar"), current.lines());
    assertEntity("{label: 'par', parents: ['fr'], weight: 2100000, attributes: {country: 'FR'}}");
    assertEntity("{label: 'us', name: 'États-Unis'}");
    assertEquals(List.of("Paris Hilton"), look(Map.of()).get("exclusions"));
    assertEquals(List.of("Paris Hilton"), current.changedSince(1));
    assertTrue(
        current.editSince("id0").changesEntities() && current.editSince("id0").changesExclusions());
    post("{add: 'nyc,Gotham,us,8000000,US'}");
    assertEntity("{label: 'nyc', parents: ['us'], weight: 8000000, attributes: {country: 'US'}}");
    for (int length = 0; length < fixture(2).length; length++) {
      byte[] cut = Arrays.copyOf(fixture(2), length);
      assertThrows(IllegalArgumentException.class, () -> StoredDictionary.decode(cut));
    }
  }

  @Test
  public void formatOneIsWrittenWheneverItCanBe() throws IOException {
    assertArrayEquals(fixture(1), StoredDictionary.decode(fixture(1)).encode());
    put("{entries: ['a']}");
    assertEquals(1, current.encode()[4]);
    post("{exclude: ['a b']}");
    assertEquals(2, current.encode()[4]);
    put("{entries: ['b']}");
    assertEquals("new entries keep the exclusions", 2, current.encode()[4]);
    post("{unexclude: ['a b']}");
    assertEquals(1, current.encode()[4]);
  }

  @Test
  public void addedLinesAmendAnEntityAndAnObjectReplacesIt() {
    put(TOWNS);
    assertEquals(1, post("{add: ['par,Paris,idf,5,']}").get("changed_entities"));
    assertEntity("{label: 'par', parents: ['fr', 'idf'], weight: 5, attributes: {country: 'FR'}}");
    post("{entities: [{label: 'par', name: 'Paname'}]}");
    assertEntity("{label: 'par', name: 'Paname'}");
    assertEquals(3L, post("{entities: [{label: 'par', name: 'Paname'}]}").get("version"));
  }

  @Test
  public void jsonIsReadAndTakesLaterLines() {
    put(
        "{entries: '[{\"n\": \"Oslo\", \"id\": 1, \"in\": [\"no\"]}]', phrase_column: 'n', label_column: 'id', parent_column: 'in'}");
    post("{add: '{\"n\": \"Rome\", \"id\": 2, \"in\": \"it\"}'}");
    post("{add: 'Roma\\t2'}");
    assertEquals(List.of("Oslo\t1", "Rome\t2", "Roma\t2"), current.lines());
    assertEntity("{label: '2', parents: ['it']}");
  }

  @Test
  public void badChangesNameTheirCause() {
    put(TOWNS);
    Map.of(
            "{add: 'us,USA,ptx,,'}", "cycle",
            "{entities: [{label: 'a', weight: 'NaN'}]}", "not a number",
            "{entities: [{label: 'a', weight: '1e999'}]}", "infinite",
            "{entities: [{label: 'a', parent: 'b'}]}", "parents",
            "{entities: [{label: 'a'}, {label: 'a'}]}", "twice",
            "{remove_entries: [{phrase: 'Paris'}]}", "phrase and label",
            "{exclude: ['']}", "empty",
            "{exclusions: ['a']}", "unknown option")
        .forEach(
            (body, cause) -> {
              String message =
                  assertThrows(body, IllegalArgumentException.class, () -> post(body)).getMessage();
              assertTrue(message, message.contains(cause));
            });
    String large =
        IntStream.range(0, 40)
            .mapToObj(i -> "{label: 'l" + i + "', name: '" + "x".repeat(30_000) + "'}")
            .toList()
            .toString();
    assertThrows(RefusedChangeException.class, () -> post("{entities: " + large + "}"));
    assertThrows(
        IllegalArgumentException.class, () -> put("{entries: [], layout: {options: {x: 'y'}}}"));
  }

  @Test
  public void oneSenseOrOneEntityIsRemoved() {
    put(TOWNS);
    assertEquals(
        List.of("Paris\tx"),
        post("{remove_entries: [{phrase: 'Paris', label: 'ptx'}, 'Paris\\tx']}").get("not_found"));
    assertEquals(List.of("Paris\tpar", "Texas\ttx", "Lutèce\tpar"), current.lines());
    assertEquals(List.of("x"), post("{remove_labels: ['par', 'ptx', 'x']}").get("not_found"));
    assertEquals(
        json(
            "{total: 1, entries: ['Texas\\ttx'], entities: [{label: 'tx', parents: ['us'], attributes: {country: 'US'}}]}"),
        look(Map.of("from", "0")));
    assertEquals(1, current.contents().entities().size());
  }

  @Test
  public void entriesAreLookedUpAPageAtATime() {
    put("{entries: ['Paris\\ta', 'Parma\\ta', 'paris\\tb', 'Oslo'], exclusions: ['Paris Hilton']}");
    assertEquals(
        json("{total: 2, entries: ['Paris\\ta', 'paris\\tb']}"), look(Map.of("phrase", "PARIS")));
    assertEquals(
        json("{total: 1, entries: ['Parma\\ta']}"), look(Map.of("label", "a", "prefix", "parm")));
    assertEquals(
        json("{total: 3, entries: ['Paris\\ta'], exclusions: ['Paris Hilton']}"),
        look(Map.of("prefix", "par", "size", "1")));
    assertEquals(
        json("{total: 3, entries: ['paris\\tb']}"), look(Map.of("prefix", "par", "from", "2")));
    assertThrows(IllegalArgumentException.class, () -> look(Map.of("size", "10001")));
    assertThrows(IllegalArgumentException.class, () -> look(Map.of("from", "-1")));
  }

  private static StoredDictionaries newNode() {
    return new StoredDictionaries(new DictionaryRegistry("the.limit"), name -> name);
  }

  private DictionaryHandle open(StoredDictionaries node) throws IOException {
    node.install(Map.of("d", current));
    Map<String, String> options =
        Map.of("stored_dictionary", "d", "prefix", "#", "exclude_entries", "w0 w0");
    return new LoadRequest(node, () -> "user")
        .open(new DictionarySource(Options.snakeCase(options)), null);
  }

  /** Returns all that a document could get from its hits. */
  private static List<String> hits(Compiled compiled, String text) {
    PhraseMatcher matcher = PhraseMatcher.of(compiled);
    return matcher.findAll(text, Overlaps.ALL).stream()
        .map(
            hit -> {
              Entity entity = matcher.dictionary().entity(hit.label());
              return List.of(
                      hit.start(),
                      hit.end(),
                      hit.label(),
                      entity.name(),
                      new TreeSet<>(entity.types()),
                      entity.broader(),
                      entity.attributes())
                  .toString();
            })
        .toList();
  }

  @Test
  public void everyUserExcludesTheStoredPhrasesBesideItsOwn() throws IOException {
    put("{entries: ['w0', 'w1'], exclusions: ['w1 w1']}");
    Compiled compiled = open(newNode()).get();
    assertEquals(List.of(), hits(compiled, "w0 w0 and w1 w1"));
    assertEquals(2, hits(compiled, "w0 w1").size());
  }

  private static String randomChange(Random random) {
    int label = 1 + random.nextInt(11);
    String phrase = "w" + random.nextInt(12);
    String parent = "L" + random.nextInt(label);
    String pair = phrase + " w" + random.nextInt(3);
    String weight = random.nextInt(12) == 0 ? "" + random.nextInt(3) : "";
    return switch (random.nextInt(10)) {
      case 0, 1, 2 ->
          "{add: '%s,L%s,T%s,%s,,,'}".formatted(phrase, label, random.nextInt(2), parent);
      case 3 ->
          "{add: '%s,L%s,T0,,%s,N%s,%s'}"
              .formatted(phrase, label, weight, random.nextInt(2), random.nextInt(2));
      case 4 -> "{remove: '%s'}".formatted(phrase);
      case 5 -> "{remove_entries: {phrase: '%s', label: 'L%s'}}".formatted(phrase, label);
      case 6 -> "{remove_labels: 'L%s'}".formatted(label);
      case 7 ->
          "{entities: [{label: 'L%s', parents: [%s], weight: '%s'}]}"
              .formatted(label, random.nextBoolean() ? parent : "", weight);
      case 8 -> "{exclude: '%s'}".formatted(pair);
      default -> "{unexclude: ['%s w0', '%1$s w1', '%1$s w2']}".formatted(phrase);
    };
  }

  @Test
  public void randomChangesMatchAsAFreshLoadAndNameEveryTextThatTheyAffect() throws IOException {
    Random random =
        new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "5EED"), 16));
    String filler =
        IntStream.range(0, 400)
            .mapToObj(i -> ", 'f%1$s,f%1$s,T0,,,,'".formatted(i))
            .collect(Collectors.joining());
    put(
        "{entries: ['phrase,label,type,up,w,shown,a'"
            + filler
            + "], parent_column: 'up', weight_column: 'w', name_column: 'shown', attribute_columns: 'a'}");
    StoredDictionaries node = newNode();
    DictionaryHandle handle = open(node);
    List<String> texts =
        IntStream.range(0, 144).mapToObj(i -> "w" + i / 12 + " w" + i % 12).toList();
    List<Map<String, Object>> backups = new ArrayList<>();
    List<List<String>> before = texts.stream().map(text -> hits(handle.get(), text)).toList();
    int cheap = 0;
    for (int round = 0; round < 400; round++) {
      long version = current.version();
      Object automaton = handle.get().entries().parts().get(0);
      backups.add(Backup.of(look(Map.of())));
      String change = randomChange(random);
      if (random.nextInt(10) == 0) {
        change = "an earlier backup";
        apply(
            ChangeRequest.replace(
                "d", backups.get(Math.max(0, round - random.nextInt(6))), Spelling.SNAKE_CASE));
      } else {
        post(change);
      }
      node.install(Map.of("d", current));
      Compiled edited = handle.get();
      cheap +=
          current.version() > version && automaton.equals(edited.entries().parts().get(0)) ? 1 : 0;
      Compiled fresh = open(newNode()).get();
      List<List<String>> after = texts.stream().map(text -> hits(fresh, text)).toList();
      List<String> retagged = current.changedSince(version);
      assertFalse(change, retagged.contains("f1"));
      for (int i = 0; i < texts.size(); i++) {
        String text = texts.get(i);
        assertEquals(change, after.get(i), hits(edited, text));
        assertTrue(
            change + " alters " + text,
            after.get(i).equals(before.get(i))
                || retagged.stream()
                    .anyMatch(phrase -> (" " + text + " ").contains(" " + phrase + " ")));
      }
      before = after;
    }
    assertTrue("most changes keep the automaton: " + cheap, cheap > 150);
  }
}
