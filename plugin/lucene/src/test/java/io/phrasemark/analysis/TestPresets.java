package io.phrasemark.analysis;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.match.Preset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Worked cases of the presets and their rules, through the token filter's factory. */
public class TestPresets extends LuceneTestCase {
  private static final String SHOWN =
      "char:phrasemarkText | tokenizer:standard | filter:lowercase | filter:phrasemark ";

  public void testEachRule() throws IOException {
    marks(
        "plurals=english",
        List.of("public library\tA", "tool box\tB"),
        "two public libraries lend tool boxes",
        "A public libraries",
        "B tool boxes");
    marks("plurals=english", List.of("solar panels\tA"), "one solar panel", "A solar panel");
    marks("plurals=english", List.of("news\tA", "AIDS\tB", "Paris\tC"), "new AID for Pari");
    marks(
        "plurals=english",
        List.of("glass\tA", "glasses\tB"),
        "glasses of glass",
        "B glasses",
        "A glass");
    marks("preset=terms", List.of("MRI\tA"), "three MRIs", "A MRIs");
    marks(
        "preset=terms",
        List.of("wilson disease\tA"),
        "Wilson disease (WD) is rare. WD is treatable, wd is not it.",
        "A Wilson disease",
        "A WD",
        "A WD");
    marks(
        "preset=terms",
        List.of("wilson disease\tA"),
        "Wilson disease (UK) cases in the UK",
        "A Wilson disease");
    marks(
        "case=names",
        List.of("The Village\tA", "Cut Off\tB"),
        "the village was cut off from Cut Off",
        "B Cut Off");
    marks("case=names", List.of("Uk\tA", "London\tB"), "LONDON is in the UK", "B LONDON");
    marks(
        "preset=names",
        List.of("Most\tA", "March\tB", "Ely\tC"),
        "Most came in March to Ely.",
        "C Ely");
    marks("preset=general case=exact", List.of("march\tB"), "March or march", "B march");
    marks(
        "preset=general",
        List.of("St Paul\tA", "St. Louis\tB"),
        "from St. Paul to St Louis",
        "A St. Paul",
        "B St Louis");
    marks("preset=general", List.of("N.Y.\tA"), "UTICA, N. Y.", "A N. Y.");
    marks("preset=general", List.of("Zentrix Pro\tA"), "Try Zentrix® Pro now", "A Zentrix® Pro");
    marks("preset=general", List.of("IL-6\tA"), "high IL6 levels", "A IL6");
    marks(
        "preset=general",
        List.of("Орёл\tA", "Королев\tB"),
        "Орел и Королёв",
        "A Орел",
        "B Королёв");
    marks(
        "preset=general",
        List.of("python\tA"),
        "see https://example.org/python/faq or python@example.org on Python",
        "A Python");
    marks(
        "overlaps=longestFirst",
        List.of("ice cream\tA", "cream cheese cake\tB"),
        "ice cream cheese cake",
        "B cream cheese cake");
  }

  public void testPlurals() throws IOException {
    List<String> entries =
        List.of(
            "analysis\tA",
            "wisdom tooth\tB",
            "children\tC",
            "AID\tD",
            "a\tE",
            "SOLAR PANEL\tF",
            "cases\tG");
    marks(
        "preset=terms",
        entries,
        "analyses of Wisdom Teeth in a child",
        "A analyses",
        "B Wisdom Teeth",
        "E a",
        "C child");
    marks(
        "preset=terms",
        entries,
        "AIDS, as AIDs and SOLAR PANELS, CAS, case",
        "D AIDs",
        "F SOLAR PANELS",
        "G case");
  }

  public void testLooseSpelling() throws IOException {
    List<String> entries =
        List.of(
            "Acme Inc.\tA",
            "U. S.\tB",
            "J.K. Rowling\tC",
            "H1N1\tD",
            "a.m.\tE",
            "Пу\u0301шкин\tF",
            "Tom Cruise\tG");
    marks("preset=general", entries, "Acme Inc. and Acme Inc", "A Acme Inc.", "A Acme Inc");
    marks(
        "preset=general",
        entries,
        "I am in the US with us, J K Rowling at 9 a. m.",
        "B US",
        "C J K Rowling",
        "E a. m.");
    marks(
        "preset=general",
        entries,
        "H-1-N-1, Пушки\u0301н, Tom. Cruise ships",
        "D H-1-N-1",
        "F Пушки\u0301н");
    marks(
        "preset=general",
        List.of("Zen\tA", "Zen™ Pro\tB"),
        "Zen®Pro, Zen Pro",
        "A Zen",
        "B Zen Pro",
        "A Zen");
  }

  public void testLooseSpellingAddsNeitherSentenceEndsNorSpaces() throws IOException {
    List<String> entries =
        List.of("BBC News\tA", "tv show\tB", "AI\tC", "5g\tD", "IL-6\tE", "ramen\tF");
    marks("preset=terms", entries, "the BBC. News of TV. Show me plan A. I add 5 g, said Raman");
    marks("preset=terms", entries, "A. I. on 5-g and IL 6", "C A. I.", "D 5-g", "E IL 6");
    String refusal =
        expectThrows(DictionaryException.class, () -> Chains.of(SHOWN + "preset=general", "©"))
            .getMessage();
    assertTrue(refusal, refusal.contains("looseSpelling"));
  }

  public void testWeekdaysAndLegalFormsLeaveAnEnglishNameWhole() throws IOException {
    marks(
        "preset=names",
        List.of("Acme\tA", "Paris\tB"),
        "On Monday Acme Inc. met in Paris Tuesday, at Acme Cola",
        "A Acme",
        "B Paris");
  }

  public void testAnAbbreviationIsAWholeWord() throws IOException {
    marks(
        "preset=terms edges=unicode",
        List.of("Wilson disease\tA"),
        "Wilson disease® (WD), x_WD, WD\u00ADx",
        "A Wilson disease",
        "A WD");
  }

  public void testRulesThatDifferOnlyInQueriesAreNotEqual() {
    Rules preset = Rules.DEFAULTS.with(Rule.PRESET, Preset.NAMES);
    Rules given = preset.with(Rule.CASE, CaseMode.NAMES).forBuilder(Match.BY_CHARACTERS);
    assertEquals(CaseMode.NAMES, given.forQueries().caseMode());
    assertEquals(CaseMode.ANY, preset.forBuilder(Match.BY_CHARACTERS).forQueries().caseMode());
    assertNotEquals(given.toString(), preset.forBuilder(Match.BY_CHARACTERS).toString());
  }

  public void testAddresses() throws IOException {
    List<String> entries = List.of("python\tA", "www.python.org\tB", "node\tC");
    marks(
        "addresses=skip",
        entries,
        "(www.python.org). Node.js/Python",
        "B www.python.org",
        "C Node",
        "A Python");
    marks(
        "addresses=skip",
        entries,
        "https://x.org/" + "a/".repeat(200) + "?q=python 见python",
        "A python");
    marks(
        "addresses=skip", entries, "Java/".repeat(50) + "Python node@18.2.0", "A Python", "C node");
    marks(
        "addresses=skip",
        entries,
        "https://x.org,Python www.x.de/a,node|Node",
        "A Python",
        "C Node");
    marks("addresses=skip match=tokens", entries, "https://x.org/python python", "A python");
  }

  public void testAbbreviationsHaveALimitAndEndWithTheText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= 1000; i++) {
      text.append("type ").append(i).append(" disease (T").append(i).append("D). ");
    }
    try (Analyzer analyzer = Chains.of(SHOWN + "mode=extract preset=terms", "disease")) {
      assertEquals(1001 + 1000 + 1, Chains.tokens(analyzer, text + "T999D T1000D").size());
      assertEquals(List.of(), Chains.tokens(analyzer, "T999D"));
    }
  }

  public void testCommonWords() throws IOException {
    List<String> entries =
        List.of("phrase\tlabel\trule", "WHO\tA", "Who\tB", "May\tC\texact", "Und\tD", "Bath\tE");
    marks(
        "commonWords=en caseColumn=rule",
        entries,
        "WHO, who in May und Bath",
        "A WHO",
        "C May",
        "D und",
        "E Bath");
    marks("commonWords=en,de match=tokens caseColumn=rule", entries, "who und Bath", "E Bath");
    Map<String, String> files = Map.of("d.txt", "Bath\nEly\nMost", "common.txt", "bath");
    try (Analyzer analyzer =
        Chains.of(SHOWN + "mode=extract preset=names commonWords=en,common.txt", files)) {
      assertEquals(List.of("Ely 11-14"), Chains.tokens(analyzer, "Most, Bath,Ely"));
    }
  }

  public void testOneWordBeforeOfIsPartOfAnEnglishName() throws IOException {
    List<String> entries = List.of("Bank\tA", "England\tB", "New York\tC");
    String text = "the Bank of England, a Bank of the North, Bank of old, the New York of Lincoln";
    marks("preset=names", entries, text, "B England", "A Bank", "C New York");
    marks("wholeNames=true", entries, "the Bank of England", "A Bank", "B England");
  }

  public void testAPresetInQueriesMatchesInAnyCase() throws IOException {
    try (Analyzer analyzer =
        Chains.of(SHOWN + "preset=names spread=true prefix=#", "ALL", "Paris")) {
      assertEquals(
          List.of("all 0-3", "paris 4-9", "#Paris 4-9"), Chains.tokens(analyzer, "all paris"));
      assertTrue(Chains.tokens(analyzer, "Visit Paris Hotels").contains("#Paris 6-11"));
    }
    try (Analyzer analyzer = Chains.of(SHOWN + "preset=terms spread=true prefix=#", "ALL")) {
      assertEquals(List.of("all 0-3", "children 4-12"), Chains.tokens(analyzer, "all children"));
      assertEquals(List.of("all 0-3", "#ALL 0-3"), Chains.tokens(analyzer, "ALL"));
    }
  }

  public void testWhatCannotWorkIsRefusedWithAdvice() {
    Map<String, String> advice =
        Map.of(
            "match=tokens plurals=english", "put a stemmer before",
            "match=tokens abbreviations=true", "match=words",
            "match=tokens preset=terms", "the preset terms sets fold",
            "commonWords=xx", "these languages: ar",
            "preset=towns", "general, terms, names");
    advice.forEach(
        (options, words) -> {
          String message =
              expectThrows(IllegalArgumentException.class, () -> Chains.of(SHOWN + options, "a"))
                  .getMessage();
          assertTrue(message, message.contains(words));
        });
  }

  private static final List<String> TOWNS =
      List.of(
          "name,id,kind,in,people",
          "Texas,tx,STATE,us,",
          "Texas,town,TOWN,,900",
          "Paris,p1,TOWN,,2100000",
          "Paris,p2,TOWN,tx,25000");
  private static final String COLUMNS =
      "phraseColumn=name labelColumn=id typeColumn=kind parentColumn=in weightColumn=people ";

  public void testSensesByCharactersAndByTokens() throws IOException {
    for (String match : List.of("match=words", "match=tokens")) {
      marks(
          COLUMNS + match, TOWNS, "Paris is not Paris, Texas", "p1 Paris", "p2 Paris", "tx Texas");
      marks(COLUMNS + match, TOWNS, "Paris. Texas", "p1 Paris", "town Texas");
      marks(COLUMNS + match + " senses=all", TOWNS, "Paris", "p1 Paris", "p2 Paris");
    }
  }

  public void testAncestorsAndTypesAsFurtherTags() throws IOException {
    for (String match : List.of("match=words", "match=tokens")) {
      String options = COLUMNS + match + " prefix=# narrower=true typePrefix=@";
      marks(
          options + " senses=all",
          TOWNS,
          "Paris",
          "#p1 Paris",
          "@TOWN Paris",
          "#p2 Paris",
          "#tx Paris",
          "#us Paris");
      try (Analyzer analyzer = Chains.of(SHOWN + options, TOWNS.toArray(String[]::new))) {
        BaseTokenStreamTestCase.assertAnalyzesTo(
            analyzer,
            "in Paris Texas",
            new String[] {
              "in", "#p2", "#tx", "#us", "@TOWN", "paris", "#tx", "#us", "@STATE", "texas"
            },
            new int[] {1, 1, 0, 0, 0, 0, 1, 0, 0, 0});
      }
      try (Analyzer analyzer =
          Chains.of(SHOWN + options + " spread=true", TOWNS.toArray(String[]::new))) {
        assertEquals(List.of("paris 0-5", "#p1 0-5"), Chains.tokens(analyzer, "paris"));
      }
    }
  }

  /** Checks each tag, as its label and the text that it covers. */
  private static void marks(String options, List<String> entries, String text, String... expected)
      throws IOException {
    List<String> found = new ArrayList<>();
    for (String tag :
        Chains.tokens(
            SHOWN + "mode=extract match=words " + options, text, entries.toArray(String[]::new))) {
      String[] parts = tag.split("[ -]");
      found.add(
          parts[0] + " " + text.substring(Integer.parseInt(parts[1]), Integer.parseInt(parts[2])));
    }
    assertEquals(options, List.of(expected), found);
  }
}
