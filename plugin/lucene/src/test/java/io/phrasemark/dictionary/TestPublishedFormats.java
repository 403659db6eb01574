package io.phrasemark.dictionary;

import java.io.IOException;
import java.io.StringReader;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.synonym.WordnetSynonymParser;
import org.apache.lucene.util.CharsRef;

/** WordNet, OBO and GATE. The files have names that say nothing, unless the name is the subject. */
public class TestPublishedFormats extends ReaderTestCase {
  public void testWordnet() throws IOException {
    String facts =
        """
        % Licence
        /* and more
           of it */
        :- dynamic s/6.
        s(100000001,1,'sofa',n,1,0).
        s(100000001,2,'couch',n,1,0). % it's common
        g(100000001,'a seat').
        s(100000002,1,'baker''s dozen',n,1,0).
        s(100000002,2,'baker\\'s_twelve',n,1,0).
        s(100000002,3,'1,3',n).
        s(300000003, 1, 'galore(ip)', s, 1, 0).
        s(300000003,2,'rock'n'roll',s,1,0).
        """;
    assertReads(
        file("d.txt", facts).maxEntries(7),
        "sofa",
        "couch|sofa",
        "baker's dozen",
        "baker's twelve|baker's dozen",
        "1,3|baker's dozen",
        "galore",
        "rock'n'roll|galore");
  }

  public void testWordnetAgainstLucenesParser() throws IOException, ParseException {
    String[] pieces = {"a", "b c", "''", ",", "é", "=>", "(x)", "%", ".", "\""};
    try (Analyzer asWritten = new KeywordAnalyzer()) {
      for (int round = 0; round < 100; round++) {
        StringBuilder facts = new StringBuilder();
        for (int synset = random().nextInt(3); synset >= 0; synset--) {
          for (int word = 1, words = 2 + random().nextInt(3); word <= words; word++) {
            facts.append("s(10000000" + synset + "," + word + ",'");
            random().ints(3, 0, pieces.length).forEach(piece -> facts.append(pieces[piece]));
            facts.append("',n,1,0).\n");
          }
        }
        List<String> expected = new ArrayList<>();
        new WordnetSynonymParser(false, false, asWritten) {
          @Override
          public void add(CharsRef input, CharsRef output, boolean includeOriginal) {
            expected.add(input.equals(output) ? input.toString() : input + "|" + output);
          }
        }.parse(new StringReader(facts.toString()));
        assertReads(file("d.txt", facts.toString()), expected.toArray(String[]::new));
      }
    }
  }

  public void testWordnetThatIsDamagedOrAnotherOfItsFiles() throws IOException {
    assertRefused(
        file("d.pl", "s(100000001,1,'a',n,1,0).\ns(100000001,2,'b\n"), "line 2", "must read");
    assertDoubts("not word 1", file("d.pl", "s(100000001,2,'b',n,1,0).\n"), "b");
    for (String start :
        List.of(
            "hyp(100001930,100001740).",
            "g(100001740,'that which is, or is known').",
            "  1 This software and database is being provided to you, the LICENSEE, by  ",
            "00001740 03 n 01 entity 0 003 ~ 00001930 n 0000 | that which is")) {
      assertRefused(file("d.txt", start + "\n"), "WordNet", "wn_s.pl");
    }
  }

  public void testObo() throws IOException {
    String ontology =
        """
        format-version: 1.2
        remark: a => b, and\tc
        ! a comment

        [Term]
        name: dry cough ! a comment
        synonym: "hacking \\"cough\\"!" EXACT layperson [X:9 "y"] {source="z"}
        synonym: "tickle" RELATED []
        synonym: "EXACT" []
        synonym: "dry cough" EXACT []
        exact_synonym: "tussis" []
        def: "Goes on \\
        name: over two lines." []
        id: X:1

        [Term]
        id: X:2
        is_obsolete: true ! gone
        name: vapours

        [Typedef]
        id: part_of
        name: part of

        [Term]
        id: X\\:3 {a="b"}
        name: 2-{[a]b}c\\, wow\\!\\Wreally {source="z ! y"}
        is_obsolete: false

        [Instance]
        id: X:4
        name: this cough
        """;
    assertReads(
        file("d.txt", ontology).maxEntries(4),
        "dry cough|X:1",
        "hacking \"cough\"!|X:1",
        "tussis|X:1",
        "2-{[a]b}c, wow! really|X:3");
    assertEquals(7, file("d.txt", ontology).load().line(1));
    assertReads(file("d.csv", "[Term]\nid: X:1\nname: a\n"), "a|X:1");
    assertReads(file("d.txt", "[Term]\n[Verse]\n"), "[Term]", "[Verse]");
  }

  public void testOboQualifiersTypesAndComments() throws IOException {
    String ontology =
        """
        format-version: 1.2
        synonymtypedef: ABBR "abbreviation" EXACT
        synonymtypedef: SLANG "not EXACT" BROAD

        [Term]
        id: X:1{source="a"}
        comment: see ! C:\\terms\\
        name: cough{source="a"} ! common
        def: "Loud! Goes on \\
        name: over two lines." []
        synonym: "CGH" ABBR []
        synonym: "hack" SLANG []
        synonym: "RI" BROAD ABBR []

        [Term]
        id: X:2
        name: ague
        is_obsolete: true{source="a"}

        [Term]
        id: X:3
        name: 2-{a=b}c
        """;
    assertReads(file("d.obo", ontology), "cough|X:1", "CGH|X:1", "2-{a=b}c|X:3");
  }

  public void testWordnetEscapes() throws IOException {
    for (String word : List.of("caf\\xE9\\", "caf\\351\\", "caf\\u00E9")) {
      assertReads(file("d.pl", "s(100000001,1,'" + word + "',n,1,0).\n"), "café");
    }
    assertReads(file("d.pl", "s(100000001,1,'\\x24\\1 a\\\\xb',n,1,0).\n"), "$1 a\\xb");
  }

  public void testGateCutsAtTheFirstSeparator() throws IOException {
    for (String features :
        List.of("::kind=city", ":major type=city", ":2010pop=2", "\trdf:type=city")) {
      String line = "Paris" + features;
      assertReads(file("d.lst", line), "Paris");
      assertReads(file("d.txt", line).format(DictionaryFormat.GATE), "Paris");
      assertReads(file("d.txt", line).featureSeparator(features.charAt(0)), "Paris");
    }
    assertReads(
        file("d.lst", "Ely::kind=city\nBath:major type=city\nYork:kind=city\n"),
        "Ely",
        "Bath",
        "York");
    assertReads(file("d.lst", "tea\tx:k=v\tT\n"), "tea|x:k=v|T");
    assertDoubts("format=gate", file("d.txt", "10:30am=early\n"), "10:30am=early");
    assertReads(file("d.txt", "Q&A:a b=1\nEly:old\n").featureSeparator(':'), "Q&A", "Ely");
    assertReads(
        file("d.tsv", "tea\thttp://x.org/?id=1\n").featureSeparator(':'), "tea|http://x.org/?id=1");
  }

  public void testBadObo() throws IOException {
    String ontology = "[Term]\nname: a\n[Term]\nid: X:1\nname: b\nsynonym: \"c EXACT []\nd\n";
    assertRefused(file("d.obo", ontology), "line 1: the term has no id", "line 6", "line 7");
    assertReads(file("d.obo", ontology).lenient(true), "b|X:1");
  }

  public void testAnExclamationMarkInAnOboName() throws IOException {
    String term = "[Term]\nid: X:1\nname: ";
    assertDoubts("line 3: the name was cut short", file("d.obo", term + "X!Tandem\n"), "X|X:1");
    assertReads(file("d.obo", term + "X\\!Tandem ! a tool\n"), "X!Tandem|X:1");
    assertRefused(file("d.obo", term + "!Kung\n"), "line 3", "write \\!");
  }

  public void testGateWithSpacesOrARareSeparator() throws IOException {
    for (String features : List.of(" & code=FD", " : code = FD", "§code=FD", "#code=FD")) {
      String line = "Freedonia" + features;
      assertReads(file("d.lst", line), "Freedonia");
      assertDoubts("format=gate", file("d.txt", line), line);
      assertReads(file("d.txt", line).format(DictionaryFormat.GATE), "Freedonia");
    }
    String parts = "Part 1: E = mc2\nPart 2\n";
    assertReads(file("d.txt", parts), parts.split("\n"));
    assertDoubts("format=gate", file("d.lst", parts), parts.split("\n"));
  }

  public void testLabelsThatResembleFeaturesAreKept() throws IOException {
    assertDoubts(
        "format=gate",
        file("d.lst", "red\tcolour=red\ntea\tDRINK\n"),
        "red|colour=red",
        "tea|DRINK");
    assertDoubts("format=gate", file("d.tsv", "tea\tq=tea&lang=en\n"), "tea|q=tea&lang=en");
    assertReads(file("d.lst", "tea\tDRINK\nmilk\nQ&A=fun\n"), "tea|DRINK", "milk", "Q&A=fun");
  }

  public void testGateWithEachSeparator() throws IOException {
    String list = "Freedonia:code=FD\nUpper Sylvania:code=US:kind=a duchy\nRuritania\nAT&T\n";
    String[] phrases = {"Freedonia", "Upper Sylvania", "Ruritania", "AT&T"};
    for (char separator : ":&;|@$\t".toCharArray()) {
      assertReads(file("d.lst", list.replace(':', separator)), phrases);
    }
    assertReads(file("d.txt", list), phrases);
    assertReads(file("d.txt", "a\tx=1\ty=2\nb\tx=3\n"), "a", "b");
    assertReads(
        file("d.lst", "Alien: Covenant:uri=http://x/?a=b\nParis, Texas:\n10:30\n"),
        "Alien: Covenant",
        "Paris, Texas",
        "10:30");
  }

  public void testWhatOnlyMayBeGate() throws IOException {
    assertDoubts("format=gate", file("d.txt", "a\nQ&A=fun\n"), "a", "Q&A=fun");
    assertDoubts("format=tsv", file("d.lst", "a\nb\nc\nd\nQ&A=fun\n"), "a", "b", "c", "d", "Q");
    assertDoubts("format=gate", file("d.tsv", "red\tcolour=red\n"), "red|colour=red");
    assertDoubts("format=gate", file("d.txt", "a\nb\nc:d=e\n"), "a", "b", "c:d=e");
    assertReads(file("d.txt", "a\nb\nc:d=e\n").format(DictionaryFormat.GATE), "a", "b", "c");
    assertReads(file("d.txt", "E=mc2\nx.org/?a=1&b=2\n"), "E=mc2", "x.org/?a=1&b=2");
    assertRefused(file("lists.def", "city.lst:location:city\n"), "GATE", ".lst files");
  }
}
