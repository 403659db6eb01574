package io.phrasemark.server.stored;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.options.Options;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.LoadRequest;
import io.phrasemark.server.load.StoredDictionaries;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

public class TestStoredDictionary {
  private static final SizeLimit LIMIT = new SizeLimit(1 << 20, "the.limit");

  private StoredDictionary current;
  private int ids;
  private long counted;

  private DictionaryChange put(Map<String, ?> body) {
    return apply(ChangeRequest.replace("d", body, Spelling.SNAKE_CASE));
  }

  private DictionaryChange post(Map<String, ?> body) {
    return apply(ChangeRequest.edit("d", body, Spelling.SNAKE_CASE));
  }

  private DictionaryChange apply(ChangeRequest request) {
    DictionaryChange change =
        request.applyTo(current, "id" + ids++, LIMIT, bytes -> counted += bytes);
    current = StoredDictionary.decode(change.dictionary().encode());
    return change;
  }

  private static byte[] fixture() throws IOException {
    try (InputStream in =
        TestStoredDictionary.class.getResourceAsStream("/released/stored-format-1.bin")) {
      return in.readAllBytes();
    }
  }

  @Test
  public void formatOneOpensWhole() throws IOException {
    current = StoredDictionary.decode(fixture());
    assertEquals("places", current.name());
    assertEquals(2, current.version());
    assertEquals(
        List.of("Big Apple\t_NYC\tCITY", "WHO\t_ORG\tPHRASE\tsmart", "東京\t_TYO"), current.lines());
    assertEquals(List.of("東京", "Gotham"), current.changedSince(1));
    post(Map.of("add", List.of("ROM,Rome,,")));
    assertEquals("its header and options still apply", "Rome\t_ROM", current.lines().get(3));
  }

  @Test
  public void aNewerOrDamagedFormIsRefused() throws IOException {
    byte[] whole = fixture();
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThrows(IllegalArgumentException.class, () -> StoredDictionary.decode(cut));
    }
    byte[] flipped = whole.clone();
    flipped[flipped.length - 6] ^= 1;
    assertThrows(IllegalArgumentException.class, () -> StoredDictionary.decode(flipped).lines());
    whole[4] = StoredDictionary.FORMAT + 1;
    String message =
        assertThrows(IllegalArgumentException.class, () -> StoredDictionary.decode(whole))
            .getMessage();
    assertTrue(message, message.contains("format 3") && message.contains("upgrade"));
  }

  @Test
  public void addedLinesKeepTheirOwnNumbersBelowAStoredHeader() {
    put(Map.of("entries", List.of("label\tphrase", "NYC\tGotham")));
    DictionaryException bad =
        assertThrows(
            DictionaryException.class, () -> post(Map.of("add", List.of("ROM\tRome", "NONE\t"))));
    assertEquals(2, bad.problems().get(0).line());
  }

  @Test
  public void replacingCountsEntriesAndARepeatedRequestIsKnown() {
    put(Map.of("entries", List.of("a\t1", "b\t2", "b\t2", "c\t3")));
    ChangeRequest request =
        ChangeRequest.replace(
            "d",
            Map.of("version", 1, "entries", List.of("a\t1", "b\t2", "c\t4", "d")),
            Spelling.SNAKE_CASE);
    Map<String, Object> response = apply(request).response(Spelling.SNAKE_CASE);
    assertEquals(List.of(2, 2), List.of(response.get("added"), response.get("removed")));
    assertEquals(
        response,
        request.applyTo(current, current.id(), LIMIT, bytes -> {}).response(Spelling.SNAKE_CASE));
    assertEquals(
        Reason.CONFLICT, assertThrows(RefusedChangeException.class, () -> apply(request)).reason());
    assertFalse(post(Map.of("add", List.of("d"), "remove", List.of("e"))).makesVersion());
  }

  @Test
  public void aDictionaryOverTheLimitIsRefusedAlsoIfRulesMultiplyItsText() {
    String names =
        IntStream.range(0, 600).mapToObj(i -> "name" + i).collect(Collectors.joining(", "));
    for (Object entries :
        List.of(
            IntStream.range(0, 1100).mapToObj(i -> i + "x".repeat(1000)).toList(),
            names + " => " + names)) {
      assertEquals(
          Reason.TOO_LARGE,
          assertThrows(RefusedChangeException.class, () -> put(Map.of("entries", entries)))
              .reason());
    }
  }

  private static List<String> numbered(int count, String form) {
    return IntStream.range(0, count).mapToObj(form::formatted).toList();
  }

  private static String refusalAtOnce(Map<String, ?> body, SizeLimit limit) {
    ChangeRequest request = ChangeRequest.replace("d", body, Spelling.SNAKE_CASE);
    return assertThrows(RefusedChangeException.class, () -> request.requireFit(null, limit))
        .getMessage();
  }

  @Test
  public void linesThatAreClearlyOverALimitAreRefusedBeforeTheyAreRead() {
    List<String> lines = new ArrayList<>(numbered(50_000, "the place number %1$d\tQ%1$d"));
    assertTrue(refusalAtOnce(Map.of("entries", lines), LIMIT).contains("the.limit"));
    lines.add(0, "phrase\tlabel");
    assertTrue(
        refusalAtOnce(Map.of("entries", String.join("\n", lines)), LIMIT).contains("the.limit"));
    assertTrue(
        refusalAtOnce(Map.of("entries", numbered(600_000, "w%d")), new SizeLimit(1 << 24, "other"))
            .contains("500,000 entries"));
  }

  @Test
  public void textThatIsPassedOverDoesNotCountAgainstTheLimit() {
    String padding = "x".repeat(500);
    List<String> commented = new ArrayList<>(numbered(3000, "w%d"));
    commented.addAll(numbered(3000, "# %d " + padding));
    for (Map<String, ?> body :
        List.of(
            Map.of("entries", numbered(3000, "w%d\t" + padding), "phrase_column", 1),
            Map.of("entries", numbered(3000, "[Term]\nid: X:%1$d\nname: w%1$d\ndef: " + padding)),
            Map.of("entries", commented))) {
      ChangeRequest.replace("d", body, Spelling.SNAKE_CASE).requireFit(null, LIMIT);
      assertEquals(3000, put(body).dictionary().size());
    }
  }

  @Test
  public void aChangeCountsItsTextAndBothVersionsButListsFewPhrases() {
    put(Map.of("entries", numbered(30_000, "the old place number %d")));
    long first = counted;
    assertTrue("counted " + first, first > 3 * current.sizeInBytes());
    Map<String, Object> response =
        put(Map.of("entries", numbered(30_000, "the new place number %d")))
            .response(Spelling.SNAKE_CASE);
    assertTrue("counted " + counted, counted - first > first + current.sizeInBytes());
    assertEquals(30_000, response.get("removed"));
    assertEquals(true, response.get("changed_phrases_truncated"));
    assertNull(current.changedSince(1));
  }

  @Test
  public void tabbedLinesAreAddedWhetherTheFormatWasGivenOrDetected() {
    Map.of(
            "obo", "[Term]\nid: DOID:1\nname: flu",
            "wordnet", "s(104256520,1,'sofa',n,1,0).",
            "gate", "Freedonia:code=FD",
            "solr", "a, b => c",
            "mapping", "\"a\" => \"b\"",
            "csv", "phrase,label\na,b")
        .forEach(
            (format, lines) -> {
              for (Map<String, ?> body :
                  List.of(Map.of("entries", lines), Map.of("entries", lines, "format", format))) {
                put(body);
                assertEquals(format, 1, post(Map.of("add", "DMD\tDOID:11723")).added());
                assertEquals(format, "DMD\tDOID:11723", current.lines().get(current.size() - 1));
              }
            });
    put(Map.of("entries", "a => b", "format", "mapping"));
    post(Map.of("add", "c,d\t=> e"));
    assertEquals(List.of("a\tb", "c,d\te"), current.lines());
  }

  @Test
  public void aReadingOptionBesideAStoredDictionaryGivesAWarning() throws IOException {
    put(Map.of("entries", "salt"));
    DictionaryRegistry registry = new DictionaryRegistry("the.limit");
    StoredDictionaries stored = new StoredDictionaries(registry, name -> name);
    stored.install(Map.of("d", current));
    List<String> warnings = new ArrayList<>();
    Map<String, String> options =
        Map.of("stored_dictionary", "d", "label_column", "nonsense", "prefix", "#");
    new LoadRequest(stored, () -> "user")
        .warnings(warnings::add)
        .open(new DictionarySource(Options.snakeCase(options)), null);
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0), warnings.get(0).startsWith("label_column has no effect"));
  }

  /** Users that follow each change, or only some, must match as if they had compiled it whole. */
  @Test
  public void randomChangesMatchAsAListOfLinesDoes() throws IOException {
    Random random =
        new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "5EED"), 16));
    Supplier<String> phrase = () -> "w" + random.nextInt(40) + " w" + random.nextInt(40);
    Supplier<String> line = () -> phrase.get() + "\tL" + random.nextInt(3) + "x".repeat(300);
    List<String> expected = new ArrayList<>(Stream.generate(line).limit(600).toList());
    put(Map.of("entries", expected));
    DictionaryRegistry registry = new DictionaryRegistry("the.limit");
    StoredDictionaries stored = new StoredDictionaries(registry, name -> name);
    stored.install(Map.of("d", current));
    DictionaryHandle handle =
        new LoadRequest(stored, () -> "user")
            .open(new DictionarySource(Options.snakeCase(Map.of("stored_dictionary", "d"))), null);
    Map<String, String> stricter = Map.of("stored_dictionary", "d", "case", "smart", "prefix", "#");
    int edited = 0;
    for (int round = 0; round < 150; round++) {
      List<String> remove = Stream.generate(phrase).limit(random.nextInt(4)).toList();
      List<String> add = Stream.generate(line).limit(random.nextInt(3)).toList();
      post(Map.of("add", add, "remove", remove));
      expected.removeIf(entry -> remove.contains(entry.substring(0, entry.indexOf('\t'))));
      add.stream().filter(entry -> !expected.contains(entry)).forEach(expected::add);
      assertEquals(expected, current.lines());
      if (random.nextInt(5) == 0) {
        stored.install(Map.of("d", current));
        continue;
      }
      Compiled before = handle.get();
      stored.pin();
      stored.prepare("d", current).close();
      stored.install(Map.of("d", current));
      assertSame("a pinned thread keeps its version", before, handle.get());
      stored.unpin();
      edited += handle.get().entries().parts().size() > 1 ? 1 : 0;
      String text =
          Stream.concat(
                  Stream.concat(remove.stream(), add.stream()), Stream.generate(phrase).limit(100))
              .collect(Collectors.joining(" "));
      PhraseMatcher whole =
          PhraseMatcher.builder(new DictionaryLoader().addLines("all", expected).load()).build();
      assertEquals(hits(whole, text), hits(PhraseMatcher.of(handle.get()), text));
      if (round % 10 == 0) {
        Compiled other =
            new LoadRequest(stored, () -> "other")
                .open(new DictionarySource(Options.snakeCase(stricter)), null)
                .get();
        assertSame(
            "a new user takes the edited automata",
            handle.get().entries().stack(),
            other.entries().stack());
        assertEquals("#" + handle.get().dictionary().label(0), other.dictionary().label(0));
      }
    }
    assertTrue("most changes compile only their own entries: " + edited, edited > 60);
  }

  private static List<String> hits(PhraseMatcher matcher, String text) {
    return matcher.findAll(text, Overlaps.ALL).stream()
        .map(hit -> hit.start() + hit.label())
        .toList();
  }
}
