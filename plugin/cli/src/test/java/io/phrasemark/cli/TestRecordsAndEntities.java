package io.phrasemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.phrasemark.cli.console.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Tagging records, and showing entities. */
public class TestRecordsAndEntities {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), content);
  }

  private static Run find(String input, String options) {
    return Run.withInput(input, (Object[]) ("find -e Zoë " + options).split(" "));
  }

  private static String hit(String record, int start) {
    return "{\"file\":\"-\","
        + record
        + ",\"start\":"
        + start
        + ",\"end\":"
        + (start + 3)
        + ",\"text\":\"Zoë\",\"label\":\"Zoë\",\"type\":\"PHRASE\"}\n";
  }

  @Test
  public void tagsTheFieldsOfJsonLines() {
    String input =
        "{\"body\":\"a\nZo\\u00eb\",\"id\":7,\"other\":\"Zoë\"}".replace("\n", "\\n")
            + "\n\n{\"id\":\"b\",\"by\":[{\"name\":null},{\"name\":\"Zoë\"}]}\n{\"body\":\"Zoë\"}";
    assertEquals(
        hit("\"line\":1,\"id\":7,\"field\":\"body\"", 2)
            + hit("\"line\":3,\"id\":\"b\",\"field\":\"by.name\",\"index\":1", 0)
            + hit("\"line\":4,\"field\":\"body\"", 0),
        find(input, "--jsonl --field body --field by.name --id id").ok());
    find(input, "--jsonl --field bdy").assertFailed(1, "no record has", "bdy");
  }

  @Test
  public void aBadRecordCostsOnlyItself() {
    Run json = find("{\"a\":\"Zoë\"\n[]\n{\"a\":\"Zoë\"}", "--jsonl --field a");
    json.assertFailed(
        1, "line 1: the line is not valid JSON", "line 2: the line is not a JSON object");
    assertEquals(hit("\"line\":3,\"field\":\"a\"", 0), json.out());
    Run csv = find("a,b\nZoë,2,3\nZoë\n", "--csv --field a");
    csv.assertFailed(1, "line 2: the row has more cells");
    assertEquals(hit("\"line\":3,\"field\":\"a\"", 0), csv.out());
  }

  @Test
  public void tagsTheColumnsOfCsv() {
    for (String separator : List.of(",", ";", "\t")) {
      String input = "\"id\",Body\n=1,\"a \"\"b\"\"\nZoë\"\n2,Zoë\n".replace(",", separator);
      assertEquals(
          hit("\"line\":2,\"id\":\"=1\",\"field\":\"body\"", 6)
              + hit("\"line\":4,\"id\":\"2\",\"field\":\"body\"", 0),
          find(input, "--csv --field body --id id").ok());
      find(input, "--csv --field text").assertFailed(1, "the columns are id, Body");
    }
    find("", "--csv").assertFailed(2, "--field");
    find("", "--id id").assertFailed(2, "--jsonl or --csv");
  }

  private Object[] withTowns(String... command) throws IOException {
    Path towns =
        file(
            "towns.csv",
            "id,name,in,people,note\ntx,Texas,us,,\np1,Paris,,2100000,\np2,Paris,tx,25000,\"<b>\"\""
                + "\u009b\"\n");
    String options =
        "--phrase-column name --label-column id --parent-column in --weight-column people --attribute-columns note -d";
    return Stream.of(command, options.split(" "), new Object[] {towns})
        .flatMap(Arrays::stream)
        .toArray();
  }

  @Test
  public void entitiesAreShownOnRequest() throws IOException {
    String texas =
        "{\"file\":\"-\",\"start\":0,\"end\":5,\"text\":\"Texas\",\"label\":\"tx\",\"type\":\"PHRASE\"";
    assertEquals(texas + "}\n", Run.withInput("Texas", withTowns("find")).ok());
    assertEquals(
        texas + ",\"name\":\"Texas\",\"broader\":[\"us\"],\"attributes\":{}}\n",
        Run.withInput("Texas", withTowns("find", "--entities")).ok());
  }

  @Test
  public void theHeavierNamesakeWinsUnlessItsRegionFollows() throws IOException {
    assertEquals(
        "p1 is not p2, tx", Run.withInput("Paris is not Paris, Texas", withTowns("replace")).ok());
  }

  @Test
  public void anAttributeCannotDriveATerminal() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal screen =
        new Terminal(
            new ByteArrayInputStream("Paris, Texas".getBytes(UTF_8)),
            out,
            new ByteArrayOutputStream(),
            true,
            false);
    assertEquals(
        0,
        Main.run(
            screen,
            Arrays.stream(withTowns("find", "--entities"))
                .map(String::valueOf)
                .toArray(String[]::new)));
    assertTrue(
        out.toString(UTF_8),
        out.toString(UTF_8)
            .contains("\"broader\":[\"tx\",\"us\"],\"attributes\":{\"note\":\"<b>\\\"\\u009B\"}"));
  }

  @Test
  public void checkShowsTheEntities() throws IOException {
    String report = Run.of(withTowns("check")).ok();
    assertTrue(
        report,
        report.contains(
            """
        Entities: 3
        Roots: 1
          "us", parent of 1
        Depth: 3 levels
        Missing parents: 1
          "us", parent of 1
        Phrases with several senses: 1
          "Paris" has 2: "p1" (weight 2100000), "p2" (weight 25000)
        """));
  }
}
