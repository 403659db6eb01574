package io.phrasemark.analysis;

import io.phrasemark.dictionary.DictionaryException;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Inputs with their right tokens, through {@code CustomAnalyzer} by SPI name. */
@LuceneTestCase.SuppressSysoutChecks(bugUrl = "lenient loading logs what it skips")
public class TestWorkedCases extends LuceneTestCase {
  public void testCrossingPhrases() throws IOException {
    assertEquals(
        List.of("A 2-10", "B 6-16"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark mode=extract",
            "a red wine glass",
            "red wine\tA",
            "wine glass\tB"));
  }

  public void testNestedEntityOriginalsKept() throws IOException {
    assertEquals(
        List.of(
            "the 0-3",
            "ORG 4-19",
            "bank 4-8",
            "of 9-11",
            "PLACE 12-19",
            "england 12-19",
            "said 20-24"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark",
            "the Bank of England said",
            "Bank of England\tORG",
            "England\tPLACE"));
  }

  public void testOutermost() throws IOException {
    assertEquals(
        List.of("A 0-9", "B 4-21"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark mode=extract overlaps=outermost",
            "ice cream cheese cake",
            "ice cream\tA",
            "cream cheese cake\tB",
            "cheese\tC"));
  }

  public void testLeftmostLongest() throws IOException {
    assertEquals(
        List.of("A 0-9", "C 10-16"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark mode=extract overlaps=leftmostLongest",
            "ice cream cheese cake",
            "ice cream\tA",
            "cream cheese cake\tB",
            "cheese\tC"));
  }

  public void testShortEntryInsideAnUnfinishedLongOne() throws IOException {
    assertEquals(
        List.of("north 0-5", "B 6-9", "oil 10-13"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark mode=replace",
            "north sea oil",
            "north sea oil rig\tA",
            "sea\tB"));
  }

  public void testTwoLabelsOnOnePhrase() throws IOException {
    assertEquals(
        List.of("PLANET 0-7", "METAL 0-7"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark mode=extract",
            "mercury rises",
            "mercury\tPLANET",
            "mercury\tMETAL",
            "Mercury\tMETAL"));
  }

  public void testInnerHitFoundFirstOffsetsStillIndex() throws IOException {
    assertEquals(
        List.of("OUT 0-7", "IN 2-5"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark mode=extract",
            "a b c d",
            "b c\tIN",
            "a b c d\tOUT"));
  }

  public void testStopWordInsideAPhrase() throws IOException {
    assertEquals(
        List.of("DOC 2-14"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:stop | filter:phrasemark mode=extract filterFactories=lowercase,stop",
            "a bill of sale, bill sale",
            "bill of sale\tDOC"));
  }

  public void testTextEndsInHalfAPhrase() throws IOException {
    assertEquals(
        List.of("very 0-4", "hot 5-8", "air 9-12"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark",
            "very hot air",
            "hot air balloon\tA"));
  }

  public void testHashSignStartsAnEntry() throws IOException {
    assertEquals(
        List.of("the 0-3", "TOP 4-11"),
        Chains.tokens(
            "char:phrasemark | tokenizer:whitespace",
            "the #1 seed",
            "# a comment",
            "#1 seed\tTOP"));
  }

  public void testDottedCapitalIShiftsNothing() throws IOException {
    assertEquals(
        List.of("İzmir 0-5", "BOAT 6-11"),
        Chains.tokens("char:phrasemark | tokenizer:whitespace", "İzmir Ferry", "ferry\tBOAT"));
  }

  public void testAccentedLettersAreLetters() throws IOException {
    assertEquals(
        List.of("über 0-4", "café 5-9"),
        Chains.tokens("char:phrasemark | tokenizer:whitespace", "über café", "ber\tX", "caf\tY"));
  }

  public void testSupplementaryCharacters() throws IOException {
    assertEquals(
        List.of("😀 0-2", "NAME 3-6"),
        Chains.tokens("char:phrasemark | tokenizer:whitespace", "😀 𠮷田", "𠮷田\tNAME"));
  }

  public void testCharFilterIgnoresCase() throws IOException {
    assertEquals(
        List.of("tcpip 0-6", "stack 7-12"),
        Chains.tokens("char:phrasemark | tokenizer:standard", "TCP/IP stack", "tcp/ip => tcpip"));
  }

  public void testReplacementLongerThanTheHit() throws IOException {
    assertEquals(
        List.of("newyorkcity 0-3", "taxi 4-8"),
        Chains.tokens("char:phrasemark | tokenizer:whitespace", "nyc taxi", "nyc\tnewyorkcity"));
  }

  public void testEntryThatAnalysesToNothing() {
    DictionaryException error =
        expectThrows(
            DictionaryException.class,
            () ->
                Chains.tokens(
                    "tokenizer:standard | filter:lowercase | filter:phrasemark mode=extract",
                    "salt",
                    "salt",
                    "§"));
    assertEquals("d.txt, line 2: the phrase analyses to no tokens: \"§\"", error.getMessage());
  }

  public void testLenientSkipsAnEntryThatAnalysesToNothing() throws IOException {
    assertEquals(
        List.of("salt 0-4"),
        Chains.tokens(
            "tokenizer:standard | filter:lowercase | filter:phrasemark mode=extract lenient=true",
            "salt",
            "salt",
            "§"));
  }
}
