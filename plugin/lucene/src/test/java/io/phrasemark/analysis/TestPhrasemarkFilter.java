package io.phrasemark.analysis;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.TokenReference.GraphTokenizer;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.FlagsAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.Attribute;
import org.apache.lucene.util.AttributeImpl;
import org.apache.lucene.util.AttributeReflector;
import org.apache.lucene.util.BytesRef;

@LuceneTestCase.SuppressSysoutChecks(bugUrl = "loading logs the paths it leaves out")
public class TestPhrasemarkFilter extends BaseTokenStreamTestCase {
  private static final String STANDARD = "tokenizer:standard | filter:lowercase | ";
  private static final String[] NEW_YORK = {
    "new york\tNY\tSTATE", "new york city\tNYC\tCITY", "york city\tYC"
  };

  public void testEveryAttributeOfATag() throws IOException {
    try (Analyzer analyzer = Chains.of(STANDARD + "filter:phrasemark", NEW_YORK)) {
      assertAnalyzesTo(
          analyzer,
          "New York City",
          new String[] {"NYC", "NY", "new", "YC", "york", "city"},
          new int[] {0, 0, 0, 4, 4, 9},
          new int[] {13, 8, 3, 13, 8, 13},
          new String[] {"CITY", "STATE", "<ALPHANUM>", "PHRASE", "<ALPHANUM>", "<ALPHANUM>"},
          new int[] {1, 0, 0, 1, 0, 1},
          new int[] {3, 2, 1, 2, 1, 1});
    }
  }

  public void testTagsAreKeywordsThatStemmersLeaveAlone() throws IOException {
    assertEquals(
        List.of("running 0-7", "jog 0-7"),
        Chains.tokens(
            STANDARD + "filter:phrasemark | filter:porterStem", "jogging", "jogging\trunning"));
  }

  public void testEntriesAreAnalysedLikeTheText() throws IOException {
    assertEquals(
        List.of("P 0-12"),
        Chains.tokens(
            STANDARD
                + "filter:porterStem | filter:phrasemark mode=extract"
                + " filterFactories=lowercase,porterStem",
            "solar panels",
            "Solar Panel\tP"));
  }

  public void testGraphsOnBothSides() throws IOException {
    String chain =
        "tokenizer:whitespace | filter:wordDelimiterGraph catenateWords=1 | filter:phrasemark"
            + " mode=extract tokenizerFactory=whitespace filterFactories=wordDelimiterGraph"
            + " filterFactories.wordDelimiterGraph.catenateWords=1";
    assertEquals(
        List.of("W 0-12", "W 13-24", "W 25-37"),
        Chains.tokens(chain, "wi-fi router wifi router wi fi router", "Wi-Fi router\tW"));
  }

  public void testGapsIgnored() throws IOException {
    assertEquals(
        List.of("DOC 0-9", "DOC 11-27"),
        Chains.tokens(
            STANDARD
                + "filter:stop | filter:phrasemark mode=extract gaps=ignore filterFactories=stop",
            "bill sale, bill of the sale",
            "bill of sale\tDOC"));
  }

  public void testCompositionAndCase() throws IOException {
    String chain = "tokenizer:standard | filter:phrasemark mode=extract";
    assertEquals(
        List.of("C 0-5", "C 6-10", "K 11-14", "D 15-17"),
        Chains.tokens(
            chain,
            "cafe\u0301 CAF\u00C9 \u1112\u1161\u11AB \uD801\uDC00 cafe",
            "caf\u00E9\tC",
            "\uD55C\tK",
            "\uD801\uDC28\tD"));
    assertEquals(List.of("US 3-5"), Chains.tokens(chain + " ignoreCase=false", "us US", "US"));
  }

  public void testCompositionWhereTheChainTellsTheFormsApart() throws IOException {
    assertEquals(
        List.of("C 0-4", "C 5-10"),
        Chains.tokens(
            STANDARD
                + "filter:asciiFolding | filter:phrasemark mode=extract"
                + " filterFactories=asciiFolding",
            "caf\u00E9 cafe\u0301",
            "caf\u00E9\tC"));
  }

  public void testDottedCapitalIAfterLowerCasing() throws IOException {
    assertEquals(
        List.of("CITY 0-5"),
        Chains.tokens(STANDARD + "filter:phrasemark mode=extract", "İzmir", "İzmir\tCITY"));
  }

  public void testWordsOfEveryLengthAndWidthStayApart() throws IOException {
    assertEachFindsJustItself(wordsOfEveryLengthAndWidth());
  }

  public void testWordsOfEveryLengthAndWidthLengthenAMatch() throws IOException {
    assertEachFindsJustItself(
        wordsOfEveryLengthAndWidth().stream().map(word -> "solar " + word).toList());
  }

  private static List<String> wordsOfEveryLengthAndWidth() {
    List<String> words = new ArrayList<>();
    for (int length = 1; length < 12; length++) {
      for (String letter : List.of("a", "\u0001", "\u00E1", "\u4E2D")) {
        words.add("x" + letter.repeat(length - 1));
        words.add(letter.repeat(length) + "y");
      }
    }
    return words.stream().distinct().toList();
  }

  private void assertEachFindsJustItself(List<String> distinct) throws IOException {
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    distinct.forEach(entries::add);
    TokenDictionary dictionary = new TokenReference(entries.build(), Gaps.MATCH).compile();
    assertEquals(
        distinct,
        terms(new PhrasemarkFilter(source(String.join(" ", distinct)), dictionary, Mode.EXTRACT)));
  }

  public void testEntryWithVeryManyPathsStillMatchesItself() throws IOException {
    String phrase = "a/b ".repeat(40).strip();
    assertEquals(
        List.of("L"),
        terms(new PhrasemarkFilter(source(phrase), dictionary(phrase), Mode.EXTRACT)));
  }

  public void testPositionsAcrossValuesInARealIndex() throws IOException {
    for (String mode : List.of("tag", "extract", "replace")) {
      try (Analyzer analyzer = Chains.of(STANDARD + "filter:phrasemark mode=" + mode, NEW_YORK);
          Directory directory = newDirectory();
          IndexWriter writer = new IndexWriter(directory, newIndexWriterConfig(analyzer))) {
        Document document = new Document();
        document.add(new TextField("f", "in New York City last year", Field.Store.NO));
        document.add(new TextField("f", "New York again", Field.Store.NO));
        writer.addDocument(document);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          PhraseQuery.Builder tags = new PhraseQuery.Builder();
          tags.add(new Term("f", "NYC"), 0);
          tags.add(new Term("f", "NY"), mode.equals("replace") ? 3 : 5);
          IndexSearcher searcher = new IndexSearcher(reader);
          assertEquals(1, searcher.count(tags.build()));
          int originals = searcher.count(new PhraseQuery("f", "york", "city", "last"));
          assertEquals(mode.equals("tag") ? 1 : 0, originals);
        }
      }
    }
  }

  public void testRandomData() throws IOException {
    List<String> lines = new ArrayList<>();
    for (char first = 'a'; first <= 'z'; first++) {
      lines.add(first + "\tONE");
      lines.add(first + " " + (char) ('a' + random().nextInt(26)) + "\tTWO");
    }
    String letters = "tokenizer:nGram minGramSize=1 maxGramSize=1 | filter:stop | ";
    for (String options :
        List.of("", " overlaps=outermost gaps=ignore", " mode=extract", " mode=replace")) {
      try (Analyzer analyzer =
          Chains.of(letters + "filter:phrasemark" + options, lines.toArray(String[]::new))) {
        checkRandomData(random(), analyzer, atLeast(100), 60);
      }
    }
  }

  /** Counts its clones, and shares its contents when it is merely copied. */
  public interface NoteAttribute extends Attribute {
    StringBuilder note();
  }

  public static final class NoteAttributeImpl extends AttributeImpl implements NoteAttribute {
    private final int[] clones = {0};
    private StringBuilder note = new StringBuilder();

    @Override
    public StringBuilder note() {
      return note;
    }

    @Override
    public void clear() {
      note.setLength(0);
    }

    @Override
    public void copyTo(AttributeImpl target) {
      ((NoteAttributeImpl) target).note = note;
    }

    @Override
    public NoteAttributeImpl clone() {
      clones[0]++;
      NoteAttributeImpl clone = (NoteAttributeImpl) super.clone();
      clone.note = new StringBuilder(note);
      return clone;
    }

    @Override
    public void reflectWith(AttributeReflector reflector) {
      reflector.reflect(NoteAttribute.class, "note", note);
    }
  }

  public void testOriginalsKeepAllTheirAttributes() throws IOException {
    TokenStream decorated =
        new TokenFilter(source("a b c a b c")) {
          private int count;

          @Override
          public boolean incrementToken() throws IOException {
            if (!input.incrementToken()) {
              return false;
            }
            count++;
            addAttribute(NoteAttribute.class).note().append("n").append(count);
            addAttribute(FlagsAttribute.class).setFlags(count);
            addAttribute(PayloadAttribute.class).setPayload(new BytesRef("p" + count));
            addAttribute(KeywordAttribute.class).setKeyword(count == 2);
            return true;
          }
        };
    List<String> seen = new ArrayList<>();
    try (PhrasemarkFilter filter = new PhrasemarkFilter(decorated, dictionary("a b"))) {
      filter.reset();
      while (filter.incrementToken()) {
        BytesRef payload = filter.addAttribute(PayloadAttribute.class).getPayload();
        seen.add(
            filter.addAttribute(NoteAttribute.class).note()
                + (payload == null ? "" : payload.utf8ToString())
                + "f"
                + filter.addAttribute(FlagsAttribute.class).getFlags()
                + (filter.addAttribute(KeywordAttribute.class).isKeyword() ? "k" : "")
                + "e"
                + filter.currentEntry());
      }
    }
    assertEquals(
        "[f0ke0, n1p1f1e-1, n2p2f2ke-1, n3p3f3e-1, f0ke0, n4p4f4e-1, n5p5f5e-1, n6p6f6e-1]",
        seen.toString());
  }

  public void testTokenThatBeginsNoPhraseIsNeitherCopiedNorHeld() throws IOException {
    GraphTokenizer source = source("x b y b z");
    NoteAttributeImpl note = (NoteAttributeImpl) source.addAttribute(NoteAttribute.class);
    try (TokenStream filter = new PhrasemarkFilter(source, dictionary("a b"))) {
      filter.reset();
      for (int count = 1; count <= 5; count++) {
        assertTrue(filter.incrementToken());
        assertEquals(count, source.read);
      }
    }
    assertEquals(0, note.clones[0]);
  }

  public void testLookAheadIsBoundedByTheLongestEntry() throws IOException {
    GraphTokenizer source = source("a ".repeat(500).strip());
    try (TokenStream filter = new PhrasemarkFilter(source, dictionary("a a a a b"))) {
      filter.reset();
      for (int count = 1; count <= 500; count++) {
        assertTrue(filter.incrementToken());
        assertTrue(source.read <= count + 5);
      }
    }
  }

  public void testExplodingOutputHitsTheLimitAndTheNextTextDoesNot() throws IOException {
    String[] nested =
        IntStream.range(0, 30).mapToObj(n -> "a" + " a".repeat(n)).toArray(String[]::new);
    try (Analyzer analyzer = Chains.of(STANDARD + "filter:phrasemark maxBuffered=100", nested)) {
      String message =
          expectThrows(
                  IllegalArgumentException.class, () -> Chains.tokens(analyzer, "a ".repeat(99)))
              .getMessage();
      assertTrue(message, message.contains("more than 100") && message.contains("maxBuffered"));
      assertEquals(List.of("a 0-1", "a 0-1", "b 2-3"), Chains.tokens(analyzer, "a b"));
    }
  }

  public void testReplacingRefusesOverlaps() {
    expectThrows(
        IllegalArgumentException.class,
        () -> new PhrasemarkFilter(source(""), dictionary("a"), Mode.REPLACE, Overlaps.OUTERMOST));
  }

  private static GraphTokenizer source(String text) {
    GraphTokenizer source = new GraphTokenizer();
    source.setReader(new StringReader(text));
    return source;
  }

  private static TokenDictionary dictionary(String phrase) {
    return new TokenReference(PhraseDictionary.builder().add(phrase, "L").build(), Gaps.MATCH)
        .compile();
  }

  private static List<String> terms(TokenStream stream) throws IOException {
    return TokenReference.drain(stream).stream().map(TokenReference.Edge::term).toList();
  }
}
