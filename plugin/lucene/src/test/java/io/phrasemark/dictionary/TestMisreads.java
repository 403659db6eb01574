package io.phrasemark.dictionary;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A file that may be misread gets a warning or an error, and the option that it names ends that.
 */
public class TestMisreads extends ReaderTestCase {
  private static final String TOWNS = "Paris, Texas\nRome, Georgia\nAthens, Ohio\nup => down\n";

  private void assertWarns(DictionaryLoader loader, String... parts) throws IOException {
    loader.load();
    assertEquals(doubts.toString(), 1, doubts.size());
    for (String part : parts) {
      assertTrue(doubts + " lacks " + part, doubts.get(0).contains(part));
    }
  }

  public void testHeaderOfIdsNamesAndAliasesLoadsAsInTheFirstRelease() throws IOException {
    String drugs = "id,name,aliases\nd1,aspirin,ASA|aspro\n";
    assertDoubts(
        "header; if so, set phraseColumn=name labelColumn=id aliasColumn=aliases; if not, set header=false",
        file("d.csv", drugs),
        "id|name|aliases",
        "d1|aspirin|ASA|aspro");
    assertReads(file("d.csv", drugs).phraseColumn("2").labelColumn("1"), "aspirin|d1");
    for (String header : List.of("name\taliases", "Phrase\tAliases", "Drugs\n\nterm\taliases")) {
      assertWarns(file("d.tsv", header + "\naspirin\tASA\n"), "header", "aliasColumn=");
    }
    assertRefused(file("d.csv", "id,name\nd1,aspirin\n"), "phraseColumn=name labelColumn=id");
  }

  public void testATableBetweenBars() throws IOException {
    String listed = "Symbol|Security Name|ETF\nACT|Acme Tools, Inc.|N\nBW|Bolt Works|N\nCG|Cog|N\n";
    assertWarns(file("listed.txt", listed), "bars and all", "sep=|");
    assertReads(
        file("listed.txt", listed).phraseColumn("Security Name").labelColumn("Symbol"),
        "Acme Tools, Inc.|ACT",
        "Bolt Works|BW",
        "Cog|CG");
  }

  public void testColumnsAreProposedOnlyOnClearEvidence() throws IOException {
    assertWarns(
        file("d.csv", "Code,Drug,Other names\nd1,aspirin,ASA|aspro\nd2,ibuprofen,\n"),
        "choose phraseColumn and labelColumn among 1 Code (d1 / d2), 2 Drug (aspirin / ibuprofen), 3 Other names (ASA|aspro);");
    assertWarns(
        file("d.csv", "item,itemLabel,itemAltLabel\nhttp://x.org/Q1,Earth,world\n"),
        "2 itemLabel (Earth)");
    Map<String, String> unclear =
        Map.of(
            """
            ISO\tISO3\tCountry\tCapital\tCurrencyCode\tCurrencyName
            FD\tFRD\tFreedonia\tFredville\tFDD\tDollar
            SY\tSYL\tSylvania\tSylvan City\tSYC\tCrown
            """,
            "3 Country (Freedonia / Sylvania)",
            "town\t1\tEly\tGB\ntown\t2\tBath\tGB\n",
            "1 (town), 2 (1 / 2), 3 (Ely / Bath), 4 (GB)",
            "id\tname\tcountry\tyear\n7\tEly\tGB\t673\n7\tBath\tGB\t60\n",
            "1 id (7), 2 name (Ely / Bath)",
            "id\tname\tterm\tyear\n1\tEly\tisle\t673\n2\tBath\tspa\t60\n",
            "3 term (isle / spa)");
    unclear.forEach(
        (table, listed) -> {
          String message = assertRefused(file("d.tsv", table), listed).getMessage();
          assertFalse(message, message.contains("Column="));
        });
  }

  public void testLinesInAnotherSyntaxLoadWithAWarning() throws IOException {
    Map<String, String> causes =
        Map.of(
            "colour->color\nflavour->flavor\nharbour -> harbor\nlabour\n", "->",
            "freedonian:FD\nsylvanian:SY\nruritanian:RU\nelbonian:EL\n", "colon",
            "绿茶 5 n\n红茶 3 n\n乌龙茶 12 n\n白茶 7\n", "frequency",
            "drinks:\n- green tea\n- cocoa\n", "YAML");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      String[] lines = cause.getKey().split("\n");
      assertDoubts(cause.getValue(), file("d.txt", cause.getKey()), lines);
      assertReads(file("d.txt", cause.getKey()).format(DictionaryFormat.TSV), lines);
    }
    for (String list :
        List.of(
            "Apollo 11\nRoute 66\n",
            "Alien: Covenant\nTron: Legacy\n",
            "10:30\nJohn 3:16\n",
            "http://a.org\nhttp://b.org\n",
            "a->b\nc\nd\n",
            "->\n-->\n")) {
      assertReads(file("d.txt", list), list.split("\n"));
    }
  }

  public void testAFilesTextInAWarningStaysAsWritten() throws IOException {
    assertWarns(
        file("d.csv", "Company,Ticker\n100%s {format},$1\n"), "(100%s {format}), 2 Ticker ($1)");
  }

  public void testCountsInTheSecondColumn() throws IOException {
    String counts = "绿茶\t90211\n红茶\t70110\n白茶\t312\n花茶\t312\n";
    assertDoubts("numbers", file("d.txt", counts), "绿茶|90211", "红茶|70110", "白茶|312", "花茶|312");
    assertReads(file("d.txt", counts).phraseColumn("1"), "绿茶", "红茶", "白茶", "花茶");
    assertReads(file("d.txt", "a\t9\nb\t10\nc\t11\n"), "a|9", "b|10", "c|11");
  }

  public void testRdfAndYamlAreRefusedByName() throws IOException {
    String rdf =
        "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n</rdf:RDF>\n";
    String turtle =
        "@prefix skos:\t<http://example.org/skos#> .\n<a> skos:prefLabel \"a\", \"b\" ;\n";
    for (String name : List.of("d.txt", "d.csv", "d.rdf.gz")) {
      assertRefused(file(name, rdf).lenient(true), "RDF/XML");
      assertRefused(file(name, "# SKOS\n" + turtle), "Turtle");
      assertRefused(file(name, "PREFIX : <http://example.org/>\n"), "Turtle");
      assertRefused(
          file(name, "<http://example.org/a> <http://example.org/b> \"c\" .\n"), "N-Triples");
    }
    assertRefused(file("d.owl", "<!-- Licence -->\n" + rdf), "RDF/XML");
    assertRefused(
        file(
            "d.yml",
            "version: \"2.0\"\nnlu:\n  - lookup: drinks\n    examples: |\n      - cocoa\n"),
        "YAML");
    assertRefused(file("d.YAML", "---\n- tea\n"), "YAML", "set format");
    assertReads(file("d.yml", "tea\nmilk\n"), "tea", "milk");
    assertReads(file("d.yml", "- tea\n").format(DictionaryFormat.TSV), "- tea");
    assertReads(file("d.txt", "prefix\n<b>\n"), "prefix", "<b>");
  }

  public void testTheWordPhraseAmongFourIsNoHeaderWithoutATable() throws IOException {
    assertReads(
        file("d.txt", "tea\nword;phrase;clause;sentence\nmilk\n"),
        "tea",
        "word;phrase;clause;sentence",
        "milk");
    assertDoubts(
        "synonyms, set format=solr",
        file("d.txt", "phrase,idiom,saying,motto\nsofa,couch\n"),
        "phrase,idiom,saying,motto",
        "sofa,couch");
    assertReads(file("d.txt", "a,phrase,b,c\tX\nd,e,f,g\tY\n"), "a,phrase,b,c|X", "d,e,f,g|Y");
    assertReads(
        file("d.csv", "idiom|phrase|saying|motto,X\ntea,Y\n").aliasColumn("1"),
        "idiom|X",
        "phrase|X",
        "saying|X",
        "motto|X",
        "tea|Y");
  }

  public void testAWideRowThatHoldsTheWordPhraseIsAnEntry() throws IOException {
    for (String table :
        List.of(
            "e1\tat last\tphrase\tEnglish\ne2\tenfin\tadverb\tFrench\n",
            "x\tat last\tadverb\tEnglish\ny\tenfin\tphrase\tFrench\n")) {
      assertReads(file("d.tsv", table).phraseColumn("2"), "at last", "enfin");
    }
    String synonyms = "sofa,couch,settee,divan\nidiom,phrase,saying,motto\ncar,auto,ride,motor\n";
    assertDoubts("synonyms, set format=solr", file("d.txt", synonyms), synonyms.split("\n"));
    String joined = "phrase,notes,source,year\ntea,hot,x,1610\n";
    assertReads(file("d.txt", "Drinks,,,\n" + joined + joined), "tea", "tea");
  }

  public void testHeadersOfOtherNamesStayEntriesWithAWarning() throws IOException {
    String firms = "Company,Ticker\nAcme Tools,ACT\nBolt Works,BW\n";
    assertDoubts(
        "header; if so, choose phraseColumn and labelColumn among 1 Company (Acme Tools / Bolt Works)",
        file("d.csv", firms),
        "Company|Ticker",
        "Acme Tools|ACT",
        "Bolt Works|BW");
    assertReads(
        file("d.csv", firms).header(false), "Company|Ticker", "Acme Tools|ACT", "Bolt Works|BW");
    for (String table :
        List.of(
            "drug_id,drug_name\nDB1,aspirin\n",
            "Gene Symbol,Description\nTP53,tumor protein\n",
            "Disease,MeSH\nasthma,D001249\n",
            "Firma,Kürzel\nAcme,ACT\nBolt,BW\nCog,COG\n",
            "Wort,Bedeutung\nrasch,schnell\nsacht,leise\nkarg,arm\n",
            "Stadt;Land\nMünchen;Bayern\n",
            "Our firms\nterm,tag\na,b\n",
            "phrase,notes,year\naspirin,cheap,1899\n",
            "name,indication\naspirin,pain\n",
            "Company\nAcme\nBolt\n")) {
      assertWarns(file("d.csv", table), "looks like a header");
    }
    assertWarns(inline("id\tname", "d1\taspirin"), "phraseColumn=name labelColumn=id");
    assertWarns(file("d.txt", firms), "columns, set format=csv");
  }

  public void testEntriesThatOnlyResembleAHeader() throws IOException {
    for (String table :
        List.of(
            "city\tPLACE\ntown\tPLACE\n",
            "last name\tpii\naddress\tpii\n",
            "country\tnation\ncar\tautomobile\n",
            "code\tprogramming\njava\tisland\n",
            "nyc\tNew York\nunited states\tUS\nunited kingdom\tUK\n",
            "Apple\tAAPL\nMicrosoft\tMSFT\nTesla\tTSLA\nFord\tF\n",
            "aspirin\tID001\nibuprofen\tID002\n",
            "aspirin\thttp://x.org/?id=1\nibuprofen\thttp://x.org/?id=2\n",
            "A320\tAIRCRAFT\nB747\tAIRCRAFT\n",
            "name\nage\naddress\n")) {
      assertEquals(table, table.lines().count(), file("d.txt", table).load().size());
      assertEquals(table, List.of(), doubts);
    }
  }

  public void testIdsInTheFirstColumn() throws IOException {
    assertWarns(
        file("d.tsv", "911\tpolice\tPHONE\n112\tambulance\tPHONE\n"),
        "if not, set phraseColumn=1 labelColumn=2 typeColumn=3");
    String table = "Q64\tBerlin\nQ90\tParis\n";
    assertDoubts(
        "1 (Q64 / Q90), 2 (Berlin / Paris)", file("d.tsv", table), "Q64|Berlin", "Q90|Paris");
    assertWarns(
        file("d.tsv", "<http://example.org/c1>\trock art\n<http://example.org/c2>\thill fort\n"),
        "looks like ids");
    assertReads(file("d.tsv", table).phraseColumn("1").labelColumn("2"), "Q64|Berlin", "Q90|Paris");
  }

  public void testAWideTableGetsOneErrorWithItsColumns() {
    String places = "101\tEastport\tEast Port,Oostpoort\t44.9\tPPL\n102\tWestby\t\t48.8\tPPL\n";
    String columns = "1 (101 / 102), 2 (Eastport / Westby), 3 (East Port,Oostpoort)";
    assertEquals(1, assertRefused(file("d.txt", places), columns).problems().size());
    assertRefused(
        file("d.csv", "uid,Preferred Name,kind,year\n7,a,T,1\n"),
        "1 uid (7), 2 Preferred Name (a), 3 kind (T)");
  }

  public void testOurHeaderAmongOtherColumns() throws IOException {
    assertReads(file("d.csv", "phrase,notes,source,year\naspirin,cheap,x,1899\n"), "aspirin");
    assertReads(file("d.txt", "Year;Author;ISBN;Phrase\n1899;x;y;aspirin\n"), "aspirin");
    assertDoubts("labelColumn", file("d.csv", "phrase,category,a,b\nx,X,1,2\n"), "x");
    assertDoubts("aliasColumn=aliases", file("d.csv", "phrase,label,aliases\na,A,b|c\n"), "a|A");
    assertReads(
        file("d.txt", "a\nword, phrase, clause, sentence\n"),
        "a",
        "word, phrase, clause, sentence");
  }

  public void testAnArrowInAPlainList() throws IOException {
    assertWarns(file("list.txt", TOWNS), "line 4", "=>", "format=tsv", "format=solr");
    assertWarns(file("list.txt", "Rome\nParis, Texas\nup => down\n"), "format=tsv");
    assertWarns(file("list.txt", "Rome\n#1 seed\nEly\nup => down\n"), "format=tsv");
    assertReads(file("list.txt", TOWNS).format(DictionaryFormat.TSV), TOWNS.split("\n"));
    assertEquals(7, file("list.txt", TOWNS).format(DictionaryFormat.SOLR).load().size());
    assertEquals(List.of(), doubts);
    assertReads(
        file("s.txt", "a, b\nc => d\ne, f\ng => h\n"), "a", "b|a", "c|d", "e", "f|e", "g|h");
  }

  public void testMappingRulesWithoutQuotes() throws IOException {
    for (String rule :
        List.of(":,( => sad", ":,D => joy", "1,000 => 1000", "comma => ,", "\\u00A0 => _")) {
      assertWarns(file("m.txt", ":) => happy\n" + rule), "line 2", "format=mapping");
    }
    assertReads(file("m.txt", ":,( => sad\n").format(DictionaryFormat.MAPPING), ":,(|sad");
    assertReads(
        file("s.txt", ":), :-) => happy\ntv,telly, => TV\n"),
        ":)|happy",
        ":-)|happy",
        "tv|TV",
        "telly|TV");
  }

  public void testAliasesJoinedByABar() throws IOException {
    assertWarns(file("d.tsv", "x\tX\nASA|aspirin\tD1\nb|c\tD2\n"), "line 2", "aliasColumn=1");
    assertWarns(
        file("d.tsv", "aspirin\tASA|acetylsalicylic acid\n"), "bars and all", "aliasColumn=2");
    assertWarns(file("d.csv", "id,aka\n1,a|b\n").phraseColumn("aka"), "aliasColumn=2");
    assertWarns(file("d.txt", "a|b\nc|d\n"), "aliasColumn=1", "sep=|", "format=tsv");
    assertReads(file("d.txt", "a|b\n").format(DictionaryFormat.TSV), "a|b");
    assertReads(file("d.txt", "||\n:-|\n"), "||", ":-|");
  }

  public void testSynonymLinesWithoutAnArrow() throws IOException {
    String lines = "street, st, str\nroad, rd\n";
    for (String name : List.of("synonyms.txt", "synonyms.csv")) {
      assertWarns(file(name, lines), "synonyms, set format=solr");
      assertWarns(file(name, "street, st, str\n"), "synonyms, set format=solr");
      assertReads(
          file(name, lines).format(DictionaryFormat.SOLR),
          "street",
          "st|street",
          "str|street",
          "road",
          "rd|road");
    }
  }

  public void testSynonymLinesThatLookLikeATable() throws IOException {
    assertWarns(file("s.csv", "street,st,str\nroad,rd\n"), "synonyms, set format=solr");
    assertWarns(file("s.txt", "name, title\nsofa, couch\n"), "synonyms, set format=solr");
    assertRefused(file("s.csv", "road,rd\nsofa,couch,settee,divan\n"), "synonyms, set format=solr");
    assertReads(
        file("d.csv", "big apple,NYC,city\ntea,DRINK\n"), "big apple|NYC|city", "tea|DRINK");
  }

  public void testAPlaceholder() throws IOException {
    for (DictionaryFormat format : DictionaryFormat.values()) {
      assertDoubts("no entries", file("d.txt", "# to come\n").format(format).lenient(true));
    }
    assertDoubts("no entries", file("d.csv", "").phraseColumn("name").lenient(true));
    assertDoubts("no entries", inline("# to come").lenient(true));
    assertRefused(file("d.txt", "# to come\n"), "no entries", "lenient");
  }
}
