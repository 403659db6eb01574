package io.phrasemark.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.phrasemark.internal.config.ReadingOptions;
import io.phrasemark.internal.options.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tables in somebody else's layout, read through the column options. */
public class TestColumns extends ReaderTestCase {
  private static final String DRUGS =
      "id,name,aliases\nd1,aspirin,ASA|acetylsalicylic acid\nd2,ibuprofen,\n";
  private static final String[] DRUG_ENTRIES = {
    "aspirin|d1", "ASA|d1", "acetylsalicylic acid|d1", "ibuprofen|d2"
  };
  private static final String PLACES =
      "101\tEastport\tEast Port,Oostpoort\t44.9\tPPL\n102\tWestby\t\t48.8\tPPL\n";

  private static DictionaryLoader byName(DictionaryLoader loader) {
    return loader.phraseColumn("name").labelColumn("id").aliasColumn("aliases");
  }

  private static DictionaryLoader byNumber(DictionaryLoader loader) {
    return loader.phraseColumn("2").labelColumn("1").aliasColumn("3");
  }

  public void testByNameInAnyCaseWhateverTheFileIsCalled() throws IOException {
    assertReads(byName(file("d.csv", DRUGS)), DRUG_ENTRIES);
    assertReads(byName(file("d.txt", DRUGS.replace("id,name", "ID,Name"))), DRUG_ENTRIES);
    assertReads(byName(file("d.txt", DRUGS.replace(',', ';'))), DRUG_ENTRIES);
    assertReads(byName(inline(DRUGS.replace(',', '\t'))), DRUG_ENTRIES);
    assertReads(file("d.txt", "id,name\n1,a => b\n").phraseColumn("name"), "a => b");
    assertReads(
        file("d.txt", "Name\nParis, Texas\nname\n").phraseColumn("name"), "Paris, Texas", "name");
  }

  public void testByNumber() throws IOException {
    assertReads(
        byNumber(file("places.txt", PLACES)).aliasSeparator(",").typeColumn("5"),
        "Eastport|101|PPL",
        "East Port|101|PPL",
        "Oostpoort|101|PPL",
        "Westby|102|PPL");
    assertReads(file("places.txt", PLACES).phraseColumn("2"), "Eastport", "Westby");
    assertReads(byNumber(file("d.txt", DRUGS.substring(DRUGS.indexOf("d1")))), DRUG_ENTRIES);
    assertReads(
        file("d.rrf", "C1|ENG|a, b|\nC2|ENG|c|\n").phraseColumn("3").labelColumn("1"),
        "a, b|C1",
        "c|C2");
    assertReads(
        byNumber(file("d.csv", "1,a,b;c\n2,d,e;f\n")).aliasSeparator(";"),
        "a|1",
        "b|1",
        "c|1",
        "d|2",
        "e|2",
        "f|2");
  }

  public void testNumbersUnderAHeader() throws IOException {
    assertReads(byNumber(file("d.csv", DRUGS)), DRUG_ENTRIES);
    String firms = "Company,Ticker\nAcme Tools,ACT\n";
    assertDoubts("header=true", file("d.csv", firms).phraseColumn("2"), "Ticker", "ACT");
    assertReads(file("d.csv", firms).phraseColumn("2").header(true), "ACT");
  }

  public void testHeaderOption() throws IOException {
    assertReads(file("d.csv", "Firma,Kürzel\nAcme,ACT\n").header(true), "Acme|ACT");
    assertReads(file("d.csv", "Firms\n\nFirma,type\nAcme,ORG\n").header(true), "Acme|Acme|ORG");
    assertReads(file("d.csv", "a,b,c,d\nw,x,y,z\n").header(true), "w|x|y");
    assertReads(file("d.txt", "Towns\nEly\n").header(true), "Ely");
    assertReads(
        file("d.csv", "phrase,label\nterm,tag\n").header(false), "phrase|label", "term|tag");
    assertReads(file("d.csv", "term,tag\na,A\n").header(false), "term|tag", "a|A");
    assertDoubts(
        "phraseColumn=name labelColumn=id",
        file("d.csv", "id,name\nd1,aspirin\n").header(true),
        "d1|aspirin");
  }

  public void testNamingThePhrasesPassesOverAllOtherColumns() throws IOException {
    assertReads(file("d.csv", "term,label,type\na,A,y\n").phraseColumn("term"), "a");
  }

  public void testOurNamesCountUnlessAnOptionTakesTheirColumn() throws IOException {
    assertReads(file("d.csv", "phrase,label,x\na,A,b\n").aliasColumn("x"), "a|A", "b|A");
    assertReads(file("d.csv", "id,phrase\n7,a\n").labelColumn("id"), "a|7");
    assertReads(file("d.csv", "id,label\n7,a\n").phraseColumn("label").labelColumn("id"), "a|7");
    assertReads(file("d.csv", "Company,Ticker\nAcme,ACT\n").labelColumn("ticker"), "Acme|ACT");
    assertRefused(file("d.csv", DRUGS).labelColumn("id"), "set phraseColumn", "id, name, aliases");
  }

  public void testAliases() throws IOException {
    assertReads(
        file("d.csv", "name,aka\nNew York, NYC | |New York|Big Apple|NYC\n")
            .phraseColumn("name")
            .aliasColumn("aka"),
        "New York",
        "NYC|New York",
        "Big Apple|New York");
    assertReads(file("d.tsv", "a\tb|c\nd\n").aliasColumn("2"), "a", "b|a", "c|a", "d");
    assertReads(file("d.tsv", "a|b\tX\n").aliasColumn("1"), "a|X", "b|X");
    assertReads(file("d.txt", "a|b\nc\n").aliasColumn("1"), "a", "b|a", "c");
    assertReads(file("d.tsv", "a\tA\tT\tb\n").aliasColumn("4"), "a|A|T", "b|A|T");
    assertReads(
        file("d.tsv", "a\tb\tc::d\n").aliasColumn("2", "3").aliasSeparator("::"),
        "a",
        "b|a",
        "c|a",
        "d|a");
    assertDoubts(
        "aliasSeparator=\",\"",
        byNumber(file("places.txt", PLACES)),
        "Eastport|101",
        "East Port,Oostpoort|101",
        "Westby|102");
  }

  public void testAliasesStayWithinTheLimits() {
    assertRefused(byName(file("d.csv", DRUGS)).maxEntries(3), "limit of 3 entries");
    String aliases = String.join("|", IntStream.range(0, 1000).mapToObj(i -> "a" + i).toList());
    assertRefused(inline("a\t" + "L".repeat(30_000) + "\t" + aliases).aliasColumn("3"), "16 MB");
    assertRefused(inline("a\tL\t" + "T".repeat(30_000) + "\t" + aliases).aliasColumn("4"), "16 MB");
  }

  public void testCaseForEachRow() throws IOException {
    String table =
        "phrase,label,rule,aka\nWHO,ORG,Exact,OMS\ntea,DRINK,\nBath,TOWN,smart\nx,X,any\n";
    PhraseDictionary read = file("d.csv", table).caseColumn("rule").aliasColumn("aka").load();
    assertEquals(List.of("WHO|ORG", "OMS|ORG", "tea|DRINK", "Bath|TOWN", "x|X"), entries(read));
    assertEquals(
        Arrays.asList(CaseMode.EXACT, CaseMode.EXACT, null, CaseMode.SMART, CaseMode.ANY),
        IntStream.range(0, 5).mapToObj(read::caseMode).toList());
    assertReads(file("d.tsv", "WHO\tORG\texact\n").caseColumn("3"), "WHO|ORG");
    assertRefused(file("d.tsv", "a\tA\tyes\n").caseColumn("3"), "line 1", "any, exact, smart");
  }

  public void testAWrongColumnListsTheFilesOwn() {
    for (String name : List.of("d.csv", "d.txt")) {
      assertRefused(
          file(name, "Our drugs\n\n" + DRUGS).phraseColumn("title").lenient(true),
          "line 3",
          "phraseColumn=title",
          "the columns are id, name, aliases");
    }
    assertRefused(
        byName(file("d.csv", DRUGS)).typeColumn("4"), "typeColumn=4", "id, name, aliases");
    assertRefused(
        file("d.txt", PLACES).phraseColumn("2").typeColumn("6"), "no column 6", "Eastport");
    assertRefused(file("d.csv", "a,a\n1,2\n").phraseColumn("a"), "give a number");
  }

  public void testOptionsThatCannotWork() {
    for (DictionaryLoader loader :
        List.of(
            inline("a").phraseColumn("0"),
            inline("a").labelColumn(" "),
            inline("a").phraseColumn("name").header(false),
            inline("a").aliasSeparator(","),
            inline("a").aliasColumn("1,".repeat(101).split(",")),
            inline("a").aliasColumn("1").aliasSeparator(""))) {
      assertEquals(
          IllegalArgumentException.class, expectThrows(Exception.class, loader::load).getClass());
    }
    assertRefused(file("s.txt", "a => b\n").phraseColumn("2"), "solr, which has no columns");
  }

  public void testHeadersAsTheyArePublished() throws IOException {
    String rows = "d1\taspirin\tASA|acetylsalicylic acid\nd2\tibuprofen\n";
    assertReads(byName(file("d.tsv", "# Drugs\n#id\tname\taliases\n" + rows)), DRUG_ENTRIES);
    assertReads(byName(file("d.tsv", "# Fields:\n# id\tname\taliases\n#\n" + rows)), DRUG_ENTRIES);
    assertReads(file("d.csv", "Name\nid,name\n1,a\n").phraseColumn("name"), "a");
    assertEquals(8, byName(file("d.csv", DRUGS + DRUGS)).load().size());
  }

  public void testARowThatHasShifted() throws IOException {
    assertRefused(byName(file("d.csv", DRUGS + "d3,Paris, Texas,x\n")), "line 4", "more cells");
    assertDoubts("shifted", file("d.csv", "1,a\n2,b,c\n").phraseColumn("2"), "a", "b");
  }

  public void testOtherSourcesBesideATable() throws IOException {
    assertReads(
        file("d.csv", "id,name\n1,a\n")
            .phraseColumn("name")
            .labelColumn("id")
            .addLines("entries", List.of("b\tB")),
        "a|1",
        "b|B");
    assertReads(
        file("d.tsv", "id\tname\n1\ta\n")
            .phraseColumn("2")
            .header(true)
            .addLines("entries", List.of("b", "c")),
        "a",
        "b",
        "c");
  }

  private List<String> excluded(String name, String content, Map<String, String> options)
      throws IOException {
    doubts.clear();
    return entries(
        PhraseDictionary.of(
            new ReadingOptions(Options.camelCase(options), null)
                .exclusionLoader(doubts::add)
                .addResource(name, serving(() -> new ByteArrayInputStream(content.getBytes(UTF_8))))
                .load()));
  }

  private void assertExcludes(
      String name, String content, Map<String, String> options, String... expected)
      throws IOException {
    assertEquals(List.of(expected), excluded(name, content, options));
    assertEquals(List.of(), doubts);
  }

  public void testExclusionsFollowTheLayoutOnlyIfTheyHaveIt() throws IOException {
    Map<String, String> names =
        Map.of("phraseColumn", "name", "labelColumn", "id", "aliasColumn", "aliases");
    assertExcludes("x.csv", DRUGS, names, DRUG_ENTRIES);
    assertExcludes("x.csv", "name\nMarch\n", names, "March");
    assertExcludes("x.txt", "March\nParis, Texas\n", names, "March", "Paris, Texas");
    Map<String, String> numbers =
        new HashMap<>(Map.of("phraseColumn", "2", "labelColumn", "1", "aliasColumn", "3"));
    assertExcludes("x.txt", "7\tMarch\n", numbers, "March|7");
    assertExcludes(
        "x.txt", "March\nEly\n", Map.of("phraseColumn", "2", "header", "true"), "March", "Ely");
    for (DictionaryFormat format : DictionaryFormat.values()) {
      assertExcludes("x.txt", "March\n", Map.of("format", format.name()), "March");
      numbers.put("format", format.name());
      assertExcludes("x.txt", "phrase\tlabel\na, b => c\n", numbers, "a, b => c");
    }
    assertEquals(List.of(), excluded("x.txt", "# none yet\n", Map.of()));
    assertEquals(List.of("x.txt: the file has no entries"), doubts);
  }
}
