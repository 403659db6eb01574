package io.phrasemark.dictionary;

import java.io.IOException;
import java.util.List;

public class TestTables extends ReaderTestCase {
  public void testPlainListKeepsCommasAndQuotes() throws IOException {
    String[] lines = {
      "\"Weird Al\" Yankovic", "Washington, D.C.", "\"Heroes\"", "\"open", "12\"", "a;b"
    };
    assertReads(file("d.txt", String.join("\n", lines)), lines);
    assertReads(file("d.txt", "\"Heroes\"\nLow\n"), "\"Heroes\"", "Low");
    assertDoubts("quotes included", file("d.txt", "\"a\"\n\"b\"\n"), "\"a\"", "\"b\"");
    assertDoubts("plain list", file("d.txt", "a,A\nb,B\n"), "a,A", "b,B");
    assertReads(file("d.txt", "a,A\nb,B\n").format(DictionaryFormat.TSV), "a,A", "b,B");
  }

  public void testOneColumnThatOnlyASpreadsheetCanHaveQuoted() throws IOException {
    assertReads(
        file("d.txt", "\"\"\"Weird Al\"\" Yankovic\"\n\"Washington, D.C.\"\nParis\n"),
        "\"Weird Al\" Yankovic",
        "Washington, D.C.",
        "Paris");
    assertReads(file("d.txt", "\"phrase\"\n\"Paris\"\n"), "Paris");
  }

  public void testQuotedCellsInTabSeparatedText() throws IOException {
    assertReads(
        file(
            "d.txt",
            "\"Washington, D.C.\"\tDC\n\"12\"\" pizza\"\t\"P\"\n\"Weird Al\" Yankovic\tAL\n"),
        "Washington, D.C.|DC",
        "12\" pizza|P",
        "\"Weird Al\" Yankovic|AL");
    assertReads(file("d.txt", "\"a\tb\"\tX\n"), "a\tb|X");
    PhraseDictionary broken = file("d.txt", "\"New\r\nYork\"\t\"N\n\nY\"\tT\nRome\tR\n").load();
    assertEquals(List.of("New\nYork|N\n\nY|T", "Rome|R"), entries(broken));
    assertEquals(5, broken.line(1));
  }

  public void testStrayQuotesSwallowNothing() throws IOException {
    assertReads(file("d.tsv", "\"a\tA\nb\"\tB\n"), "\"a|A", "b\"|B");
    assertReads(file("d.tsv", "\"a\nb\tB\n12\"\tC\n"), "\"a", "b|B", "12\"|C");
    assertReads(file("d.tsv", "\"\tinch\"\nx\t\"\n"), "\"|inch\"", "x|\"");
  }

  public void testComments() throws IOException {
    assertReads(
        file("d.tsv", "#\n# note\n#\t\t\n#1 seed\nC#\n#\tHASH\n"), "#1 seed", "C#", "#|HASH");
    assertReads(file("d.csv", "# a \"note\n#,,\n#1 seed,S\n\"# of\",N\n"), "#1 seed|S", "# of|N");
  }

  public void testEmptyCellsTakeDefaults() throws IOException {
    assertReads(file("d.tsv", "a\t\tT\nb\tB\t\n"), "a|a|T", "b|B");
  }

  public void testHeaderInAnyCaseAndOrder() throws IOException {
    assertReads(file("d.tsv", "Type\tLABEL \tphrase\nT\tA\ta\n"), "a|A|T");
    assertReads(file("d.tsv", "TYPE\tLABEL\tPHRASE\nT\tA\ta\n"), "a|A|T");
    assertReads(file("d.csv", "\"Phrases\";\"Types\"\na;T\n"), "a|a|T");
    assertReads(file("d.txt", "Phrase\na\n"), "a");
    assertReads(inline("label\tphrase", "A\ta"), "a|A");
  }

  public void testOtherColumnsArePassedOver() throws IOException {
    assertReads(file("d.csv", ",country,phrase,label\n0,US,a,A\n"), "a|A");
    assertReads(file("d.csv", "ID,phrase,notes\n7,a,checked\n"), "a");
    assertReads(file("d.csv", "phrase,label,type,\na,A,T,checked\n"), "a|A|T");
    assertDoubts("lable", file("d.csv", "phrase,lable,type\na,A,T\n"), "a|a|T");
    assertRefused(file("d.csv", "phrase,\na,A\n"), "line 2", "more cells than the header");
  }

  public void testColumnNamesAsEntries() throws IOException {
    assertReads(file("d.txt", "label\ntype\nphrase\n"), "label", "type", "phrase");
    assertReads(file("d.txt", "type\nfont\n"), "type", "font");
    assertReads(file("d.txt", "clause\n\nphrase\n"), "clause", "phrase");
    assertReads(file("d.txt", "phrase\nphrase\n"), "phrase");
    assertReads(inline("phrase"), "phrase");
    assertReads(file("d.tsv", "phrase\tNOUN\n"), "phrase|NOUN");
    assertReads(file("d.tsv", "red wine\tPHRASE\n"), "red wine|PHRASE");
    assertReads(file("d.tsv", "red wine\tLABEL\tPHRASE\n"), "red wine|LABEL");
    assertReads(file("d.tsv", "name\tLABEL\n"), "name|LABEL");
    assertReads(file("d.tsv", "type\tTYPE\n"), "type|TYPE");
    assertReads(file("d.tsv", "a\tA\nname\tlabel\tPHRASE\n"), "a|A", "name|label");
    assertReads(file("d.tsv", "phrase\tlabel\nlabel\ttype\n"), "label|type");
  }

  public void testHeaderWithOtherNamesIsRefused() {
    for (String header : List.of("Term,Category", "name,label,type", "phrase,tag", "label,type")) {
      assertRefused(file("d.csv", header + "\na,A\n"), "line 1", "named phrase, label and type");
    }
    assertRefused(file("d.csv", "My terms\n\nterm,tag\na,A\n"), "line 3", "looks like a header");
    assertRefused(file("d.csv", "phrase,label,label\na,A,B\n"), "two columns named label");
  }

  public void testTitleAboveHeader() throws IOException {
    assertReads(file("d.csv", "Places,,\n,,\nphrase,label,type\na,A,T\n"), "a|A|T");
    assertReads(file("d.tsv", "Places\nSpring issue\nlabel\tphrase\nA\ta\n"), "a|A");
    assertReads(file("d.csv", "Places, spring\nphrase;label\na;A\n"), "a|A");
    assertReads(file("d.txt", "Our places\n\nphrase\na\n"), "a");
    assertDoubts("title", file("d.csv", "Places, spring\nphrase,label\na,A\n"), "a|A");
    assertDoubts("title", file("d.csv", "Exported,May\n\nphrase,label\na,A\n"), "a|A");
    assertDoubts("title", file("d.tsv", "Our places\t\n\t\na\tA\n"), "Our places", "a|A");
  }

  public void testHeaderSortedInAmongTheEntries() throws IOException {
    assertDoubts("an entry", file("d.csv", "a,A\nphrase,label\nz,Z\n"), "a|A", "z|Z");
    assertEquals(10, file("d.csv", "a,A\n".repeat(9) + "phrase,label\nz,Z\n").load().size());
    assertRefused(
        file("d.csv", "A,a\n".repeat(9) + "label,phrase\nZ,z\n"), "line 10", "to the top");
    assertReads(file("d.csv", "phrase,label\na,A\nlabel,phrase\nZ,z\n"), "a|A", "z|Z");
  }

  public void testRfc4180() throws IOException {
    PhraseDictionary read =
        file("d.csv", "\"a,\"\"b\"\"\", \"X\" \n\"c\r\n# d\",\"$\n\"\n12\" e,$\n").load();
    assertEquals(List.of("a,\"b\"|X", "c\n# d|$", "12\" e|$"), entries(read));
    assertEquals(5, read.line(2));
    assertReads(file("d.csv", "a,A" + ",".repeat(20_000)), "a|A");
  }

  public void testMalformedRecordCostsOnlyItsLine() throws IOException {
    String content = "\"a,A\nb,B\n\"Weird Al\" Yankovic,W\nc,C\nd,e,D,T\n\"f,F\ng,G\n";
    assertRefused(
        file("d.csv", content),
        "4 problems",
        "line 1",
        "line 3",
        "line 5",
        "line 6: a quote is opened");
    assertReads(file("d.csv", content).lenient(true), "b|B", "c|C", "g|G");
  }

  public void testSeparator() throws IOException {
    assertReads(file("d.csv", "Washington, D.C.;DC\nRome;R\n"), "Washington, D.C.|DC", "Rome|R");
    assertReads(file("d.csv", "Smith, John;P\nDoe, Jane;P\n"), "Smith, John|P", "Doe, Jane|P");
    assertReads(file("d.csv", "1,5 l;B\nRome;R\n"), "1,5 l|B", "Rome|R");
    assertReads(file("d.csv", "a;b,X\nc,Y\n"), "a;b|X", "c|Y");
    assertReads(file("d.csv", "a;b, X\nc, Y\nd, Z\n"), "a;b|X", "c|Y", "d|Z");
    assertReads(file("d.csv", "\"a,b\";X\n"), "a,b|X");
    assertReads(file("d.csv", "a; b\nc\nd\n"), "a; b", "c", "d");
    assertReads(file("d.csv", "a, b\tX\nc\tY\n"), "a, b|X", "c|Y");
    assertRefused(file("d.csv", "a,b;X\n"), "commas or semicolons", "sep=;");
    assertDoubts("as a label", file("d.csv", "Rome\nParis, Texas\n"), "Rome", "Paris|Texas");
  }

  public void testSepLineOrHeaderDecidesWhateverTheName() throws IOException {
    assertReads(file("d.csv", "sep=;\r\na,b;X\r\n"), "a,b|X");
    assertReads(file("d.csv", "\"sep=,\"\nphrase,label\na;b,X\n"), "a;b|X");
    assertReads(file("d.txt", "sep=;\na;X\n"), "a|X");
    assertReads(file("d.tsv", "sep=\t\na\tX\n"), "a|X");
    assertReads(file("d.txt", "phrase,label\na,X\n"), "a|X");
    assertReads(file("d.txt", "phrase|label\na,b|X\n"), "a,b|X");
  }

  public void testControlCharactersAreNotTrimmed() throws IOException {
    assertReads(file("d.txt", "a\t\033[32mA\n"), "a|\033[32mA");
  }

  public void testVariantHanStaysAsWritten() throws IOException {
    assertReads(file("d.txt", "\uFA19戸\n"), "\uFA19戸");
  }
}
