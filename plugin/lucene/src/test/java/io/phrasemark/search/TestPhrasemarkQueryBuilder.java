package io.phrasemark.search;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;
import org.junit.Test;

public class TestPhrasemarkQueryBuilder {
  private static final String FIELD = "body";
  private static final String PLACES =
      "new york\tNY\nnew york city\tNYC\nbig apple\tNYC\nnyc\tNYC\ncity hall\tHALL\ntown hall\tHALL";

  private static CustomAnalyzer.Builder words(boolean stop) throws IOException {
    CustomAnalyzer.Builder chain = CustomAnalyzer.builder().withTokenizer("standard");
    chain.addTokenFilter("lowercase");
    return stop ? chain.addTokenFilter("stop") : chain;
  }

  private static Analyzer tagging(boolean stop, String entries, boolean spread) throws IOException {
    return words(stop)
        .addTokenFilter("phrasemark", "entries", entries, "prefix", "#", "spread", "" + spread)
        .build();
  }

  private static IndexSearcher index(Analyzer analyzer, List<String> texts) throws IOException {
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField(FIELD, text, Field.Store.YES)));
      }
      return new IndexSearcher(DirectoryReader.open(writer));
    }
  }

  private static List<Integer> found(IndexSearcher searcher, Query query) throws IOException {
    return query == null
        ? List.of()
        : Arrays.stream(searcher.search(query, 1000).scoreDocs).map(hit -> hit.doc).toList();
  }

  /** Returns the texts that a query finds, with its hits in brackets. */
  private static List<String> marked(Query query, String... texts) throws IOException {
    Analyzer analyzer = tagging(false, PLACES, false);
    IndexSearcher searcher = index(analyzer, List.of(texts));
    return PhrasemarkHighlighter.of(query, analyzer)
        .hits(FIELD, searcher, searcher.search(query, 10, Sort.INDEXORDER))
        .stream()
        .map(Markup.builder().tags("[", "]").merged(true).build()::format)
        .toList();
  }

  private static QueryBuilder builder() throws IOException {
    return new PhrasemarkQueryBuilder(tagging(false, PLACES, true));
  }

  @Test
  public void allWordsFindsOtherNamesAndScatteredWords() throws IOException {
    assertEquals(
        List.of("[hotels] in [New York City]", "[big] red [apple] [hotels]"),
        marked(
            builder().createBooleanQuery(FIELD, "big apple hotels", Occur.MUST),
            "hotels in New York City",
            "big red apple hotels",
            "New York City",
            "apple hotels"));
  }

  @Test
  public void aPhraseFindsOtherNamesAndKeepsItsSlop() throws IOException {
    String[] texts = {"in New York City", "in old NYC", "in big red apple", "NYC apple"};
    assertEquals(
        List.of("[in New York City]"),
        marked(builder().createPhraseQuery(FIELD, "in big apple"), texts));
    assertEquals(
        List.of("[in New York City]", "[in old NYC]", "[in big red apple]"),
        marked(builder().createPhraseQuery(FIELD, "in big apple", 1), texts));
    assertEquals(
        List.of("[NYC Town Hall]"),
        marked(builder().createPhraseQuery(FIELD, "new york city city hall"), "NYC Town Hall"));
  }

  @Test
  public void aLabelCountsOnceHoweverManyWordsItCovers() throws IOException {
    String entries = "gotham\tNYC\nbig apple\tNYC\nnew york city\tNYC\nnyc\tNYC";
    IndexSearcher searcher = index(tagging(false, entries, false), List.of("gotham", "rome"));
    QueryBuilder builder = new PhrasemarkQueryBuilder(tagging(false, entries, true));
    float once =
        searcher.explain(builder.createBooleanQuery(FIELD, "nyc"), 0).getValue().floatValue();
    for (String name : List.of("big apple", "new york city")) {
      for (Query query :
          List.of(
              builder.createBooleanQuery(FIELD, name), builder.createPhraseQuery(FIELD, name))) {
        // It is exact only in a field of average length.
        assertEquals(name, once, searcher.search(query, 1).scoreDocs[0].score, once / 8);
      }
    }
  }

  @Test
  public void theUsersOwnWordsDoNotFallBelowAnotherName() throws IOException {
    // The words are common and the label is rare, which favours the other name.
    List<String> texts = new ArrayList<>(List.of("nyc a b", "big apple a", "apple a big"));
    texts.addAll(Collections.nCopies(20, "big a b"));
    texts.addAll(Collections.nCopies(20, "apple a b"));
    IndexSearcher searcher = index(tagging(false, PLACES, false), texts);
    assertEquals(
        List.of(1, 2, 0),
        found(searcher, builder().createBooleanQuery(FIELD, "big apple", Occur.MUST)));
    ScoreDoc[] hits = searcher.search(builder().createPhraseQuery(FIELD, "big apple"), 9).scoreDocs;
    assertEquals(2, hits.length);
    assertTrue(hits[0].doc == 1 || hits[0].score == hits[1].score);
  }

  @Test
  public void aLongTextOfOverlappingHitsStaysUnderTheClauseLimit() throws IOException {
    String pairs =
        IntStream.range(0, 999).mapToObj(i -> "w" + i + " w" + (i + 1)).collect(joining("\n"));
    String text = IntStream.range(0, 1000).mapToObj(i -> "w" + i).collect(joining(" "));
    IndexSearcher searcher = index(tagging(false, pairs, false), List.of(text));
    QueryBuilder builder = new PhrasemarkQueryBuilder(tagging(false, pairs, true));
    assertEquals(List.of(0), found(searcher, builder.createBooleanQuery(FIELD, text, Occur.MUST)));
    assertEquals(List.of(0), found(searcher, builder.createPhraseQuery(FIELD, text, 1)));
  }

  @Test
  public void onlyWordsCountTowardsTheLengthOfAText() throws IOException {
    String labels = IntStream.range(0, 100).mapToObj(i -> "a\tL" + i).collect(joining("\n"));
    QueryBuilder builder = new PhrasemarkQueryBuilder(tagging(false, labels, true));
    String text = "a ".repeat(600);
    assertEquals(
        new QueryBuilder(words(false).build()).createPhraseQuery(FIELD, text),
        builder.createPhraseQuery(FIELD, text));
    assertThrows(
        IndexSearcher.TooManyClauses.class,
        () -> builder.createPhraseQuery(FIELD, "b ".repeat(50_001)));
  }

  @Test
  public void noQueryLosesADocumentOfTheUntaggedTwin() throws IOException {
    Random random = new Random(19);
    int gained = 0;
    for (boolean stop : List.of(false, true)) {
      List<String> texts = IntStream.range(0, 200).mapToObj(i -> text(random, 5)).toList();
      IndexSearcher twin = index(words(stop).build(), texts);
      IndexSearcher tagged = index(tagging(stop, PLACES, false), texts);
      QueryBuilder plain = new QueryBuilder(words(stop).build());
      QueryBuilder ours = new PhrasemarkQueryBuilder(tagging(stop, PLACES, true));
      for (int round = 0; round < 150; round++) {
        String text = text(random, 3);
        int slop = random.nextInt(5);
        List<Function<QueryBuilder, Query>> kinds =
            List.of(
                builder -> builder.createBooleanQuery(FIELD, text),
                builder -> builder.createBooleanQuery(FIELD, text, Occur.MUST),
                builder -> builder.createMinShouldMatchQuery(FIELD, text, 0.7f),
                builder -> builder.createPhraseQuery(FIELD, text, slop));
        for (Function<QueryBuilder, Query> kind : kinds) {
          List<Integer> expected = found(twin, kind.apply(plain));
          List<Integer> actual = found(tagged, kind.apply(ours));
          assertTrue(kind.apply(ours) + " loses documents", actual.containsAll(expected));
          gained += actual.size() - expected.size();
        }
      }
    }
    assertTrue(gained > 0);
  }

  private static String text(Random random, int mostPieces) {
    String[] pieces = "new york city,big apple,nyc,city hall,big,apple,york,the,hotels".split(",");
    return random
        .ints(1 + random.nextInt(mostPieces), 0, pieces.length)
        .mapToObj(i -> pieces[i])
        .collect(joining(" "));
  }
}
