package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Test;

/**
 * Each matching flag reaches the library, from every command. The library's tests have the cases.
 */
public class TestMatchingOptions {
  private static final Pattern HIT = Pattern.compile("\"start\":(\\d+),\"end\":(\\d+)");

  private static Run run(String text, String entries, String options, Object... command) {
    List<Object> args = new ArrayList<>(List.of(command));
    args.addAll(List.of("--format", "tsv", "-e", entries));
    args.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return Run.withInput(text, args.toArray());
  }

  private static List<String> spans(String json) {
    return HIT.matcher(json).results().map(hit -> hit.group(1) + "-" + hit.group(2)).toList();
  }

  /** The text has the expected hits in brackets. */
  private static void assertMarks(String marked, String entries, String options) {
    String text = marked.replaceAll("[\\[\\]]", "");
    assertEquals(marked, run(text, entries, options, "replace", "--template", "[{text}]").ok());
  }

  @Test
  public void everyCommandFindsTheSameHits() {
    String text = "who told WHO of Cafe and tea";
    String entries = "WHO\ncafé\ntea";
    String options = "--case smart --fold accents --exclude-entries tea";
    List<String> found = spans(run(text, entries, options, "find").ok());
    assertEquals(List.of("9-12", "16-20"), found);
    assertEquals(
        found,
        spans(
            run(text, entries, options, "search", "--match=words", "--json", "-q", "tag:*").ok()));
    assertEquals(
        found.size(),
        run(text, entries, options, "count")
            .ok()
            .lines()
            .mapToInt(line -> Integer.parseInt(line.split("\t")[0]))
            .sum());
    String explained = run("", entries, options, "explain", text).ok();
    assertTrue(explained, explained.contains("Hits: " + found.size() + "\n"));
    String checked = run(text, entries, options, "check", "--match=words", "--text", "-").ok();
    assertTrue(checked, checked.contains("Sample: " + found.size() + " hit"));
  }

  @Test
  public void eachFlagTakesEffect() {
    assertMarks("who told [WHO] of [Tea]", "WHO\ntea", "--case smart");
    assertMarks("bath [Bath] BATH", "Bath", "--ignore-case=false");
    assertMarks("[Cote d’Ivoire]", "Côte d'Ivoire", "--fold accents,punctuation");
    assertMarks("[Cote d’Ivoire]", "Côte d'Ivoire", "--fold accents --fold punctuation");
    assertMarks("green\n\nTea is [green tea]", "green tea", "--breaks punctuation");
    assertMarks("[Don], don't", "Don", "--edges unicode");
    assertMarks("They left South America for [America].", "America", "--whole-names");
    assertMarks(
        "in March or May to [Ely]",
        "March\nMay\nEly",
        "--exclude-entries march --exclude-entries may");
  }

  @Test
  public void mask() {
    assertEquals(
        "a ****!", run("a cafe\u0301!", "café", "", "replace", "--template", "{mask}").ok());
  }

  @Test
  public void searchMatchesTokensUnlessToldOtherwise() {
    String text = "vitamin C, sad. It was green. Tea and C++ are SAD";
    Object[] search = {"search", "--json", "-q", "tag:*"};
    assertEquals(List.of("8-9", "38-39"), spans(run(text, "C++", "", search).ok()));
    assertEquals(List.of("38-41"), spans(run(text, "C++", "--match words", search).ok()));
    assertEquals(List.of("38-41"), spans(run(text, "C++", "--fold all", search).ok()));
    assertEquals(
        List.of("46-49"),
        spans(run(text, "SAD\ngreen tea", "--case smart --breaks punctuation", search).ok()));
  }

  @Test
  public void optionsThatCannotWorkSayWhatCan() {
    run("", "a", "--fold colours", "find").assertFailed(2, "--fold", "accents");
    run("", "a", "--case upper", "find").assertFailed(2, "smart");
    run("", "a", "--case smart --ignore-case=false", "find").assertFailed(2, "--ignore-case");
    run("", "a", "--match tokens", "find").assertFailed(2, "words");
    run("", "a", "--match tokens --fold all", "check").assertFailed(2, "--fold");
    run("", "a", "--exclude gone.txt", "find").assertFailed(1, "gone.txt: no such file");
  }
}
