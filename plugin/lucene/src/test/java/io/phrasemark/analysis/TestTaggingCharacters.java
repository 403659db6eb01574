package io.phrasemark.analysis;

import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatch;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextReference;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.util.LuceneTestCase;

/** The token filter when it matches the characters that {@code phrasemarkText} shows it. */
public class TestTaggingCharacters extends LuceneTestCase {
  private static final String TEXT = "char:phrasemarkText | ";
  private static final String WORDS =
      TEXT + "tokenizer:standard | filter:lowercase | filter:phrasemark match=words";

  private record Token(String term, int position, int length, int start, int end, boolean isTag) {
    @Override
    public String toString() {
      return term + "@" + position + (length > 1 ? "+" + length : "");
    }
  }

  public void testOrdinaryTextGetsTheTokensThatMatchingTokensGives() throws IOException {
    String[] entries = {"new york\tNY", "new york city\tNYC", "york city\tYC", "love\tL", "I\t"};
    for (String mode : List.of("tag", "extract", "replace")) {
      String text = "I love New York City, and New York";
      assertEquals(
          tokens(
              "tokenizer:standard | filter:lowercase | filter:phrasemark mode=" + mode,
              text,
              entries),
          tokens(WORDS + " mode=" + mode, text, entries));
    }
  }

  public void testAHitThatOverlapsNoTokenMovesNoWord() throws IOException {
    assertEquals("[see@0, S@1, 12@1, S@1]", tokens(WORDS, "see § 12 §", "§\tS").toString());
    assertEquals("[S@0]", tokens(WORDS, "§", "§\tS").toString());
  }

  /** The text is read in chunks of 4,096 characters, and scanned in blocks of about half that. */
  public void testAHitThatEndsTheTextAtTheEdgeOfAChunkOrBlock() throws IOException {
    for (String match : List.of("words", "substring")) {
      String chain = TEXT + "tokenizer:standard | filter:phrasemark mode=extract match=" + match;
      try (Analyzer analyzer = Chains.of(chain, "new york\tNY")) {
        for (int edge : new int[] {2189, 2304, 4096, 8192}) {
          for (int length = edge - 3; length <= edge + 3; length++) {
            String text = ".".repeat(length - "new york".length()) + "new york";
            assertEquals(
                List.of(length),
                tokens(analyzer.tokenStream("f", text)).stream().map(Token::end).toList());
          }
        }
      }
    }
  }

  public void testAHitWithinAToken() throws IOException {
    String chain = TEXT + "tokenizer:whitespace | filter:phrasemark match=words";
    assertEquals(
        "[in@0, (New@1, NY@1+2, York's)@2, x@3]",
        tokens(chain, "in (New York's) x", "new york\tNY").toString());
    assertEquals(
        "[in@0, NY@1, x@2]",
        tokens(chain + " mode=replace", "in (New York's) x", "new york\tNY").toString());
    assertEquals(
        "[Y@0, York's@0, x@1]", tokens(chain + " mode=replace", "York's x", "york\tY").toString());
  }

  public void testATagCoversAllWordsOfASynonym() throws IOException {
    Map<String, String> files = Map.of("d.txt", "ny\tL", "s.txt", "ny, new york");
    try (Analyzer analyzer =
        Chains.of(
            TEXT
                + "tokenizer:standard | filter:synonymGraph synonyms=s.txt | filter:phrasemark match=words",
            files)) {
      assertEquals(
          "[L@0+2, new@0, ny@0+2, york@1, x@2]",
          tokens(analyzer.tokenStream("f", "ny x")).toString());
    }
  }

  /**
   * In any chain: the hits of the matcher, the other tokens untouched, and each tag on its word.
   */
  public void testAnyChain() throws IOException {
    List<String> tokenizers =
        List.of(
            "standard",
            "whitespace",
            "keyword",
            "nGram minGramSize=2 maxGramSize=3",
            "edgeNGram maxGramSize=4",
            "pattern pattern=[-\\s]",
            "icu",
            "japanese",
            "korean",
            "thai");
    List<String> filters =
        List.of(
            "",
            " | filter:stop",
            " | filter:porterStem",
            " | filter:cjkBigram",
            " | filter:synonymGraph synonyms=s.txt",
            " | filter:wordDelimiterGraph",
            " | filter:phrasemark match=substring entries=b",
            " | filter:limitTokenCount maxTokenCount=2");
    List<String> pieces =
        List.of("a", "b", "the", "runs", " ", " ", " ", "-", "§", "東京", "都", "서울", "역");
    Map<String, String> files =
        Map.of(
            "d.txt",
            "a\tA\na b\tB\n§\tC\nthe a\tD\nb-\tE\n京都\tF\n서울\tG\nruns a b\tH",
            "s.txt",
            "a, b b");
    for (String tokenizer : tokenizers) {
      for (String filter : filters) {
        String before = TEXT + "tokenizer:" + tokenizer + filter;
        String match = random().nextBoolean() ? "words" : "substring";
        try (Analyzer plain = Chains.of(before, files);
            CustomAnalyzer tagging =
                Chains.of(before + " | filter:phrasemark prefix=# match=" + match, files)) {
          int last = tagging.getTokenFilterFactories().size() - 1;
          PhraseMatcher matcher =
              ((PhrasemarkFilterFactory) tagging.getTokenFilterFactories().get(last)).matcher();
          for (int round = 0; round < 12; round++) {
            String text = TextReference.randomText(random(), pieces, round == 0 ? 3000 : 14);
            check(
                before + " on " + text,
                matcher.findAll(text, Overlaps.ALL),
                tokens(plain.tokenStream("f", text)),
                tokens(tagging.tokenStream("f", text)));
          }
        }
      }
    }
  }

  private static void check(
      String context, List<PhraseMatch> hits, List<Token> plain, List<Token> tagged) {
    assertEquals(context, plain, tagged.stream().filter(token -> !token.isTag).toList());
    List<Token> tags = tagged.stream().filter(Token::isTag).toList();
    assertEquals(
        context,
        hits.stream().map(hit -> List.of(hit.label(), hit.start(), hit.end())).toList(),
        tags.stream().map(tag -> List.of(tag.term, tag.start, tag.end)).toList());
    if (!startsInOrder(plain)) {
      return;
    }
    assertTrue(context, startsInOrder(tagged));
    for (Token tag : tags) {
      // The index allows no position before that of a token which starts earlier.
      int earliest =
          plain.stream()
              .filter(token -> token.start < tag.start)
              .mapToInt(Token::position)
              .max()
              .orElse(0);
      plain.stream()
          .filter(
              token -> token.start < tag.end && token.end > tag.start && token.position >= earliest)
          .findFirst()
          .ifPresent(first -> assertEquals(context + " " + tagged, first.position, tag.position));
    }
  }

  private static boolean startsInOrder(List<Token> tokens) {
    return IntStream.range(1, tokens.size())
        .allMatch(i -> tokens.get(i - 1).start <= tokens.get(i).start);
  }

  /** Each stretch of a sentence is an entry, and many would tokenize differently alone. */
  public void testEntriesCopiedFromATextAreAllFound() throws IOException {
    Map<String, String> texts =
        Map.of(
            "japanese", "東京都庁の展望室から関西国際空港は見えないと彼女は言った",
            "korean", "서울특별시 종로구에서 대한민국 임시정부의 역사를 배웠다",
            "icu", "南京市长江大桥是研究生命起源的人常去的地方");
    for (Map.Entry<String, String> example : texts.entrySet()) {
      String text = example.getValue();
      Set<String> entries = new TreeSet<>();
      for (int start = 0; start < text.length(); start++) {
        for (int end = start + 1; end <= Math.min(start + 6, text.length()); end++) {
          entries.add(text.substring(start, end).strip());
        }
      }
      entries.remove("");
      // Korean joins its particles to the word before.
      String match = example.getKey().equals("korean") ? "substring" : "words";
      String chain =
          TEXT
              + "tokenizer:"
              + example.getKey()
              + " | filter:phrasemark mode=extract match="
              + match;
      assertEquals(
          entries,
          tokens(chain, text, entries.toArray(String[]::new)).stream()
              .map(Token::term)
              .collect(Collectors.toSet()));
    }
  }

  public void testOffsetsAreThoseOfTheOriginalText() throws IOException {
    assertEquals(
        List.of("L 7-22"),
        Chains.tokens(
            "char:htmlStrip | " + WORDS + " mode=extract",
            "<p>at  R&amp;<i>D labs are",
            "r&d labs\tL"));
  }

  public void testStreamsThatTakeTurnsOrChangeThreadsKeepTheirOwnText() throws Exception {
    ExecutorService other = Executors.newSingleThreadExecutor();
    try (Analyzer one = Chains.of(WORDS + " mode=extract", "a", "b");
        Analyzer two = Chains.of(WORDS + " mode=extract", "a", "b")) {
      TokenStream first = one.tokenStream("f", "a x");
      TokenStream second = two.tokenStream("f", "x b");
      assertEquals("[a@0]", other.submit(() -> tokens(first)).get().toString());
      assertEquals("[b@1]", tokens(second).toString());

      try (TokenStream abandoned = one.tokenStream("f", "a ".repeat(9000))) {
        abandoned.reset();
        assertEquals("[b@0]", tokens(two.tokenStream("f", "b")).toString());
        assertTrue(abandoned.incrementToken());
        assertEquals("[b@0]", tokens(two.tokenStream("f", "b")).toString());
        abandoned.end();
      }
      assertEquals("[b@0]", tokens(one.tokenStream("g", "b")).toString());
    } finally {
      other.shutdown();
      assertTrue(other.awaitTermination(1, TimeUnit.MINUTES));
    }
  }

  public void testLucenesContractsOnRandomData() throws IOException {
    for (String options :
        List.of(
            "match=words fold=all case=smart",
            "match=substring mode=replace",
            "wholeNames=true breaks=punctuation")) {
      try (Analyzer analyzer =
          Chains.of(
              TEXT + "tokenizer:standard | filter:phrasemark " + options,
              "a",
              "e",
              "a b\tAB",
              "I")) {
        // A tag's own offsets may differ from those of the word that shares its position.
        BaseTokenStreamTestCase.checkRandomData(random(), analyzer, 60, 200, false, false);
      }
    }
  }

  public void testNoReaderIsKeptAfterClose() throws IOException {
    for (String options : List.of("match=words", "case=smart")) {
      try (CustomAnalyzer analyzer =
          Chains.of("tokenizer:standard | filter:phrasemark " + options, "Tea")) {
        Tokenizer source = new StandardTokenizer();
        TokenStream stream = analyzer.getTokenFilterFactories().get(0).create(source);
        Reader reader = new StringReader("Tea ".repeat(5000));
        WeakReference<Reader> kept = new WeakReference<>(reader);
        source.setReader(new PhrasemarkTextCharFilter(reader));
        reader = null;
        stream.reset();
        assertTrue(stream.incrementToken());
        stream.close();
        TestLettingGo.assertCollected(kept);
        Reference.reachabilityFence(stream);
      }
    }
  }

  public void testTooManyHitsWithoutATokenNameTheLimit() {
    String message =
        expectThrows(
                IllegalArgumentException.class,
                () -> tokens(WORDS + " maxBuffered=9000", "§ ".repeat(20_000), "§"))
            .getMessage();
    assertTrue(message, message.contains("maxBuffered"));
  }

  private static List<Token> tokens(String chain, String text, String... entries)
      throws IOException {
    try (Analyzer analyzer = Chains.of(chain, entries)) {
      return tokens(analyzer.tokenStream("f", text));
    }
  }

  private static List<Token> tokens(TokenStream stream) throws IOException {
    List<Token> tokens = new ArrayList<>();
    try (stream) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      for (int position = -1; stream.incrementToken(); ) {
        position += increment.getPositionIncrement();
        tokens.add(
            new Token(
                term.toString(),
                position,
                length.getPositionLength(),
                offsets.startOffset(),
                offsets.endOffset(),
                term.toString().startsWith("#")));
      }
      stream.end();
    }
    return tokens;
  }
}
