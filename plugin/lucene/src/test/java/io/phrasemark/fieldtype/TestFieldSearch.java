package io.phrasemark.fieldtype;

import static io.phrasemark.fieldtype.FieldIndex.FIELD;
import static io.phrasemark.fieldtype.FieldIndex.analysis;
import static io.phrasemark.fieldtype.FieldIndex.english;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldQueries;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CachingTokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.pattern.PatternReplaceCharFilter;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.search.highlight.Highlighter;
import org.apache.lucene.search.highlight.QueryScorer;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.QueryBuilder;
import org.junit.Test;

public class TestFieldSearch {
  static final String PLACES =
      """
      phrase,label,type,in,country
      Ho Chi Minh City,vn-sg,CITY,vn,VN
      Saigon,vn-sg,CITY,vn,VN
      Vietnam,vn,COUNTRY,,VN
      Ho Chi Minh,ho,PERSON,,
      City Hall,hall,BUILDING,,
      The Hague,hag,CITY,,NL
      Den Haag,hag,CITY,,NL
      vitamin A,ret,DRUG,,
      retinol,ret,DRUG,,
      IT,it,SKILL,,
      information technology,it,SKILL,,
      """;

  @Test
  public void aPhraseStepsOverANameOfAnyLengthAndNoFurther() throws IOException {
    String longName = "old Ho Chi Minh City treaty";
    try (FieldIndex index =
        FieldIndex.of(
            analysis(PLACES, null),
            longName,
            "old Saigon treaty",
            "old Saigon peace treaty",
            "old Saigon a b c treaty")) {
      assertEquals(List.of(longName, "old Saigon treaty"), index.phrase("old saigon treaty"));
      assertEquals(List.of(longName, "old Saigon treaty"), index.phrase("ho chi minh city treaty"));
      assertEquals(List.of(), index.phrase("saigon chi"));
      assertEquals(4, index.phrase("saigon").size());
      assertEquals(
          3,
          index.find(index.queries.createPhraseQuery(FIELD, "ho chi minh city treaty", 1)).size());
    }
  }

  @Test
  public void stopWordsAtTheEndsOfANameArePartOfIt() throws IOException {
    try (FieldIndex index =
        FieldIndex.of(
            analysis(PLACES, english()),
            "visit The Hague",
            "visit to The Hague",
            "visit Den Haag",
            "vitamin A levels",
            "retinol in levels",
            "senior IT staff",
            "senior IT is staff")) {
      assertEquals(List.of("visit The Hague", "visit Den Haag"), index.phrase("visiting den haag"));
      assertEquals(List.of("visit The Hague", "visit Den Haag"), index.phrase("visit the hague"));
      assertEquals(List.of("vitamin A levels"), index.phrase("retinol level"));
      assertEquals(List.of("senior IT staff"), index.phrase("information technology staff"));
      assertEquals(2, index.all("information technology").size());
    }
  }

  @Test
  public void aNameOfStopWordsFindsItsOtherNamesInAPhrase() throws IOException {
    String text = "senior information technology staff";
    try (FieldIndex index = FieldIndex.of(analysis(PLACES, english()), text)) {
      assertEquals(List.of(text), index.phrase("senior IT staff"));
    }
  }

  @Test
  public void namesAreMatchedBehindTheCharFilters() throws IOException {
    String html = "<p title='Vietnam'>Ho Chi <b>Minh</b> City treaty</p>";
    try (FieldIndex index = FieldIndex.of(analysis(PLACES, english()), html)) {
      assertEquals(List.of(html), index.phrase("saigon treaties"));
      assertEquals(List.of(), index.all("#vn"));
    }
    Analyzer greek = new AnalyzerWithGamma();
    try (FieldIndex index =
        FieldIndex.of(analysis("phrase,label\nIFN γ,ifng\nIFNG,ifng", greek), "IFN gamma")) {
      assertEquals(List.of("IFN gamma"), index.all("ifng"));
    }
  }

  private static final class AnalyzerWithGamma extends Analyzer {
    @Override
    protected Reader initReader(String field, Reader text) {
      return new PatternReplaceCharFilter(Pattern.compile("γ"), "gamma", text);
    }

    @Override
    protected TokenStreamComponents createComponents(String field) {
      return new TokenStreamComponents(new WhitespaceTokenizer());
    }
  }

  @Test
  public void narrowerFindsDescendantsButNotAncestors() throws IOException {
    String[] texts = {"Ho Chi Minh City treaty", "Vietnam treaty"};
    try (FieldIndex narrower =
            FieldIndex.of(analysis(PLACES, null, "parentColumn", "in", "narrower", "true"), texts);
        FieldIndex usual = FieldIndex.of(analysis(PLACES, null, "parentColumn", "in"), texts)) {
      assertEquals(List.of(texts), narrower.phrase("vietnam treaty"));
      assertEquals(List.of(texts[0]), narrower.all("saigon"));
      assertEquals(List.of(texts[1]), usual.all("vietnam"));
    }
  }

  @Test
  public void aQuerySpellsOutTheTagsThatTheDictionaryHas() throws IOException {
    String treaty = "the Ho Chi Minh City treaty of Vietnam";
    try (FieldIndex index =
        FieldIndex.of(
            analysis(PLACES, english()), treaty, "Den Haag", "vn sg #vn-sg @CITY #news")) {
      assertEquals(List.of(treaty), index.all("#vn-sg"));
      assertEquals(List.of(treaty), index.all("(#vn-sg), treaties"));
      assertEquals(List.of(treaty, "Den Haag"), index.all("@CITY"));
      assertEquals(List.of(treaty), index.phrase("@CITY treaty of @COUNTRY"));
      assertEquals(List.of(), index.phrase("@CITY treaty @COUNTRY"));
      assertEquals(List.of(), index.phrase("#vn-sg chi"));
      assertEquals(1, index.all("#news").size());
      assertEquals(List.of(), index.all("x#hag"));
    }
  }

  @Test
  public void noWordFindsATagOrPassesForOne() throws IOException {
    Analyzer whitespace = new WhitespaceAnalyzer();
    String forged = "\uFDD0\uE068\uE061\uE067\uFDD2";
    try (FieldIndex index = FieldIndex.of(analysis(PLACES, whitespace), "Saigon", forged)) {
      assertEquals(List.of(), index.all("#hag"));
      assertEquals(List.of(forged), index.all(forged));
      assertEquals(List.of(), index.find(new WildcardQuery(new Term(FIELD, "*sg*"))));
      assertEquals(List.of(), index.find(new FuzzyQuery(new Term(FIELD, "vn-sg"))));
    }
  }

  @Test
  public void aPhrasePrefixHasItsNames() throws IOException {
    try (FieldIndex index =
            FieldIndex.of(
                analysis(PLACES, null), "Ho Chi Minh City treaty", "Ho Chi Minh City trams");
        TokenStream stream =
            new CachingTokenFilter(
                index.analysis.quoteAnalyzer().tokenStream(FIELD, "saigon tre"))) {
      Query query = FieldQueries.phrasePrefix(FIELD, stream, 0, 50, new MatchNoDocsQuery());
      assertEquals(List.of("Ho Chi Minh City treaty"), index.find(query));
      assertEquals(
          23,
          PhrasemarkHighlighter.of(query, index.analyzer)
              .hits(FIELD, "Ho Chi Minh City treaty")
              .hits()
              .get(0)
              .end());
    }
  }

  @Test
  public void aPhraseOfManyNamesGrowsInStepWithItsText() throws IOException {
    String text = "Ho Chi Minh City Saigon ".repeat(100);
    try (FieldIndex index = FieldIndex.of(analysis(PLACES, null), text)) {
      assertEquals(1, index.phrase("saigon ".repeat(200)).size());
      assertEquals(0, index.phrase("saigon ".repeat(201)).size());
    }
  }

  @Test
  public void aHostsOwnPhraseBuilderGetsJustTheWords() throws IOException {
    try (FieldAnalysis analysis = analysis(PLACES, null)) {
      assertEquals(
          new PhraseQuery(FIELD, "saigon", "treaty"),
          new QueryBuilder(analysis.quoteAnalyzer()).createPhraseQuery(FIELD, "Saigon treaty"));
      assertEquals(new BytesRef("sai"), analysis.searchAnalyzer().normalize(FIELD, "SAI"));
    }
  }

  @Test
  public void eachSpanHasOneMarkThatTellsItsEntity() throws IOException {
    try (FieldIndex index = FieldIndex.of(analysis(PLACES, english()))) {
      Query query = index.queries.createBooleanQuery(FIELD, "saigon @CITY #vn-sg hotel");
      assertEquals(
          "<mark data-hit=\"0\" data-label=\"vn-sg\" data-type=\"CITY\" data-name=\"Ho Chi Minh City\">Saigon</mark> <mark data-hit=\"1\">hotels</mark>, Vietnam",
          Markup.html()
              .format(
                  PhrasemarkHighlighter.of(query, index.analyzer)
                      .hits(FIELD, "Saigon hotels, Vietnam")));

      String text = "Ho Chi Minh City Hall hotels";
      FieldHits all =
          PhrasemarkHighlighter.builder()
              .query(query, index.analyzer)
              .markEntities(true)
              .build()
              .hits(FIELD, text);
      assertEquals(
          List.of("vn-sg 0-16", "ho 0-11", "hall 12-21", "hotels 22-28"),
          all.hits().stream()
              .map(hit -> hit.label() + " " + hit.start() + "-" + hit.end())
              .toList());
      assertEquals("Ho Chi Minh City", all.entity(all.hits().get(0)).name());

      FieldHits first =
          PhrasemarkHighlighter.builder()
              .query(query, index.analyzer)
              .markEntities(true)
              .maxHits(2)
              .build()
              .hits(FIELD, text);
      assertEquals(all.hits().subList(0, 2), first.hits());
      assertTrue(first.truncated());
    }
  }

  @Test
  public void ofTwoNamesakesTheMarkHasTheOneAskedFor() throws IOException {
    try (FieldIndex index = FieldIndex.of(analysis("phrase,label\nParis,fr\nParis,tx", null))) {
      Query query = index.queries.createBooleanQuery(FIELD, "#tx");
      assertEquals(
          List.of("tx"),
          PhrasemarkHighlighter.of(query, index.analyzer).hits(FIELD, "Paris").hits().stream()
              .map(Hit::label)
              .toList());
    }
  }

  @Test
  public void lucenesOwnHighlighterMarksAnotherNameInAPhrase() throws IOException {
    try (FieldIndex index =
        FieldIndex.of(analysis(PLACES, null), "Ho Chi Minh City treaty, not Saigon")) {
      Query query = FieldQueries.phrase(index.analysis.quoteAnalyzer(), FIELD, "saigon treaty", 0);
      for (boolean byMatches : List.of(true, false)) {
        UnifiedHighlighter highlighter =
            UnifiedHighlighter.builder(index.tagged, index.analyzer)
                .withWeightMatches(byMatches)
                .build();
        String marked = highlighter.highlight(FIELD, query, index.tagged.search(query, 1))[0];
        assertEquals(
            "by matches: " + byMatches,
            "<b>Ho Chi Minh City treaty</b>, not Saigon",
            marked.replace("</b> <b>", " "));
      }
    }
  }

  @Test
  public void lucenesPlainHighlighterSeesThroughTheBuildersQueries() throws Exception {
    try (FieldIndex index = FieldIndex.of(analysis(PLACES, null))) {
      Highlighter plain =
          new Highlighter(new QueryScorer(index.queries.createPhraseQuery(FIELD, "saigon treaty")));
      assertEquals(
          "<B>Ho Chi Minh City</B> <B>treaty</B>, not Saigon",
          plain.getBestFragment(index.analyzer, FIELD, "Ho Chi Minh City treaty, not Saigon"));
    }
  }

  @Test
  public void theLongestLabelIsIndexedFoundAndMarked() throws IOException {
    String label = "x".repeat(IndexWriter.MAX_TERM_LENGTH);
    try (FieldIndex index =
        FieldIndex.of(
            analysis("phrase,label\nBig Apple," + label + "\nGotham," + label, null),
            "Big Apple buses")) {
      Query query = index.queries.createPhraseQuery(FIELD, "gotham buses");
      assertEquals(1, index.find(query).size());
      assertEquals(
          1,
          PhrasemarkHighlighter.of(query, index.analyzer)
              .hits(FIELD, "Big Apple buses")
              .hits()
              .size());
    }
  }

  @Test
  public void marksComeFromTheIndexsOffsetsToo() throws IOException {
    FieldType withOffsets = new FieldType(TextField.TYPE_STORED);
    withOffsets.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    try (FieldIndex index = FieldIndex.of(analysis(PLACES, english()));
        IndexWriter writer =
            new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(index.analyzer))) {
      writer.addDocument(
          List.of(
              new Field(FIELD, "Saigon of the", withOffsets),
              new Field(FIELD, "Old Ho Chi Minh City treaties", withOffsets)));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        Query query = index.queries.createPhraseQuery(FIELD, "saigon treaty");
        FieldHits hits =
            PhrasemarkHighlighter.of(query, index.analyzer)
                .hits(FIELD, searcher, searcher.search(query, 1))
                .get(0);
        assertEquals(
            "Saigon of the\nOld <mark data-hit=\"0\">Ho Chi Minh City treaties</mark>",
            Markup.html().format(hits));
        assertEquals(
            searcher.search(query, 1).scoreDocs[0].score,
            searcher.explain(query, 0).getValue().floatValue(),
            0);
      }
    }
  }

  @Test
  public void namesMayBeMatchedByTheirStems() throws IOException {
    try (FieldIndex index =
        FieldIndex.of(
            analysis(
                "phrase,label\nsolar panel,pv\nphotovoltaics,pv", english(), "match", "tokens"),
            "cheap solar panels sell")) {
      assertEquals(1, index.phrase("cheap photovoltaic sells").size());
    }
  }

  @Test
  public void anUnknownOptionIsRefusedByName() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> analysis(PLACES, null, "spread", "true"))
            .getMessage();
    assertTrue(message, message.contains("unknown option spread") && message.contains("narrower"));
  }
}
