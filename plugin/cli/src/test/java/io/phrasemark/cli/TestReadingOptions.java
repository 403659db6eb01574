package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.read.ReadingOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Other people's files, from the command line. */
public class TestReadingOptions {
  private static final String DRUGS =
      "id,name,aliases\nd1,aspirin,ASA|acetylsalicylic acid\nd2,ibuprofen,\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), content);
  }

  private static String replace(String text, Path dictionary, String options) {
    List<Object> args = new ArrayList<>(List.of("replace", "-d", dictionary));
    args.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return Run.withInput(text, args.toArray()).ok();
  }

  @Test
  public void columnsAndFormats() throws IOException {
    assertEquals(
        "d1, d1, d2",
        replace(
            "aspirin, acetylsalicylic acid, ibuprofen",
            file("d.csv", DRUGS),
            "--phrase-column name --label-column id --alias-column aliases"));
    assertEquals(
        "101/PPL to 102/PPL",
        replace(
            "Oostpoort to Westby",
            file(
                "places.txt",
                "101\tEastport\tEast Port,Oostpoort\t44.9\tPPL\n102\tWestby\t\t48.8\tPPL\n"),
            "--phrase-column 2 --label-column 1 --alias-column 3 --alias-separator , --type-column 5 --template {label}/{type}"));
    assertEquals(
        "who told ORG of DRINK",
        replace(
            "who told WHO of TEA",
            file("c.csv", "phrase,label,rule\nWHO,ORG,exact\ntea,DRINK,\n"),
            "--case-column rule"));
    assertEquals("ACT", replace("Acme", file("f.csv", "Company,Ticker\nAcme,ACT\n"), "--header"));
    assertEquals("X:1", replace("cough", file("t.obo", "[Term]\nid: X:1\nname: cough\n"), ""));
    assertEquals("a", replace("A", file("l.txt", "a:b=c\nd\ne\n"), "--format gate"));
    assertEquals("a", replace("A", file("g.txt", "a~b c=d\n"), "--feature-separator ~"));
    assertEquals(
        "a a", replace("b c", file("a.tsv", "a\tb\tc\n"), "--alias-column 2 --alias-column 3"));
  }

  @Test
  public void exclusionsAreAPlainListOrHaveTheDictionarysLayout() throws IOException {
    Path drugs = file("d.csv", DRUGS);
    String options = "--phrase-column name --label-column id --alias-column aliases --exclude ";
    assertEquals("d1 ASA", replace("aspirin ASA", drugs, options + file("x.txt", "asa\n")));
    assertEquals(
        "aspirin ASA d2",
        replace(
            "aspirin ASA ibuprofen",
            drugs,
            options + file("x.csv", "id,name,aliases\n1,aspirin,ASA\n")));
  }

  @Test
  public void everyCommandWarnsOnStandardErrorOnceAndInItsOwnSpelling() throws IOException {
    Path firms = file("d.csv", "Company,Ticker\nAcme Tools,ACT\nBolt Works,BW\n");
    for (String command :
        List.of("find", "count", "replace", "check", "explain a", "search -q a")) {
      List<Object> args = new ArrayList<>(List.of(command.split(" ")));
      args.addAll(List.of("-d", firms));
      Run run = Run.withInput("a", args.toArray());
      run.assertFailed(0, "warning", "header", "--phrase-column and", "--header=false");
      assertEquals(run.err(), 1, run.err().lines().count());
    }
  }

  @Test
  public void mistakes() throws IOException {
    Path drugs = file("d.csv", DRUGS);
    Run.of("find", "-d", drugs, "--phrase-column", "title")
        .assertFailed(1, "--phrase-column=title", "id, name, aliases");
    Run.of("find", "-d", drugs, "--phrase-column", "0")
        .assertFailed(2, "--phrase-column", "from 1");
    Run.of("find", "-d", drugs, "--alias-separator", ";").assertFailed(2, "needs --alias-column");
  }

  @Test
  public void aPlaceholderNeedsLenient() throws IOException {
    Path empty = file("d.txt", "# to come\n");
    for (String command :
        List.of("find", "count", "replace", "check", "explain a", "search -q a")) {
      List<Object> args = new ArrayList<>(List.of(command.split(" ")));
      args.addAll(List.of("-d", empty));
      Run.withInput("a", args.toArray()).assertFailed(1, "no entries", "--lenient");
      args.add("--lenient");
      Run.withInput("a", args.toArray()).assertFailed(0, "warning", "no entries");
    }
  }

  @Test
  public void checkSaysWhatItChose() throws IOException {
    String report =
        Run.of(
                "check",
                "-d",
                file("d.csv", DRUGS),
                "--phrase-column=name",
                "--label-column=id",
                "--alias-column=3")
            .ok();
    for (String part :
        List.of(
            "read as csv",
            "line 1: read as the header",
            "phrase in column 2 (name), label in column 1 (id), aliases in column 3 (aliases)",
            "line 2: \"ASA\" -> [asa], label \"d1\"")) {
      assertTrue(report + " lacks " + part, report.contains(part));
    }
  }

  @Test
  public void checkListsTheColumnsOfAnUnknownTableOnce() throws IOException {
    Run.of("check", "-d", file("d.csv", "id,Drug Name,year,synonyms\n1,aspirin,1899,ASA;aspro\n"))
        .assertFailed(
            1,
            "line 1: the row has more cells",
            "--phrase-column and --label-column among 1 id (1), 2 Drug Name (aspirin)",
            "more lines with the same faults");
    Run.of("check", "-d", file("e.csv", DRUGS))
        .assertFailed(0, "--phrase-column=name --label-column=id --alias-column=aliases");
  }

  @Test
  public void checkCountsTheSynonymsThatItPassesOver() throws IOException {
    String term =
        "[Term]\nid: X:1\nname: a\nsynonym: \"b\" EXACT []\nsynonym: \"c\" BROAD []\nrelated_synonym: \"d\" []\n";
    String report = Run.of("check", "-d", file("d.obo", term)).ok();
    assertTrue(report, report.contains("synonyms passed over, since they are not EXACT: 2\n"));
  }

  @Test
  public void everyReadingOptionIsAFlagWithHelp() {
    String help = Run.of("find", "--help").ok().replaceAll("\\s+", " ");
    for (ReadingOption option : ReadingOption.values()) {
      String flag = "--" + option.name().toLowerCase(Locale.ROOT).replace('_', '-');
      assertTrue(flag, help.contains(flag) && help.contains(option.help));
    }
  }
}
