package io.phrasemark.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

public class TestSearchCommand {
  private static final Pattern JSON_HIT =
      Pattern.compile("\"start\":(\\d+),\"end\":(\\d+),\"label\":\"([^\"]*)\"");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path dictionary;

  @Before
  public void writeDictionary() throws IOException {
    dictionary =
        write(
            "places.tsv",
            """
            new york\tNew York\tSTATE
            new york city\tNYC\tCITY
            big apple\tNYC\tCITY
            city hall\thall\tBUILDING
            """);
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.getRoot().toPath().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Run search(String text, String query, Object... more) {
    List<Object> args = new ArrayList<>(List.of("search", "-d", dictionary, "-q", query));
    args.addAll(List.of(more));
    return Run.withInput(text, args.toArray());
  }

  private String hits(String text, String query, Object... more) {
    List<Object> args = new ArrayList<>(List.of(more));
    args.add("--json");
    return JSON_HIT
        .matcher(search(text, query, args.toArray()).ok())
        .results()
        .map(hit -> hit.group(1) + "-" + hit.group(2) + " " + hit.group(3))
        .collect(Collectors.joining(", "));
  }

  @Test
  public void jsonHasALineForEachMatchingFile() {
    assertEquals(
        """
        {"file":"-","hits":[{"start":4,"end":13,"label":"NYC","type":"CITY","text":"Big Apple"}]}
        """,
        search("The Big Apple", "tag:NYC", "--json").ok());
    assertEquals("", search("An apple", "tag:NYC", "--json").ok());
  }

  @Test
  public void tagsAndWordsAreMarkedTogether() {
    String text = "New York City Hall";
    assertEquals("0-13 NYC, 0-8 New York, 9-18 hall", hits(text, "tag:*"));
    assertEquals("0-13 NYC", hits(text, "tag:*", "--overlaps", "leftmost-longest"));
    assertEquals("0-13 NYC, 0-3 new, 4-13 york city", hits(text, "+tag:NYC New \"york city\""));
    assertEquals("", hits(text, "york -tag:NYC"));
  }

  @Test
  public void labelsKeepTheirSpacesAndCapitals() {
    String text = "New York City Hall";
    assertEquals("0-8 New York", hits(text, "tag:\"New York\""));
    assertEquals("0-8 New York", hits(text, "tag:New\\ York"));
    assertEquals("0-13 NYC, 9-18 hall", hits(text, "tag:(NYC hall)"));
    assertEquals("0-13 NYC, 0-8 New York", hits(text, "tag:N*"));
    assertEquals("0-13 x:NYC", hits(text, "tag:\"x:NYC\"", "--prefix", "x:"));
  }

  @Test
  public void wordsAndLabelsDoNotCollide() {
    String text = "hall, city hall, big apple";
    assertEquals("6-15 hall", hits(text, "tag:hall"));
    assertEquals("0-4 hall, 11-15 hall", hits(text, "hall nyc *YC"));
  }

  @Test
  public void ignoreCaseConcernsTheDictionary() {
    assertEquals(
        "0-3 big, 11-20 NYC, 11-14 big",
        hits("Big Apple, big apple", "tag:NYC BIG", "--ignore-case=false"));
  }

  @Test
  public void queryMayExceedTheClauseLimit() {
    String query =
        IntStream.range(0, 3000).mapToObj(i -> "\"w" + i + " x\"").collect(Collectors.joining(" "));
    assertEquals("0-7 w2999 x", hits("w2999 x", query));
  }

  @Test
  public void passagesSayWhatTheyLeaveOut() {
    String text = "New York City Hall.\n" + "Nothing here. ".repeat(30) + "The big\napple\033[2J.";
    String out = search(text, "tag:*", "--passages", 1).ok();
    assertTrue(out, out.startsWith("-: 4 hits, 3 shown\n  [[New York] [City|NYC]][ Hall|hall]."));
    assertTrue(out, out.endsWith("\n1 of 1 file matched\n"));
    assertTrue(search(text, "tag:*").ok().contains("The [big apple|NYC] [2J."));
  }

  @Test
  public void hitLimitIsReported() {
    Run run = search("big apple big apple", "tag:* big", "--json", "--max-hits", 3);
    assertEquals(3, JSON_HIT.matcher(run.out()).results().count());
    assertTrue(run.out(), run.out().endsWith("],\"truncated\":true}\n"));
    run.assertFailed(0, "--max-hits 3");
  }

  @Test
  public void foldersAreSearchedInFull() throws IOException {
    Path texts = write("texts/b.txt", "big apple").getParent();
    Files.writeString(write("texts/a 1/c#.txt", ""), "big apple", UTF_16);
    write("texts/.git/config", "big apple");
    write("texts/empty.txt", "");
    Path page = write("texts/page.html", "big apple");
    assertEquals(
        (texts + "/a 1/c#.txt: 1 hit\n  [big apple|NYC]\n")
            + (texts + "/b.txt: 1 hit\n  [big apple|NYC]\n2 of 3 files matched\n"),
        search("", "tag:NYC", "--html", page, texts).ok());
  }

  @Test
  public void unreadableFileIsReportedAndTheRestSearched() throws IOException {
    Run run = search("", "apple", "absent.txt", write("a.txt", "apple"));
    run.assertFailed(1, "absent.txt: no such file");
    assertTrue(run.out(), run.out().contains("[apple]"));
  }

  @Test
  public void mistakesAreExplained() throws IOException {
    search("a", "\"open").assertFailed(1, "bad query", "\"open");
    search("a", "/[/").assertFailed(1, "bad query");
    search("a", " ").assertFailed(1, "empty");
    search("a", "tag:nyc").assertFailed(0, "no entry has the label 'nyc'; did you mean 'NYC'?");
    search("a", "title:a").assertFailed(0, "no field 'title'");
    search("a", "a", folder.newFolder()).assertFailed(1, "no files");
    search("a", "a", "--html", folder.getRoot() + "/absent/a.html").assertFailed(1, "absent");
    search("a", "a", "--passages", -1).assertFailed(2, "--passages");
    search("a", "a", "--max-hits", 0).assertFailed(2, "--max-hits");
    Run.of("search", "-d", dictionary).assertFailed(2, "--query");
    Path input = write("in.txt", "a");
    search("", "a", "--html", input, input).assertFailed(2, "overwrite");
    assertEquals("a", Files.readString(input));
  }

  @Test
  public void pageTellsOverlappingHitsApart() throws Exception {
    Document page = page("New York City Hall, big apple", "tag:* apple");
    assertEquals(
        List.of("CITY 2", "BUILDING 1", "STATE 1", "query words 1"),
        elements(page, "li").stream().map(Element::getTextContent).toList());
    assertEquals(
        4, elements(page, "li").stream().map(li -> li.getAttribute("style")).distinct().count());
    List<Element> marks = elements(page, "mark");
    assertEquals(
        List.of("New York City", "New York", "City", " Hall", "big apple", "apple"),
        marks.stream().map(Element::getTextContent).toList());
    for (String attribute : List.of("data-hit", "style")) {
      assertEquals(marks.get(2).getAttribute(attribute), marks.get(3).getAttribute(attribute));
    }
    assertNotEquals(lane(marks.get(0)), lane(marks.get(1)));
    assertNotEquals(lane(marks.get(0)), lane(marks.get(2)));
  }

  @Test
  public void pageKeepsAllUsersTextAsText() throws Exception {
    String markup = "'\"><script>x<&amp;";
    dictionary = write("odd.tsv", "apple\t" + markup + "\t" + markup + "\n");
    String text = "</p>" + markup + "\r\n apple " + "and more. ".repeat(100);
    Path file = write("a&amp;'b.txt", text);
    Document page = page("", "tag:* \"</title><script>\"", file);
    assertEquals(List.of(), elements(page, "script"));
    assertEquals(text, elements(page, "p").get(0).getTextContent());
    assertEquals(file + " 1 hit", elements(page, "h2").get(0).getTextContent());
    assertEquals(markup + " 1", elements(page, "li").get(0).getTextContent());
    assertEquals(markup, elements(page, "mark").get(0).getAttribute("data-label"));
    assertEquals(markup, elements(page, "span").get(0).getAttribute("title"));
  }

  private Document page(String text, String query, Object... files) throws Exception {
    Path page = folder.getRoot().toPath().resolve("page.html");
    List<Object> args = new ArrayList<>(List.of("--html", page));
    args.addAll(List.of(files));
    search(text, query, args.toArray()).ok();
    assertFalse(
        Pattern.compile("src=|href=|url\\(|@import").matcher(Files.readString(page)).find());
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(page.toFile());
  }

  private static List<Element> elements(Document page, String name) {
    NodeList nodes = page.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static String lane(Element mark) {
    return mark.getAttribute("style").replaceFirst(".*--lane:", "");
  }
}
