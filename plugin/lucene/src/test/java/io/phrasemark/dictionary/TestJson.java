package io.phrasemark.dictionary;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** JSON in each of its shapes. */
public class TestJson extends ReaderTestCase {
  public void testATable() throws IOException {
    String first =
        "{\"id\":\"c1\",\"name\":\"Ely\",\"also\":[\"Isle of Eels\",\"A|B\"],\"geo\":{\"x\":1}}";
    String second = "{\"name\":\"B\\u0061th\",\"id\":2,\"also\":null}";
    for (String json : List.of("[" + first + ",\n" + second + "]", first + "\n" + second)) {
      for (String name : List.of("d.json", "d.txt", "d.csv")) {
        assertReads(
            file(name, json).phraseColumn("name").labelColumn("ID").aliasColumn("also"),
            "Ely|c1",
            "Isle of Eels|c1",
            "A|B|c1",
            "Bath|2");
      }
      assertRefused(file("d.json", json), "phraseColumn", "id, name, also, geo");
      assertRefused(file("d.json", json).phraseColumn("nam"), "no column", "id, name");
      assertRefused(
          file("d.json", json).phraseColumn("name").labelColumn("geo"), "geo must be text");
    }
    assertReads(
        inline("{\"phrase\":[\"a\",\"b\"],\"label\":\"L\",\"type\":[\"S\",\"T\"]}"),
        "a|L|S",
        "b|L|S",
        "a|L|T",
        "b|L|T");
    assertRefused(inline("[{\"phrase\":\"a\",\"label\":[\"L\",\"M\"]}]"), "several labels");
  }

  public void testAListAndAMap() throws IOException {
    assertReads(file("d.txt", " [\"green tea\",\n\" rye \"]"), "green tea", "rye");
    assertReads(
        file(
            "d.json",
            "{\"Freedonia\": [\"Freedonia\", \"Free State\"], \"Sylvania\": \"Sylvania\"}"),
        "Freedonia",
        "Free State|Freedonia",
        "Sylvania");
    assertDoubts(
        "each key was read as a label",
        file("d.json", "{\"NYC\": \"big apple\"}"),
        "big apple|NYC");
    assertRefused(file("d.json", "{\"data\": [{\"name\": \"Ely\"}]}"), "list of phrases");
  }

  public void testSpacyPatterns() throws IOException {
    String drink =
        "{\"label\":\"DRINK\",\"pattern\":[{\"LOWER\":\"green\"},{\"lower\":\"tea\"}]}\n";
    assertReads(file("d.jsonl", drink), "green tea|DRINK");
    assertReads(
        file(
            "d.jsonl",
            drink
                + "{\"label\":\"FOOD\",\"pattern\":\"rye bread\",\"id\":\"rye\"}\n"
                + "{\"label\":\"X\",\"pattern\":[{\"TEXT\":\"e\"},{\"ORTH\":\"-\"},{\"TEXT\":\"mail\"}]}"),
        "green tea|DRINK",
        "rye bread|rye|FOOD",
        "e-mail|X");
    assertReads(
        file("d.jsonl", "{\"label\":\"X\",\"pattern\":[{\"TEXT\":\"北京\"},{\"TEXT\":\"大学\"}]}"),
        "北京大学|X");
    for (String token :
        List.of(
            "{\"POS\":\"NOUN\"}",
            "{\"LOWER\":\"a\",\"OP\":\"?\"}",
            "{\"LOWER\":{\"IN\":[\"a\"]}}")) {
      String json = drink + "{\"label\":\"X\",\"pattern\":[" + token + "]}";
      assertRefused(file("d.jsonl", json), "line 2", "LOWER");
      assertReads(file("d.jsonl", json).lenient(true), "green tea|DRINK");
    }
  }

  public void testListsThatOnlyBeginLikeJson() throws IOException {
    assertReads(file("d.txt", "[sic]\n{x}"), "[sic]", "{x}");
    assertReads(file("d.txt", "[1]\n[2]"), "[1]", "[2]");
    assertReads(file("d.txt", "[\"a\"]\nb"), "[\"a\"]", "b");
    assertReads(file("d.txt", "[\"a\"]").format(DictionaryFormat.TSV), "[\"a\"]");
    assertReads(
        file("d.json", "[\"a\"]").format(DictionaryFormat.JSON).addLines("entries", List.of("b")),
        "a",
        "b");
  }

  public void testOneLongLineFromAPipe() throws IOException {
    String json = "[" + "\"a phrase\",".repeat(150_000) + "\"last\"]";
    assertEquals(150_001, file("d.txt", json).load().size());
    assertEquals(
        150_001, file("d.json.gz", gzip(json.getBytes(StandardCharsets.UTF_8))).load().size());
    assertRefused(file("d.json", json).maxEntries(100), "limit of 100 entries");
    assertRefused(file("d.json", json).maxBytes(100_000), "limit");
  }

  public void testLimitsAndFaults() {
    assertRefused(file("d.json", "[\"a\",\n\"b\"\n\"c\"]").lenient(true), "line 3", "malformed");
    assertRefused(file("d.json", "[\"a\""), "malformed");
    assertRefused(file("d.json", "[".repeat(100_000)), "100 levels");
    assertRefused(file("d.json", "[\"" + "a".repeat(1_100_000) + "\"]"), "1 MB");
    assertRefused(file("d.json", "{\"L\":[" + "\"a\",".repeat(100_000) + "\"a\"]}"), "100,000");
    assertRefused(file("d.json", "[{\"phrase\":\"a\",\"phrase\":\"b\"}]"), "twice");
    String wide =
        IntStream.range(0, 1001).mapToObj(i -> "{\"k" + i + "\":1}").collect(Collectors.joining());
    assertRefused(file("d.json", wide), "1,000 different keys");
  }
}
