package io.phrasemark.server.retag;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.config.CharFilterOptions;
import io.phrasemark.internal.options.Options;
import io.phrasemark.server.Chain;
import io.phrasemark.server.Chain.Part;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.Loads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.LetterTokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.shingle.ShingleFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.junit.Test;

/** What the query looks like, what it spares, and when it must find all. */
public class TestRetagQuery {
  private static final List<UnaryOperator<TokenStream>> LOWER = List.of(LowerCaseFilter::new);
  private static final List<UnaryOperator<TokenStream>> STEMMED =
      List.of(
          LowerCaseFilter::new,
          in -> new StopFilter(in, StopFilter.makeStopSet("of", "the")),
          PorterStemFilter::new);
  private static final List<String> OLD = List.of("zebra\tZ");

  @Test
  public void testEachWordOfAPhraseIsRequired() {
    RetagQuery query = adding(field(LOWER, Map.of()), "New York", "Rome", "Lima");
    assertEquals(
        "({!terms f='text' v='york'} AND {!terms f='text' v='new'})"
            + " OR ({!terms f='text' v='lima,rome'})",
        query.solr());
    Map<String, Object> newYork =
        Map.of("bool", Map.of("filter", List.of(terms("york"), terms("new"))));
    assertEquals(
        Map.of("bool", Map.of("should", List.of(newYork, terms("lima", "rome")))), query.json());
  }

  @Test
  public void testNoChangeFindsNothing() {
    RetagQuery query = adding(field(LOWER, Map.of("mode", "extract")));
    assertEquals(Map.of("match_none", Map.of()), query.json());
    assertNull(query.reason());
  }

  @Test
  public void testStemmersAndStopWordsOnEitherSide() {
    assertEquals(terms("poni"), adding(field(STEMMED, Map.of()), "the ponies").json());
    TaggedField after = new TaggedField(StandardTokenizer::new, List.of(), Map.of(), STEMMED);
    // Unstemmed, since an earlier filter might have marked it as a keyword.
    assertEquals(terms("run", "running"), adding(after, "the running").json());
    assertAll(adding(after, "of the"), "no word of \"of the\"");
  }

  @Test
  public void testSolrSyntaxInAPhraseStaysText() {
    TaggedField field = new TaggedField(WhitespaceTokenizer::new, LOWER, Map.of(), List.of());
    assertEquals(
        "({!terms f='text' separator='一' v='\\u0024\\u007ba\\u002cb\\u007d\\u0027'})",
        adding(field, "${a,b}'").solr());
  }

  @Test
  public void testFoldedWordsSpareOtherWords() throws IOException {
    TaggedField field = field(LOWER, Map.of("match", "words", "fold", "all"));
    List<String> texts =
        List.of("Nëw Yo-\nrk's", "ＮＥＷ york", "renew york", "new yorkshire", "new", "a to do or so");
    try (Analyzer analyzer = field.analyzer(OLD);
        Copy copy = new Copy(texts, analyzer)) {
      assertEquals("{0, 1}", copy.find(adding(field, "New York")).toString());
    }
  }

  @Test
  public void testALargeChangeKeepsWithinTheServersLimits() throws IOException {
    TaggedField field = field(LOWER, Map.of());
    RetagQuery query = adding(field, phrases(5000));
    try (Analyzer analyzer = field.analyzer(OLD);
        Copy copy = new Copy(List.of("item number4999", "item"), analyzer)) {
      assertEquals("{0}", copy.find(query).toString());
    }
    assertAll(adding(field, phrases(50_001)), "too large");
    assertAll(adding(field(LOWER, Map.of("match", "words")), phrases(600)), "too large");
  }

  @Test
  public void testChainsThatAllowNoNarrowerQuerySayWhy() {
    Map<String, String> words = Map.of("match", "words");
    assertAll(adding(field(LOWER, Map.of("mode", "extract")), "rome"), "only mode tag");
    assertAll(adding(field(LOWER, Map.of("mode", "replace")), "rome"), "only mode tag");
    assertAll(adding(field(STEMMED, words), "rome"), "StopFilter");
    assertAll(adding(field(LOWER, words), "§"), "no word of");
    assertAll(
        adding(field(LOWER, Map.of("match", "substring", "fold", "all")), "rome"), "substring");
    assertAll(
        adding(new TaggedField(LetterTokenizer::new, LOWER, words, List.of()), "rome"),
        "tokenizer");
    List<UnaryOperator<TokenStream>> shingles = List.of(ShingleFilter::new);
    assertAll(
        adding(new TaggedField(StandardTokenizer::new, LOWER, Map.of(), shingles), "rome"),
        "ShingleFilter");
    CharFilterOptions stored =
        CharFilterOptions.read(Options.camelCase(Map.of("storedDictionary", "changed")));
    FilterDictionary.OfText rewriter =
        new FilterDictionary.OfText(stored, Loads.later(stored.source()));
    Chain rewritten =
        new Chain(
            List.of(new Part<>("", rewriter, rewriter::create)),
            new Part<>("", "standard", StandardTokenizer::new),
            List.of());
    assertAll(
        new FieldRetagging("text", rewritten, UnaryOperator.identity())
            .query("changed", List.of(), List.of("rome")),
        "char filter");
  }

  private static String[] phrases(int count) {
    return IntStream.range(0, count).mapToObj(i -> "item number" + i).toArray(String[]::new);
  }

  private static void assertAll(RetagQuery query, String partOfReason) {
    assertEquals(Map.of("match_all", Map.of()), query.json());
    assertEquals("*:*", query.solr());
    assertTrue(query.reason(), query.reason().contains(partOfReason));
  }

  private static Map<String, Object> terms(String... terms) {
    return Map.of("terms", Map.of("text", List.of(terms)));
  }

  private static TaggedField field(
      List<UnaryOperator<TokenStream>> before, Map<String, String> options) {
    return new TaggedField(StandardTokenizer::new, before, options, List.of());
  }

  private static RetagQuery adding(TaggedField field, String... phrases) {
    List<String> entries = new ArrayList<>(OLD);
    for (String phrase : phrases) {
      entries.add(phrase + "\tL");
    }
    return field.query(OLD, entries, UnaryOperator.identity());
  }
}
