package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Test;

/** Each matching option gives the same hits in every command. */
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
  private static void assertHits(String marked, String entries, String options) {
    String text = marked.replaceAll("[\\[\\]]", "");
    assertEquals(marked, run(text, entries, options, "replace", "--template", "[{text}]").ok());
    String disjoint = (options + " --overlaps leftmostLongest").strip();
    List<String> found = spans(run(text, entries, disjoint, "find").ok());
    assertEquals(marked.chars().filter(c -> c == '[').count(), found.size());
    assertEquals(
        found,
        spans(
            run(text, entries, disjoint, "search", "--match=words", "--json", "-q", "tag:*").ok()));
    assertEquals(
        found.size(),
        run(text, entries, disjoint, "count")
            .ok()
            .lines()
            .mapToInt(line -> Integer.parseInt(line.split("\t")[0]))
            .sum());
    String explained = run("", entries, disjoint, "explain", text).ok();
    assertTrue(explained, explained.contains("Hits: " + found.size() + "\n"));
    String checked = run(text, entries, disjoint, "check", "--match=words", "--text", "-").ok();
    assertTrue(checked, checked.contains("Sample: " + found.size() + " hit"));
  }

  @Test
  public void symbolsPossessivesAndEmoji() {
    assertHits("[C++], [C#] and [.NET], not vitamin C or a net", "C++\nC#\n.NET", "");
    assertHits("[New York]'s mayor, see [§] 12", "new york\n§", "");
    assertHits("das Bar\u00ADo\u00ADme\u00ADter an der [Bar]", "Bar", "");
    assertHits("🇩🇪🇸🇪 and [🇪🇸]", "🇪🇸", "");
  }

  @Test
  public void caseRules() {
    assertHits(
        "[Aspirin]? Who told [WHO] of [Green Tea], a bath, [Bath] and [BATH]",
        "WHO\nBath\ngreen tea\naspirin",
        "--case smart");
    assertHits("bath [Bath] BATH", "Bath", "--case exact");
    assertHits("bath [Bath] BATH", "Bath", "--ignore-case=false");
  }

  @Test
  public void folding() {
    assertHits("[Sao Paulo], [Straße], [İZMİR]", "São Paulo\nstrasse\nizmir", "--fold accents");
    assertHits("加[ＶＩＰ]群, a [ﬁne wine]", "vip\nfine wine", "--fold forms");
    assertHits("[don’t panic] in the [long-term]", "don't panic\nlong term", "--fold punctuation");
    assertHits("a [solar pan-\nel], no [sp\u200Bam]", "solar panel\npan\nspam", "--fold invisible");
    assertHits("[Cote d’Ivoire]", "Côte d'Ivoire", "--fold accents,punctuation");
    assertHits("[Cote d’Ivoire]", "Côte d'Ivoire", "--fold accents --fold punctuation");
    assertHits("काम और [कम], هذا [كِتَاب]", "कम\nكتاب", "--fold all");
  }

  @Test
  public void breaksEdgesAndWholeNames() {
    assertHits("Colour: green\n\nTea is [green tea]", "green tea", "--breaks punctuation");
    assertHits(
        "[Don]'s rule: don't log user_id on Route 6.5 in l'[avion], ネクタイを[タイ]で",
        "Don\nuser\nRoute 6\navion\nタイ",
        "--edges unicode");
    assertHits(
        "They left South America for [America]. In [Lincoln] they met Lincoln Smith.",
        "America\nLincoln",
        "--whole-names");
  }

  @Test
  public void exclusions() {
    assertHits("有大麻烦了，卖[大麻]", "大麻", "--exclude-entries 大麻烦");
    assertHits(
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
