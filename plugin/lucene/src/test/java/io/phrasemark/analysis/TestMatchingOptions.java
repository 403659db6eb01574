package io.phrasemark.analysis;

import io.phrasemark.internal.options.Options;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Texts with the tags that a person would give, through the token filter and the matcher. */
public class TestMatchingOptions extends LuceneTestCase {
  public void testSymbolsThatTheTokenizerDrops() throws IOException {
    entries("C++\tA", "C#\tB", ".NET\tC")
        .with("match=words")
        .finds("C++, C# and .NET, not vitamin C or a net", "A 0-3", "B 5-7", "C 12-16");
  }

  public void testANameInThePossessive() throws IOException {
    entries("new york\tA").with("match=words").finds("New York's mayor", "A 0-8");
  }

  public void testAHitThatOverlapsNoToken() throws IOException {
    entries("§\tA").with("match=words").finds("see § 12", "A 4-5");
  }

  public void testStemmedChainEntriesNotAnalysed() throws IOException {
    entries("solar panels\tA")
        .after("tokenizer:standard | filter:lowercase | filter:porterStem")
        .with("match=words")
        .finds("two solar panels", "A 4-16");
  }

  public void testOneCharacterUnderBigrams() throws IOException {
    entries("茶\tA")
        .after("tokenizer:standard | filter:cjkBigram")
        .with("match=words")
        .finds("我喝茶", "A 2-3");
  }

  public void testNGramsGiveNoFalseTag() throws IOException {
    entries("new york\tA")
        .after(
            "tokenizer:standard | filter:lowercase | filter:edgeNGram minGramSize=2 maxGramSize=15")
        .with("match=words")
        .finds("never young in New York", "A 15-23");
  }

  public void testNestedHitsByCharacters() throws IOException {
    entries("bank of england\tA", "england\tB")
        .with("match=words")
        .finds("the Bank of England said", "A 4-19", "B 12-19");
  }

  public void testSmartCase() throws IOException {
    entries("WHO\tA", "Bath\tB", "green tea\tC", "aspirin\tD")
        .with("case=smart match=words")
        .finds(
            "Aspirin? Who told WHO of Green Tea, a bath, Bath and BATH",
            "D 0-7",
            "A 18-21",
            "C 25-34",
            "B 44-48",
            "B 53-57");
  }

  public void testAnInitialCapitalThatStandsForSeveralLetters() throws IOException {
    entries("Aesop\tA", "Finland\tB")
        .with("case=smart fold=all match=words")
        .finds("Æsop, æsop, ﬁnland, Finland", "A 0-4", "B 20-27");
  }

  /** The iota subscript is a mark, but folds to the letter iota. */
  public void testAnInitialCapitalIsLookedForInTheFirstLetter() throws IOException {
    entries("\u0399\u03B1\tA").with("case=smart match=substring").finds("\u0345\u0391", "A 0-2");
  }

  public void testSmartCaseAfterLowerCasingAndStemming() throws IOException {
    entries("SAD\tA", "solar panel\tB")
        .after("tokenizer:standard | filter:lowercase | filter:porterStem")
        .with("match=tokens case=smart filterFactories=lowercase,porterStem")
        .finds("felt sad; SAD under Solar Panels", "A 10-13", "B 20-32");
  }

  public void testASentenceEnd() throws IOException {
    entries("green tea\tA")
        .with("match=tokens breaks=punctuation")
        .finds("It was green. Tea followed, green\n  tea.", "A 28-39");
  }

  public void testASemicolon() throws IOException {
    entries("dry skin\tA").with("match=tokens breaks=punctuation").finds("mouth dry; skin normal");
  }

  public void testAChineseFullStop() throws IOException {
    entries("北京\tA").with("match=tokens breaks=punctuation").finds("他去了东北。京剧在北京", "A 9-11");
  }

  public void testPunctuationThatTheEntryHas() throws IOException {
    entries("Paris, Texas\tA")
        .with("match=tokens breaks=punctuation")
        .finds("in Paris, Texas", "A 3-15");
  }

  public void testAnAbbreviationsDot() throws IOException {
    entries("St Lawrence\tA")
        .with("match=tokens breaks=punctuation")
        .finds("on the St. Lawrence", "A 7-19");
  }

  public void testABlankLine() throws IOException {
    entries("green tea\tA")
        .with("breaks=punctuation match=words")
        .finds("Colour: green\n\nTea is next");
  }

  public void testApostrophes() throws IOException {
    entries("don't panic\tA", "Côte d’Ivoire\tB")
        .with("fold=punctuation match=words")
        .finds("don’t panic in Côte d'Ivoire", "A 0-11", "B 15-28");
  }

  public void testHyphens() throws IOException {
    entries("Guinea-Bissau\tA", "long term\tB")
        .with("fold=punctuation match=words")
        .finds("Guinea–Bissau has a long-term plan", "A 0-13", "B 20-29");
  }

  public void testAccents() throws IOException {
    entries("São Paulo\tA", "strasse\tB", "izmir\tC")
        .with("fold=accents match=words")
        .finds("Sao Paulo, Straße, İZMİR", "A 0-9", "B 11-17", "C 19-24");
  }

  public void testArabicVowelMarks() throws IOException {
    entries("كتاب\tA").with("fold=accents match=words").finds("هذا كِتَاب جديد", "A 4-10");
  }

  public void testHindiVowelSignsAreLetters() throws IOException {
    entries("कम\tA").with("fold=all match=words").finds("काम और कम", "A 7-9");
  }

  public void testWidthAndLigatures() throws IOException {
    entries("vip\tA", "fine wine\tB")
        .with("fold=forms match=words")
        .finds("加ＶＩＰ群, a ﬁne wine", "A 1-4", "B 9-17");
  }

  public void testInvisibleCharacters() throws IOException {
    entries("Fahrplan\tA", "spam\tB")
        .with("fold=invisible match=words")
        .finds("der Fahr\u00ADplan, no sp\u200Bam", "A 4-13", "B 18-23");
  }

  public void testAWordSplitAtALineEnd() throws IOException {
    entries("solar panel\tA", "pan\tB")
        .with("fold=invisible match=words")
        .finds("a solar pan-\nel here", "A 2-15");
  }

  public void testASoftHyphenIsNoEdge() throws IOException {
    entries("Bar\tA")
        .with("match=words")
        .finds("das Bar\u00ADo\u00ADme\u00ADter an der Bar", "A 24-27");
  }

  public void testFlagsStayWhole() throws IOException {
    entries("🇪🇸\tA").with("match=words").finds("🇩🇪🇸🇪 and 🇪🇸", "A 13-17");
  }

  public void testUnicodesWordEdges() throws IOException {
    entries("Don\tA", "user\tB", "Route 6\tC", "avion\tD")
        .with("edges=unicode match=words")
        .finds("Don's rule: don't log user_id on Route 6.5 in l'avion", "A 0-3", "D 48-53");
  }

  public void testARunOfKatakana() throws IOException {
    entries("タイ\tA").with("edges=unicode match=words").finds("ネクタイをタイで買う", "A 5-7");
  }

  public void testWholeNames() throws IOException {
    entries("America\tA", "Lincoln\tB")
        .with("wholeNames=true match=words")
        .finds(
            "They left South America for America. In Lincoln they met Lincoln Smith.",
            "A 28-35",
            "B 40-47");
  }

  public void testWholeNamesKeepNestedHits() throws IOException {
    entries("New York City\tA", "New York\tB")
        .with("wholeNames=true match=words")
        .finds("in New York City today", "A 3-16", "B 3-11");
  }

  public void testAnExcludedPhraseShields() throws IOException {
    entries("大麻\tA").with("match=words excludeEntries=大麻烦").finds("有大麻烦了，卖大麻", "A 7-9");
  }

  public void testAnExcludedEntry() throws IOException {
    entries("March\tA", "Ely\tB")
        .with("match=words excludeEntries=march")
        .finds("in March to Ely", "B 12-15");
  }

  public void testSmartCaseCountsLettersThroughFolding() throws IOException {
    entries("GroßAG\tA", "McFly\tB", "iPhone\tC")
        .with("match=words case=smart fold=all")
        .marks(
            "GrossAG GROSSAG Grossag McFly Mcfly MCFLY Mc\u00ADFly IPhone iphone",
            "GrossAG",
            "GROSSAG",
            "McFly",
            "MCFLY",
            "Mc\u00ADFly",
            "IPhone");
    entries("Ærø").with("match=words case=smart fold=accents").marks("Aero aero", "Aero");
    entries("AT&T", "New York", "Москва")
        .with("match=words case=smart")
        .marks("at&t AT&T new york москва МОСКВА", "AT&T", "new york", "МОСКВА");
  }

  public void testEntriesThatDifferOnlyInCaseAreJudgedApart() throws IOException {
    for (String match : List.of("tokens", "words")) {
      entries("WHO\tORG", "who\tPRONOUN")
          .with("case=smart overlaps=leftmostFirst match=" + match)
          .finds("who WHO", "PRONOUN 0-3", "ORG 4-7", "PRONOUN 4-7");
    }
  }

  public void testExactCaseWorksAfterLowerCasing() throws IOException {
    entries("WHO", "Solar Panel")
        .with("case=exact")
        .marks("who WHO solar panel Solar Panel", "WHO", "Solar Panel");
    entries("Solar Panel")
        .after("tokenizer:standard | filter:lowercase | filter:porterStem")
        .with("case=exact filterFactories=lowercase,porterStem")
        .marks("Solars Panels, Solars panels", "Solars Panels");
    assertEquals(
        List.of("WHO 4-7"),
        Chains.tokens(
            "tokenizer:standard | filter:phrasemark mode=extract case=exact", "who WHO", "WHO"));
  }

  public void testCaseOfTokensIsComparedWordByWord() throws IOException {
    entries(".NET", "#MeToo", "WHO")
        .with("case=smart")
        .marks("net metoo (who) NET MeToo", "NET", "MeToo");
    entries(".NET Core", "¡Hola amigo!")
        .with("case=exact")
        .marks(".NET Core .NET core ¡Hola amigo!", "NET Core", "Hola amigo");
    entries("the Netherlands", "The times", "A-level")
        .after("tokenizer:standard | filter:lowercase | filter:stop")
        .with("case=exact filterFactories=lowercase,stop")
        .marks(
            "the Netherlands the netherlands The times The Times A-level",
            "Netherlands",
            "times",
            "level");
    entries("Italie", "Avion")
        .after("tokenizer:standard | filter:lowercase | filter:elision")
        .with("case=smart")
        .marks("l'Italie L'avion l'italie", "l'Italie");
    entries("Éire")
        .after("tokenizer:standard | filter:asciiFolding")
        .with("case=smart filterFactories=asciiFolding")
        .marks("eire Eire éire Éire", "Eire", "Éire");
  }

  public void testRulesOnTokensHoldOnlyTheRecentTextBetweenTwo() throws IOException {
    String text = "WHO " + "the ".repeat(50_000) + "who WHO";
    String options = "case=smart maxBuffered=100";
    entries("WHO")
        .after("tokenizer:standard | filter:stop")
        .with(options)
        .marks(text, "WHO", "WHO");
    Case wholeText = entries("the").after("tokenizer:pattern pattern=\\s").with(options);
    String message =
        expectThrows(IllegalArgumentException.class, () -> wholeText.marks(text)).getMessage();
    assertTrue(message, message.contains("raise maxBuffered"));
  }

  public void testEachRowsOwnCase() throws IOException {
    for (String match : List.of("tokens", "words")) {
      entries("phrase\tlabel\trule", "WHO\tA\texact", "tea\tB\tany", "Bath\tC\t")
          .with("caseColumn=rule case=exact match=" + match)
          .marks("who WHO TEA bath BATH Bath", "WHO", "TEA", "Bath");
    }
  }

  public void testDroppedHitsDoNotWinAgainstOthers() throws IOException {
    for (String match : List.of("tokens", "words")) {
      String policy = " overlaps=leftmostLongest match=" + match;
      entries("green tea", "tea")
          .with("breaks=punctuation" + policy)
          .marks("green\n \r\ntea", "tea");
      entries("hot dog", "dog show")
          .with("excludeEntries=red\u00A0hot\u00A0dog" + policy)
          .marks("red hot dog show", "dog show");
    }
  }

  public void testBreaksInOtherScriptsAndNumbers() throws IOException {
    Case breaks =
        entries("राम सीता", "كتاب جديد", "green tea", "Mt Everest", "e coli")
            .with("breaks=punctuation");
    breaks.marks("राम। सीता, राम सीता", "राम सीता");
    breaks.marks("كتاب، جديد");
    breaks.marks(
        "green, tea; green: tea? green — tea! green (tea) green-tea", "green (tea", "green-tea");
    breaks.marks("Mt. Everest and E. coli", "Mt. Everest", "E. coli");
    entries("red wine", "DNA test")
        .with("breaks=punctuation")
        .marks("It was red. Wine has DNA. Test it");
    entries("TV show", "St Lawrence")
        .with("breaks=punctuation")
        .marks("on TV. Show ST. LAWRENCE", "ST. LAWRENCE");
    entries("Paris, Texas film")
        .with("breaks=punctuation")
        .marks("Paris Texas, film; Paris, Texas film", "Paris, Texas film");
  }

  public void testWholeNamesAtTheEdgesOfRuns() throws IOException {
    for (String match : List.of("tokens", "words")) {
      Case names = entries("Paris", "London", "tea").with("wholeNames=true match=" + match);
      names.marks(
          "In Paris I met Paris Hilton. \"Visit London\", said Jack London", "Paris", "London");
      names.marks(
          "Paris\nLondon, Paris and Earl Grey tea Rooms", "Paris", "London", "Paris", "tea");
      names.marks("ask Mr. Jack London, Mrs. London or John F. London");
      names.marks(
          "He said, \"In Paris we met Tom. In London, or the U.S. In Paris",
          "Paris",
          "London",
          "Paris");
    }
  }

  public void testRulesReadTheTextBehindOtherCharFilters() throws IOException {
    for (String match : List.of("tokens", "words")) {
      assertEquals(
          List.of("WHO 27-30"),
          Chains.tokens(
              "char:htmlStrip | char:phrasemarkText | tokenizer:standard | filter:lowercase"
                  + " | filter:phrasemark mode=extract case=smart wholeNames=true match="
                  + match,
              "<i>who</i> told &lt;the <b>WHO or <b>WHO</b> Europe",
              "WHO"));
    }
  }

  public void testAccentsLeaveOtherScriptsLettersAlone() throws IOException {
    Case accents =
        entries("Lodz", "Αθηνα", "мои", "かき", "שלום", "ıspanak", "كتاب")
            .with("match=words fold=accents");
    accents.marks(
        "Łódź ΑΘΉΝΑ мой がき שָׁלוֹם İSPANAK كتـــاب",
        "Łódź",
        "ΑΘΉΝΑ",
        "שָׁלוֹם",
        "İSPANAK",
        "كتـــاب");
    entries("cafe").with("match=words fold=accents").marks("cafe\u0301 x", "cafe\u0301");
    entries("vip", "fine").with("match=words fold=accents").marks("ＶＩＰ ﬁne");
  }

  public void testFormsKeepHitsWhole() throws IOException {
    entries("Java", "CO2", "ガス", "会社", "株式会社", "2")
        .with("match=words fold=forms")
        .marks("Java™ CO₂ ｶﾞｽ ㍿ ½ 𝐉𝐚𝐯𝐚", "Java", "CO₂", "ｶﾞｽ", "㍿", "𝐉𝐚𝐯𝐚");
    entries("1/2").with("match=words fold=forms").marks("a ½ cup", "½");
    entries("s", "ss", "f").with("match=substring fold=all").marks("ß ﬁ", "ß");
  }

  public void testHyphensEqualSpacesOnlyWithinWords() throws IOException {
    entries("long term", "covid-19", "say \"hi\"")
        .with("match=words fold=punctuation")
        .marks(
            "long - term, long—term, long‑term, COVID 19, say “hi”",
            "long‑term",
            "COVID 19",
            "say “hi”");
  }

  public void testWrappedLines() throws IOException {
    entries("北京", "panel", "Guinea-Bissau", "1990")
        .with("match=words fold=invisible")
        .marks(
            "北\r\n京 北\n\n京 pan\u00AD\n  el pan-\n\nel Guinea-\nBissau 19-\n90",
            "北\r\n京",
            "pan\u00AD\n  el",
            "Guinea-\nBissau");
  }

  public void testAWordsOwnHyphenStaysAtTheEndOfALine() throws IOException {
    entries("X-ray", "HLA-B", "COVID-19")
        .with("match=words fold=all")
        .marks("X-\nray HLA-\nB COVID-\n19", "X-\nray", "HLA-\nB", "COVID-\n19");
  }

  public void testAMarkThatFoldsToALetterIsStillAMark() throws IOException {
    entries(".", "ι").with("match=words").marks(".\u0345 \u0345");
  }

  public void testSkippedCharactersLieOutsideAHitsEnds() throws IOException {
    entries("spam")
        .with("match=words fold=invisible")
        .finds("\u200Espam\u200E\u200B x", "spam 1-5");
    entries("spam").with("match=words fold=invisible").marks("sp" + "\u200B".repeat(5000) + "am");
  }

  public void testEmojiStayWhole() throws IOException {
    String family = "👨\u200D👩\u200D👧";
    for (String fold : List.of("none", "all")) {
      entries("👨", "👧", "👍", "🏴", family)
          .with("match=words fold=" + fold)
          .marks(family + " 👍🏽 👨👍 🏴\uDB40\uDC67\uDB40\uDC7F", family, "👨", "👍");
    }
    entries("❤").with("match=words fold=invisible").marks("❤\uFE0F ❤\uFE0F\u200D🔥", "❤\uFE0F");
  }

  public void testASoftHyphenAfterAWordIsOutsideIt() throws IOException {
    entries("Bar", "meter").with("match=words").marks("Bar\u00AD und Baro\u00ADmeter", "Bar");
  }

  public void testUnicodeEdges() throws IOException {
    entries("צה", "٦").with("match=words edges=unicode fold=all").marks("צה״ל ٦٫٥");
    entries("Brien", "com", "000", "Arte", "Ana", "id")
        .with("match=words edges=unicode")
        .marks(
            "O’Brien example.com 1,000 dell'Arte Ana’s Ana'sky _id id. com",
            "Arte",
            "Ana",
            "id",
            "com");
  }

  public void testExclusionsShieldOnlyWhatIsInside() throws IOException {
    for (String match : List.of("tokens", "words")) {
      entries("york", "york minster", "new")
          .with("excludeEntries=new\u00A0york match=" + match)
          .after("tokenizer:standard")
          .marks("new york minster, york", "york minster", "york");
      entries("may").with("case=smart excludeEntries=May match=" + match).marks("May may", "may");
    }
  }

  public void testMaskHasAStarForEachCharacterThatAReaderSees() throws IOException {
    assertEquals(
        List.of("**** 0-5", "and 6-9", "* 10-14"),
        Chains.tokens(
            "char:phrasemark mode=tag template={mask} | tokenizer:whitespace",
            "cafe\u0301 and 🇪🇸",
            "café",
            "🇪🇸"));
  }

  public void testMaskLeavesOutWhatIsInvisible() throws IOException {
    assertEquals(
        List.of("**** 0-5"),
        Chains.tokens(
            "char:phrasemark mode=tag template={mask} fold=all | tokenizer:whitespace",
            "da\u00ADrn",
            "darn"));
  }

  public void testOptionsThatCannotWorkSayWhatToChange() {
    for (String option :
        List.of(
            "match=words",
            "match=substring",
            "case=smart",
            "breaks=punctuation",
            "wholeNames=true")) {
      assertRefused(
          "tokenizer:standard | filter:phrasemark " + option, "add the char filter phrasemarkText");
    }
    assertRefused(
        "tokenizer:standard | filter:lowercase | filter:phrasemark case=exact filterFactories=lowercase",
        "case=exact needs");
    String shown = "char:phrasemarkText | tokenizer:standard | ";
    assertRefused(shown + "when:phrasemark match=words", "out of any condition");
    assertRefused(shown + "filter:phrasemark fold=accents", "asciiFolding");
    assertRefused(shown + "filter:phrasemark edges=unicode", "choose the tokenizer");
    assertRefused(shown + "filter:phrasemark match=substring edges=unicode", "no word edges");
    assertRefused(
        shown + "filter:phrasemark match=words fold=acents",
        "accents, forms, punctuation, invisible, all");
    assertRefused(shown + "filter:phrasemark case=smart ignoreCase=false", "give only case");
    assertRefused(shown + "filter:phrasemark match=words gaps=ignore", "unless match is tokens");
    assertRefused("char:phrasemarkText case=smart | tokenizer:standard", "no options");
    assertRefused("char:phrasemark match=tokens | tokenizer:standard", "words, substring");
  }

  private static void assertRefused(String chain, String advice) {
    String message =
        expectThrows(IllegalArgumentException.class, () -> Chains.tokens(chain, "tea", "tea"))
            .getMessage();
    assertTrue(message, message.contains(advice));
  }

  private static Case entries(String... lines) {
    return new Case(lines, "tokenizer:standard | filter:lowercase", "");
  }

  private record Case(String[] lines, String before, String options) {
    Case after(String chain) {
      return new Case(lines, chain, options);
    }

    Case with(String given) {
      return new Case(lines, before, given);
    }

    /** Checks each tag's label and offsets. */
    void finds(String text, String... tags) throws IOException {
      assertEquals(List.of(tags), tags(text));
    }

    /** Checks each tag's text. */
    void marks(String text, String... spans) throws IOException {
      List<String> found = new ArrayList<>();
      for (String tag : tags(text)) {
        String[] offsets = tag.substring(tag.lastIndexOf(' ') + 1).split("-");
        found.add(text.substring(Integer.parseInt(offsets[0]), Integer.parseInt(offsets[1])));
      }
      assertEquals(List.of(spans), found);
    }

    private List<String> tags(String text) throws IOException {
      try (CustomAnalyzer analyzer =
          Chains.of(
              "char:phrasemarkText | " + before + " | filter:phrasemark mode=extract " + options,
              lines)) {
        List<String> tags = Chains.tokens(analyzer, text);
        List<TokenFilterFactory> filters = analyzer.getTokenFilterFactories();
        PhrasemarkFilterFactory factory = (PhrasemarkFilterFactory) filters.get(filters.size() - 1);
        if (factory.matchesCharacters()) {
          Overlaps overlaps =
              Options.camelCase(factory.getOriginalArgs()).choice("overlaps", Overlaps.ALL);
          assertEquals(
              factory.matcher().findAll(text, overlaps).stream()
                  .map(hit -> hit.label() + " " + hit.start() + "-" + hit.end())
                  .toList(),
              tags);
        }
        return tags;
      }
    }
  }
}
