package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestCheckText {
  private static final String TEXT =
      "Of all the towns of the north of England, Ely is best. Take vitamin C, or learn C++.";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), content);
  }

  private static String sampleSections(Run run) {
    String report = run.ok();
    return report.substring(report.indexOf("Sample: "));
  }

  private static void assertReports(String report, String... parts) {
    for (String part : parts) {
      assertTrue(report + " lacks " + part, report.contains(part));
    }
  }

  @Test
  public void ranksEntriesAndMarksThoseThatLookWrong() {
    assertEquals(
        """
        Sample: 6 hits of 3 entries
        Entries that hit most: 3
          3 hits: entries, line 3: "Of" (looks wrong) in [Of] all the towns of the north of...
          2 hits: entries, line 2: "C++" (looks wrong) in ...nd, Ely is best. Take vitamin [C], or learn C++.
          1 hit: entries, line 1: "Ely" in ...owns of the north of England, [Ely] is best. Take vitamin C, or l...
        Entries that look wrong: 2
          entries, line 3: "Of" has capitals, but the sample has it in lower case 2 of 3 times; try --case smart, or --exclude
            Of all the towns [of] the north of England, Ely is...
          entries, line 2: "C++" loses "++" to the tokenizer; try --match words
            ...nd, Ely is best. Take vitamin [C], or learn C++.
        To list those in lower case for --exclude, add --write-exclude FILE
        """,
        sampleSections(Run.withInput(TEXT, "check", "-e", "Ely\nC++\nOf\nYork", "--text", "-")));
  }

  @Test
  public void theOptionsThatItNamesRemoveTheMarks() {
    String text = "who knows who told the WHO of vitamin C and C++";
    assertReports(
        sampleSections(Run.withInput(text, "check", "-e", "WHO\nC++", "--text", "-")),
        "look wrong: 2");
    assertReports(
        sampleSections(
            Run.withInput(
                text, "check", "-e", "WHO\nC++", "--case=smart", "--match=words", "--text", "-")),
        "Sample: 2 hits",
        "look wrong: 0");
    assertReports(
        sampleSections(Run.withInput(TEXT, "check", "-e", "Of", "--case=smart", "--text", "-")),
        "Sample: 1 hit ",
        "2 of 3 times; try --exclude\n");
    assertReports(
        sampleSections(Run.withInput("the valley", "check", "-e", "The Valley", "--text", "-")),
        "try --case exact");
  }

  @Test
  public void aCommonWordIsKnownInEverySpellingThatMatches() {
    String text = "We go. Then we go, and we go, and we go.";
    for (String folding : List.of("--fold=accents", "--filter-factories=asciiFolding")) {
      assertReports(
          sampleSections(
              Run.withInput(text, "check", "-e", "Wé", folding, "--case=smart", "--text", "-")),
          "Sample: 1 hit ",
          "3 of 4 times; try --exclude\n");
    }
  }

  @Test
  public void harmlessPunctuationAndOtherChainsAreNotMarked() {
    String text = "St. Louis, Guinea-Bissau, Acme Inc. and Ely (UK), in .NET by AT&T";
    String entries = "St. Louis\nGuinea-Bissau\nAcme Inc.\nEly (UK)\n.NET\nAT&T";
    assertReports(
        sampleSections(Run.withInput(text, "check", "-e", entries, "--text", "-")),
        "look wrong: 2",
        "\".NET\" loses \".\"",
        "\"AT&T\" loses \"&\"");
    assertReports(
        sampleSections(
            Run.withInput(
                "<b>C++</b> panels",
                "check",
                "-e",
                "C++\npanel",
                "--tokenizer-factory=whitespace",
                "--char-filter-factories=htmlStrip",
                "--filter-factories=lowercase,porterStem",
                "--case=smart",
                "--text",
                "-")),
        "Sample: 2 hits",
        "look wrong: 0");
  }

  @Test
  public void readsSeveralFilesAndFoldersAndReportsThoseItCannot() throws IOException {
    Path texts = folder.newFolder("texts").toPath();
    Files.writeString(texts.resolve("a.txt"), "Ely, Ely");
    Run run =
        Run.of("check", "--text", texts, file("b.txt", "Ely\033[2J"), "gone.txt", "-e", "Ely");
    run.assertFailed(1, "gone.txt");
    assertReports(run.out(), "Sample: 3 hits of 1 entry");
  }

  @Test
  public void writesAListThatExcludeTakes() throws IOException {
    Path towns = file("towns.csv", "id,name\n1,Of\n2,Ely\n3,Of\n4,C++\n");
    Path text = file("a.txt", TEXT);
    Path list = folder.getRoot().toPath().resolve("common.txt");
    assertReports(
        Run.of(
                "check",
                "-d",
                towns,
                "--phrase-column=name",
                "--text",
                text,
                "--write-exclude",
                list)
            .ok(),
        "Wrote 1 phrase to " + list);
    assertEquals("Of\n", Files.readString(list));
    assertEquals(
        "0\tOf\n1\tEly\n0\tOf\n1\tC++\n",
        Run.of("count", "-d", towns, "--phrase-column=name", "--exclude", list, text).ok());
  }

  @Test
  public void aPhraseThatLooksLikeSyntaxIsStillReadBackAsItself() throws IOException {
    Path list = folder.getRoot().toPath().resolve("common.txt");
    for (String phrase : List.of("Up => Down", "Paris, Texas", "Phrase", "# Of", "\"Hi\"")) {
      String escaped = " " + phrase.replaceAll("[,=#]", "\\\\$0") + " => X";
      Path rules = file("rules.txt", escaped + "\nTexas => Y\n");
      Path text = file("a.txt", phrase.toLowerCase(Locale.ROOT) + " and Texas");
      Run.of(
              "check",
              "-d",
              rules,
              "--format=solr",
              "--match=words",
              "--text",
              text,
              "--write-exclude",
              list,
              "--overlaps=outermost")
          .ok();
      String left = Run.of("replace", "-d", rules, "--format=solr", "--exclude", list, text).ok();
      assertEquals(phrase, Files.readString(text).replace("and Texas", "and Y"), left);
    }
  }

  @Test
  public void neverOverwritesWhatItReads() throws IOException {
    Path towns = file("towns.txt", "Of\n");
    Path text = file("a.txt", TEXT);
    Path earlier = file("x.txt", "Is\n");
    for (Path input : List.of(towns, text, earlier)) {
      String before = Files.readString(input);
      Run.of("check", "-d", towns, "--exclude", earlier, "--text", text, "--write-exclude", input)
          .assertFailed(2, "overwrite");
      assertEquals(before, Files.readString(input));
    }
    Run.of("check", "-d", towns, "--write-exclude", earlier).assertFailed(2, "needs --text");
  }

  @Test
  public void contextCannotDriveATerminal() {
    assertFalse(
        Run.withInput("\033[2J Ely", "check", "-e", "Ely", "--text", "-").ok().contains("\033"));
  }

  @Test
  public void saysWhichPresetSuits() {
    assertReports(
        Run.withInput(
                "Most of us came to Ely in March", "check", "-e", "Most\nEly\nMarch", "--text", "-")
            .ok(),
        "general 3, terms 3, names 1",
        "--preset names suits");
    assertReports(
        Run.withInput(
                "It is a solar panel (SP), one of the solar panels",
                "check",
                "-e",
                "Solar Panel",
                "--text",
                "-")
            .ok(),
        "general 1, terms 3, names 0",
        "--preset terms suits");
    assertReports(
        Run.withInput("Der Hund und die Katze", "check", "-e", "Hund\nKatze", "--text", "-").ok(),
        "--preset general suits");
  }
}
