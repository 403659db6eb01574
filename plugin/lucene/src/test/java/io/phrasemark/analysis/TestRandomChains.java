package io.phrasemark.analysis;

import com.carrotsearch.randomizedtesting.annotations.TimeoutSuite;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.analysis.AbstractAnalysisFactory;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.ValidatingTokenFilter;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TimeUnits;

/**
 * Puts our filters among Lucene's. A text that a chain indexes without them it must index with
 * them, and a graph that is valid before our token filter must be valid after it. For a long run:
 * {@code mvn test -pl plugin/lucene -Dtest=TestRandomChains -Dtests.chains=1000000}.
 */
@TimeoutSuite(millis = 2 * TimeUnits.HOUR)
@LuceneTestCase.SuppressSysoutChecks(bugUrl = "lenient loading logs what it skips")
public class TestRandomChains extends LuceneTestCase {
  private static final String[] PIECES = {
    "a",
    "b",
    "ab",
    "A",
    "the",
    "of",
    "runs",
    "run",
    "wi-fi",
    "wifi",
    "aB1",
    " ",
    " ",
    " ",
    " ",
    " ",
    "-",
    ".",
    "\n",
    "中",
    "文",
    "字",
    "\u00E9",
    "e\u0301",
    "\uD842\uDFB7",
    "<b>",
    "</b>",
    "&amp;"
  };
  private static final Map<String, String> FILES =
      Map.of(
          "d.txt",
          String.join(
              "\n",
              "a",
              "a b\tAB",
              "a b\ta-b",
              "b a b\ta b",
              "b b\tb b",
              "ab\trun",
              "run of a\tRUN",
              "wi fi\twi-fi",
              "wifi a\tW",
              "中文\t文字\t<IDEOGRAPHIC>",
              "文\t中",
              "文字\tCJK",
              "\u00E9\te",
              "\uD842\uDFB7\tlonger label",
              "a a a\t\uD842\uDFB7",
              "the a\tthe"),
          "rules.txt",
          "b =>\na b => x, y\nab a =>\n中 =>",
          "syn.txt",
          "a, b a\nwifi, wi fi, a b a\nrun => ab b\n中文, 字",
          "label.txt",
          "wi fi => wi-fi, wi fi",
          "label.map",
          "\"\u5B57\" => \"x x \u5B57\"",
          "map.txt",
          "\"ab\" => \"a b\"\n\"-\" => \"\"\n\"the\" => \"a\"");

  private static final String TEXT = "char:phrasemarkText";

  private static final List<String> CHAR_FILTERS =
      List.of("char:htmlStrip", "char:mapping mapping=map.txt", "char:cjkWidth");
  private static final List<String> TOKENIZERS =
      List.of(
          "standard",
          "standard",
          "whitespace",
          "letter",
          "keyword",
          "classic",
          "uax29UrlEmail",
          "nGram minGramSize=1 maxGramSize=2",
          "edgeNGram maxGramSize=4",
          "pattern pattern=[-.\\s]",
          "pathHierarchy delimiter=-");

  /** Filters that leave a graph's shape alone, or only remove tokens from it. */
  private static final List<String> GRAPH_SAFE_FILTERS =
      List.of(
          "filter:lowercase",
          "filter:stop",
          "filter:porterStem",
          "filter:kStem",
          "filter:asciiFolding",
          "filter:length min=2 max=9",
          "filter:trim",
          "when:uppercase",
          "filter:keywordRepeat",
          "filter:removeDuplicates");

  private static final List<String> OTHER_FILTERS =
      List.of(
          "filter:wordDelimiterGraph",
          "filter:wordDelimiterGraph catenateAll=1 preserveOriginal=1",
          "when:wordDelimiterGraph",
          "filter:synonymGraph synonyms=syn.txt",
          "filter:synonym synonyms=syn.txt",
          "filter:flattenGraph",
          "filter:cjkBigram",
          "filter:cjkBigram outputUnigrams=true",
          "filter:nGram minGramSize=1 maxGramSize=2",
          "filter:edgeNGram minGramSize=1 maxGramSize=3 preserveOriginal=true",
          "filter:shingle",
          "filter:commonGrams",
          "filter:limitTokenCount maxTokenCount=5");

  private record Step(String text, AbstractAnalysisFactory factory) {
    boolean isOurs() {
      return text.contains("phrasemark");
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private enum Validation {
    NONE,
    /** After every step. */
    EVERYWHERE
  }

  /** The validating filter prints each stream that it refuses, Lucene's own included. */
  public void testRandomChains() throws IOException {
    PrintStream console = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      runChains();
    } finally {
      System.setErr(console);
    }
  }

  private static void runChains() throws IOException {
    List<Step> charFilters = steps(CHAR_FILTERS);
    List<Step> tokenizers = steps(TOKENIZERS.stream().map(name -> "tokenizer:" + name).toList());
    List<Step> filters = steps(GRAPH_SAFE_FILTERS);
    filters.addAll(steps(OTHER_FILTERS));
    List<Step> ourCharFilters = steps(ourCharFilters());
    List<Step> ourFilters = steps(ourFilters());
    Step shownText = steps(List.of(TEXT)).get(0);

    Random random = new Random(random().nextLong());
    int chains = Integer.getInteger("tests.chains", 3000);
    int compared = 0;
    int neededRemedy = 0;
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (int round = 0; round < chains; round++) {
        List<Step> chain = new ArrayList<>();
        insert(random, chain, 0, charFilters, random.nextInt(2));
        insert(random, chain, 0, ourCharFilters, Math.max(0, random.nextInt(5) - 2));
        chain.add(shownText);
        chain.add(tokenizers.get(random.nextInt(tokenizers.size())));
        int firstFilter = chain.size();
        insert(random, chain, firstFilter, filters, random.nextInt(4));
        insert(random, chain, firstFilter, ourFilters, 1 + random.nextInt(2));
        String text = text(random);
        try {
          compared += check(writer, chain, text) ? 1 : 0;
        } catch (RuntimeException | AssertionError e) {
          List<Step> remedied = withRemedies(chain);
          if (failure(writer, remedied, text) != null) {
            throw new AssertionError(shrink(writer, remedied, text), e);
          }
          neededRemedy++;
        }
        if (round % 1000 == 0) {
          writer.deleteAll();
        }
      }
    }
    assertTrue(neededRemedy + " chains needed a remedy", neededRemedy < chains * 0.01);
    System.out.println(compared + " chains compared, " + neededRemedy + " more with a remedy");
    assertTrue("Lucene's own chains failed too often to tell anything", compared > chains * 0.8);
  }

  /**
   * With {@code spread}, which the manual's page on limits asks for before {@code fixedShingle}, a
   * chain takes every text that it takes without tags, and keeps every shingle in its place. Graphs
   * of Lucene's own making are left out: that filter loses positions in them with or without us.
   */
  public void testRandomChainsThatEndInFixedShingles() throws IOException {
    List<Step> charFilters = steps(CHAR_FILTERS);
    charFilters.addAll(steps(ourCharFilters()));
    List<Step> tokenizers = steps(TOKENIZERS.stream().map(name -> "tokenizer:" + name).toList());
    List<Step> safeFilters = steps(GRAPH_SAFE_FILTERS);
    List<Step> filters = steps(OTHER_FILTERS);
    filters.addAll(safeFilters);
    List<Step> spreading =
        steps(
            ourFilters().stream()
                .filter(text -> text.startsWith("filter:") && !text.contains("mode="))
                .map(text -> text + " spread=true")
                .toList());
    List<Step> shingles =
        steps(Stream.of(2, 3, 4).map(size -> "filter:fixedShingle shingleSize=" + size).toList());
    Step shownText = steps(List.of(TEXT)).get(0);

    Random random = new Random(random().nextLong());
    int chains = Integer.getInteger("tests.chains", 3000);
    int compared = 0;
    int tooDense = 0;
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (int round = 0; round < chains; round++) {
        List<Step> chain = new ArrayList<>();
        insert(random, chain, 0, charFilters, random.nextInt(2));
        chain.add(shownText);
        chain.add(tokenizers.get(random.nextInt(tokenizers.size())));
        insert(random, chain, chain.size(), filters, random.nextInt(3));
        insert(random, chain, chain.size(), spreading, 1);
        insert(random, chain, chain.size(), shingles, 1);
        List<Step> untagged = chain.stream().filter(step -> !spreading.contains(step)).toList();
        String text = text(random);
        if (!indexes(writer, untagged, text, Validation.NONE) || isGraph(untagged, text)) {
          continue;
        }
        String example = chain + " on [" + text + "]";
        try {
          index(writer, chain, text, Validation.NONE);
          assertTrue(example, terms(chain, text).containsAll(terms(untagged, text)));
          compared++;
        } catch (RuntimeException e) {
          // Lucene's limits on the tokens that it holds and the paths that it follows.
          if (!String.valueOf(e.getMessage()).startsWith("Too many")) {
            throw new AssertionError(example, e);
          }
          tooDense++;
        }
        if (round % 1000 == 0) {
          writer.deleteAll();
        }
      }
    }
    assertTrue(tooDense + " chains were too dense", tooDense < chains * 0.02);
    assertTrue("only " + compared + " chains were compared", compared > chains * 0.6);
  }

  public void testFixedShinglesNeedSpread() throws IOException {
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (boolean spread : List.of(false, true)) {
        String tagger = "filter:phrasemark spread=" + spread;
        List<Step> chain = steps(List.of("tokenizer:standard", tagger, "filter:fixedShingle"));
        assertEquals(spread, indexes(writer, chain, "b b", Validation.NONE));
      }
    }
  }

  public void testSpreadLabelsDoNotStartBeforeAStackedWord() throws IOException {
    List<Step> chain =
        steps(
            List.of(
                TEXT,
                "tokenizer:keyword",
                "filter:wordDelimiterGraph preserveOriginal=1",
                "filter:phrasemark match=words spread=true"));
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      assertTrue(indexes(writer, chain, "-a b", Validation.NONE));
    }
    assertTrue(terms(chain, "-a b").contains("AB@0"));
  }

  /** Returns whether a token that reaches the last filter spans several positions. */
  private static boolean isGraph(List<Step> chain, String text) throws IOException {
    try (TokenStream stream = stream(chain.subList(0, chain.size() - 1), text, Validation.NONE)) {
      PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
      stream.reset();
      boolean graph = false;
      while (stream.incrementToken()) {
        graph |= length.getPositionLength() > 1;
      }
      return graph;
    }
  }

  /** Returns each term with its position. */
  private static Set<String> terms(List<Step> chain, String text) throws IOException {
    try (TokenStream stream = stream(chain, text, Validation.NONE)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      Set<String> terms = new HashSet<>();
      stream.reset();
      int position = -1;
      while (stream.incrementToken()) {
        position += increment.getPositionIncrement();
        terms.add(term + "@" + position);
      }
      return terms;
    }
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    random.ints(random.nextInt(30), 0, PIECES.length).forEach(i -> text.append(PIECES[i]));
    return text.toString();
  }

  /**
   * The faults that {@link #withRemedies} works around are Lucene's: they need none of our code.
   */
  public void testLucenesOwnChainsHaveTheSameFaults() throws IOException {
    Map<String, String> failing =
        Map.of(
            "tokenizer:standard | filter:synonymGraph synonyms=label.txt | filter:wordDelimiterGraph",
            "wi fi",
            "char:mapping mapping=label.map | tokenizer:standard | filter:cjkBigram",
            "\uD842\uDFB7\u6587\u5B57",
            "tokenizer:keyword | filter:nGram minGramSize=1 maxGramSize=2 | when:wordDelimiterGraph",
            "b b");
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (Map.Entry<String, String> example : failing.entrySet()) {
        List<Step> chain = steps(List.of(example.getKey().split(" \\| ")));
        assertFalse(example.getKey(), indexes(writer, chain, example.getValue(), Validation.NONE));
        index(writer, withRemedies(chain), example.getValue(), Validation.NONE);
      }
    }
  }

  /** Sets up two of Lucene's filters as the manual's page on limits asks. */
  private static List<Step> withRemedies(List<Step> chain) throws IOException {
    List<Step> remedied = new ArrayList<>();
    for (Step step : chain) {
      if (step.text.contains("wordDelimiterGraph")) {
        String unconditional = step.text.replace("when:", "filter:");
        remedied.addAll(steps(List.of(unconditional + " adjustOffsets=false")));
      } else if (step.text.endsWith("cjkBigram")) {
        remedied.addAll(steps(List.of(step.text + " outputUnigrams=true")));
      } else {
        remedied.add(step);
      }
    }
    return remedied;
  }

  /** Describes the failure after dropping every step and character that it does not need. */
  private static String shrink(IndexWriter writer, List<Step> chain, String text)
      throws IOException {
    for (int i = 0; i < chain.size(); i++) {
      List<Step> shorter = new ArrayList<>(chain);
      String dropped = shorter.remove(i).text;
      if (!dropped.startsWith("tokenizer:")
          && !dropped.equals(TEXT)
          && failure(writer, shorter, text) != null) {
        return shrink(writer, shorter, text);
      }
    }
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      String shorter = text.substring(0, i) + text.substring(text.offsetByCodePoints(i, 1));
      if (failure(writer, chain, shorter) != null) {
        return shrink(writer, chain, shorter);
      }
    }
    return chain + " on [" + text.replace("\n", "\\n") + "]: " + failure(writer, chain, text);
  }

  private static Throwable failure(IndexWriter writer, List<Step> chain, String text)
      throws IOException {
    try {
      check(writer, chain, text);
      return null;
    } catch (RuntimeException | AssertionError e) {
      return e;
    }
  }

  /** Returns false if the chain fails without our filters too. */
  private static boolean check(IndexWriter writer, List<Step> chain, String text)
      throws IOException {
    List<Step> withoutUs = chain.stream().filter(step -> !step.isOurs()).toList();
    if (!indexes(writer, withoutUs, text, Validation.NONE)) {
      return false;
    }
    index(writer, chain, text, Validation.NONE);

    for (int end = 1; end <= chain.size(); end++) {
      Step last = chain.get(end - 1);
      // A tag that is matched by characters has its own offsets, not always those of a token.
      if (last.isOurs()
          && last.text.startsWith("filter:")
          && !last.text.contains("match=")
          && indexes(writer, chain.subList(0, end - 1), text, Validation.EVERYWHERE)) {
        int safeEnd = end;
        while (safeEnd < chain.size() && GRAPH_SAFE_FILTERS.contains(chain.get(safeEnd).text)) {
          safeEnd++;
        }
        index(writer, chain.subList(0, safeEnd), text, Validation.EVERYWHERE);
      }
    }
    return true;
  }

  private static boolean indexes(
      IndexWriter writer, List<Step> chain, String text, Validation validation) throws IOException {
    try {
      index(writer, chain, text, validation);
      return true;
    } catch (RuntimeException | AssertionError e) {
      return false;
    }
  }

  private static void index(
      IndexWriter writer, List<Step> chain, String text, Validation validation) throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    // Two values, since the second starts where end() left the first.
    writer.addDocument(
        List.of(
            new Field("f", stream(chain, text, validation), type),
            new Field("f", stream(chain, text, validation), type)));
  }

  private static TokenStream stream(List<Step> chain, String text, Validation validation) {
    Reader reader = new StringReader(text);
    TokenStream stream = null;
    for (Step step : chain) {
      if (step.factory instanceof CharFilterFactory factory) {
        reader = factory.create(reader);
        continue;
      }
      if (step.factory instanceof TokenizerFactory factory) {
        Tokenizer tokenizer = factory.create();
        tokenizer.setReader(reader);
        stream = tokenizer;
      } else {
        stream = ((TokenFilterFactory) step.factory).create(stream);
      }
      if (validation == Validation.EVERYWHERE) {
        stream = new ValidatingTokenFilter(stream, step.text);
      }
    }
    return stream;
  }

  private static void insert(
      Random random, List<Step> chain, int from, List<Step> pool, int count) {
    for (int i = 0; i < count; i++) {
      chain.add(
          from + random.nextInt(chain.size() - from + 1), pool.get(random.nextInt(pool.size())));
    }
  }

  private static List<String> ourCharFilters() {
    List<String> steps = new ArrayList<>();
    for (String options : List.of("", " mode=tag", " dictionary=rules.txt")) {
      steps.add("char:phrasemark" + options);
      steps.add("char:phrasemark fold=all case=smart" + options);
      steps.add("char:phrasemark match=substring overlaps=leftmostFirst" + options);
    }
    return steps;
  }

  private static List<String> ourFilters() {
    List<String> steps = new ArrayList<>();
    for (String mode :
        List.of(
            "",
            "",
            " overlaps=outermost",
            " overlaps=leftmostFirst",
            " mode=extract",
            " mode=replace",
            " mode=replace overlaps=leftmostFirst")) {
      for (String entries :
          List.of("", " dictionary=rules.txt gaps=ignore", " filterFactories=stop lenient=true")) {
        steps.add("filter:phrasemark" + mode + entries);
      }
      steps.add("when:phrasemark" + mode);
      for (String options :
          List.of(
              " match=words fold=all",
              " match=substring dictionary=rules.txt",
              " match=words edges=unicode excludeEntries=b",
              " case=smart breaks=punctuation wholeNames=true excludeEntries=ab")) {
        steps.add("filter:phrasemark" + mode + options);
      }
    }
    return steps;
  }

  private static List<Step> steps(List<String> texts) throws IOException {
    List<Step> steps = new ArrayList<>();
    for (String text : texts) {
      boolean tokenizer = text.startsWith("tokenizer:");
      try (CustomAnalyzer analyzer =
          Chains.of(tokenizer ? text : "tokenizer:standard | " + text, FILES)) {
        List<AbstractAnalysisFactory> factories =
            new ArrayList<>(analyzer.getCharFilterFactories());
        factories.addAll(analyzer.getTokenFilterFactories());
        factories.add(analyzer.getTokenizerFactory());
        steps.add(new Step(text, factories.get(0)));
      }
    }
    return steps;
  }
}
