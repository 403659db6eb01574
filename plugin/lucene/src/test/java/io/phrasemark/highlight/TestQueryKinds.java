package io.phrasemark.highlight;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.intervals.Intervals;
import org.apache.lucene.queries.intervals.IntervalsSource;
import org.apache.lucene.queries.spans.FieldMaskingSpanQuery;
import org.apache.lucene.queries.spans.SpanFirstQuery;
import org.apache.lucene.queries.spans.SpanMultiTermQueryWrapper;
import org.apache.lucene.queries.spans.SpanNearQuery;
import org.apache.lucene.queries.spans.SpanNotQuery;
import org.apache.lucene.queries.spans.SpanOrQuery;
import org.apache.lucene.queries.spans.SpanQuery;
import org.apache.lucene.queries.spans.SpanTermQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.DoubleValuesSource;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.NamedMatches;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

public class TestQueryKinds extends HighlightTestCase {
  private static final String TEXT = "a cast iron pan, an iron";

  public void testMultiTermQueriesNameTheTermTheyMatched() throws Exception {
    MemoryIndex index = new MemoryIndex();
    index.addField(FIELD, TEXT, standard);
    List<Query> queries =
        List.of(
            parse("ir*"),
            parse("?r*n"),
            parse("irom~1"),
            parse("/i[qr]on/"),
            parse("[ia TO iz]"),
            new TermInSetQuery(FIELD, List.of(new BytesRef("iron"))),
            new TermInSetQuery(FIELD, List.of(new BytesRef("iron"), new BytesRef("zinc"))));
    for (Query query : queries) {
      assertHits("7-11 iron, 20-24 iron", query, TEXT);
      assertHits("7-11 iron, 20-24 iron", index.createSearcher().rewrite(query), TEXT);
    }
    assertHits("0-4 caña, 5-10 canal", parse("ca?a*"), "Caña canal cans");
  }

  public void testTermSetIsOneClauseAndNeedsNoAutomaton() {
    List<BytesRef> terms =
        List.of(new BytesRef("iron"), new BytesRef("pan"), new BytesRef(new byte[] {-1}));
    Query set =
        new TermInSetQuery(FIELD, terms) {
          @Override
          public void visit(QueryVisitor visitor) {
            visitor.consumeTermsMatching(
                this,
                FIELD,
                () -> {
                  throw new AssertionError("the automaton of a long list fills the heap");
                });
          }
        };
    FieldHits hits = PhrasemarkHighlighter.of(anyOf(set, term("an")), standard).hits(FIELD, TEXT);
    assertEquals("7-11 iron, 12-15 pan, 17-19 an, 20-24 iron", describe(hits));
    assertEquals(List.of(0, 0, 1, 0), hits.hits().stream().map(Hit::ordinal).toList());
  }

  public void testSynonymsAreOneClause() {
    Query synonyms =
        new SynonymQuery.Builder(FIELD)
            .addTerm(new Term(FIELD, "pan"))
            .addTerm(new Term(FIELD, "cast"))
            .build();
    FieldHits hits =
        PhrasemarkHighlighter.of(anyOf(parse("title:a"), synonyms, term("an")), standard)
            .hits(FIELD, TEXT);
    assertEquals("2-6 cast, 12-15 pan, 17-19 an", describe(hits));
    assertEquals(List.of(0, 0, 1), hits.hits().stream().map(Hit::ordinal).toList());
  }

  public void testMultiPhrase() {
    MultiPhraseQuery.Builder query =
        new MultiPhraseQuery.Builder()
            .add(new Term[] {new Term(FIELD, "cast"), new Term(FIELD, "an")})
            .add(new Term(FIELD, "iron"));
    assertHits("2-11 cast iron, 17-24 an iron", query.build(), TEXT);
    assertHits("0-11 cast iron", query.setSlop(1).build(), "cast x iron, x x iron");
  }

  public void testSloppyPhraseIsOneHit() {
    assertHits("2-15 cast pan", parse("\"cast pan\"~1"), TEXT);
    assertHits("0-15 a cast pan", parse("\"a cast pan\"~1"), TEXT);
    assertHits("2-11 cast iron", parse("\"iron cast\"~2"), TEXT);
    assertHits("", parse("\"a pan\"~1"), TEXT);
  }

  public void testSpans() {
    assertHits("2-15 cast pan", near(1, span("cast"), span("pan")), TEXT);
    assertHits("7-11 iron", new SpanFirstQuery(span("iron"), 3), TEXT);
    assertHits("7-11 iron", new SpanNotQuery(span("iron"), span("an"), 1, 0), TEXT);
    assertHits("7-15 iron pan", near(0, prefixSpan("ir"), prefixSpan("p")), TEXT);
  }

  public void testSpanPrefixMayExpandPastTheClauseLimit() {
    String text = IntStream.range(0, 2000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    assertHits("0-8 start w0", near(0, span("start"), prefixSpan("w")), "start " + text);
  }

  public void testIntervals() {
    IntervalsSource cast = Intervals.term("cast");
    IntervalsSource pan = Intervals.term("pan");
    IntervalsSource iron = Intervals.prefix(new BytesRef("ir"));
    assertHits("2-15 cast pan", interval(Intervals.ordered(cast, pan)), TEXT);
    assertHits("", interval(Intervals.maxgaps(0, Intervals.ordered(cast, pan))), TEXT);
    assertHits("7-15 iron pan, 12-24 pan iron", interval(Intervals.unordered(pan, iron)), TEXT);
    assertHits("20-24 iron", interval(Intervals.after(iron, pan)), TEXT);
    assertHits("7-11 iron", interval(Intervals.notWithin(iron, 1, Intervals.term("an"))), TEXT);
    assertHits("12-15 pan", interval(Intervals.extend(pan, 1, 1)), TEXT);
    assertHits(
        "2-15 cast pan", interval(Intervals.phrase(Intervals.extend(cast, 0, 1), pan)), TEXT);
  }

  public void testExtendedIntervalMarksOnlyItsOwnWord() {
    IntervalsSource fox = Intervals.term("fox");
    IntervalsSource dog = Intervals.term("dog");
    assertHits("0-3 fox, 6-9 fox", interval(Intervals.extend(fox, 0, 2)), "fox a fox");
    assertHits("0-3 fox, 6-9 fox", interval(Intervals.extend(fox, 2, 0)), "fox a fox");
    assertHits("0-3 fox, 4-7 fox, 8-11 fox", interval(Intervals.extend(fox, 1, 1)), "fox fox fox");
    // This is what the servers make of "the fox dog", with a stop word.
    Query afterStopWord = interval(Intervals.ordered(Intervals.extend(fox, 1, 0), dog));
    assertHits("4-11 fox dog", afterStopWord, "dog fox dog");
    assertHits("4-11 fox dog", afterStopWord, "fox fox dog");
    assertHits(
        "0-11 fox dog",
        interval(Intervals.ordered(fox, Intervals.extend(dog, 1, 0))),
        "fox dog dog");
  }

  public void testMaskedSpansAndIntervalsReadEachFieldByItsOwnAnalysis() {
    Term stem = new Term("stems", "fox");
    Query masked =
        near(0, span("quick"), new FieldMaskingSpanQuery(new SpanTermQuery(stem), FIELD));
    Query fixed =
        interval(
            Intervals.phrase(
                Intervals.term("quick"), Intervals.fixField("stems", Intervals.term("fox"))));
    try (Analyzer english = new EnglishAnalyzer();
        Analyzer both = new PerFieldAnalyzerWrapper(standard, Map.of("stems", english))) {
      assertHits("2-13 quick fox", masked, both, "a quick foxes, a foxes");
      assertHits(
          "2-13 quick fox", anyOf(fixed, new TermQuery(stem)), both, "a quick foxes, a foxes");
      PhrasemarkHighlighter matched =
          PhrasemarkHighlighter.builder()
              .query(anyOf(masked, new TermQuery(stem)), both)
              .matchedFields(field -> Set.of("stems"))
              .build();
      assertEquals("2-13 quick fox, 8-13 fox", describe(matched.hits(FIELD, "a quick foxes")));
    }
  }

  public void testIntervalSeesPayloads() throws Exception {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("whitespace")
            .addTokenFilter("delimitedPayload", "encoder", "identity")
            .build()) {
      Query verbs = interval(Intervals.term("saw", new BytesRef("V")::equals));
      assertHits("6-11 saw", verbs, analyzer, "saw|N saw|V");
    }
  }

  public void testStackedTokensKeepTheirOwnSpansInProximityQueries() {
    String text = "in New York City";
    assertHits("3-11 NY, 3-6 new", new SpanOrQuery(span("new"), span("NY")), tagging, text);
    assertHits("0-11 in NY", new PhraseQuery(1, FIELD, "in", "NY"), tagging, text);
    Query city = interval(Intervals.term("NYC"));
    assertEquals(
        List.of(new Hit(FIELD, 0, 3, 16, "NYC", "CITY", null, city, 0)),
        PhrasemarkHighlighter.of(city, tagging).hits(FIELD, text).hits());
  }

  public void testWrappersKeepTheMeaningOfWhatTheyWrap() {
    Map<Query, String> leaves =
        Map.of(
            parse("\"iron pan\""), "7-15 iron pan",
            parse("\"cast pan\"~1"), "2-15 cast pan",
            parse("+ca* -pan"), "2-6 cast",
            near(0, span("an"), span("iron")), "17-24 an iron",
            interval(Intervals.phrase("an", "iron")), "17-24 an iron");
    leaves.forEach(
        (leaf, expected) -> {
          for (Query wrapped :
              List.of(
                  new BoostQuery(leaf, 2),
                  new ConstantScoreQuery(leaf),
                  new DisjunctionMaxQuery(List.of(leaf, term("zinc")), 0),
                  new FunctionScoreQuery(leaf, DoubleValuesSource.constant(1)),
                  new HostQuery(leaf, BooleanClause.Occur.MUST),
                  new HostQuery(new HostQuery(leaf, BooleanClause.Occur.FILTER), null))) {
            assertHits(expected, wrapped, TEXT);
          }
          assertHits("", new HostQuery(leaf, BooleanClause.Occur.MUST_NOT), TEXT);
        });
  }

  public void testWhatMarksNothing() {
    assertHits(
        "2-6 cast", parse("cast -iron -(pan -an) title:a title:\"a cast\"~1 title:p*"), TEXT);
    assertHits(
        "",
        anyOf(
            new MatchAllDocsQuery(),
            IntPoint.newExactQuery(FIELD, 1),
            new PhraseQuery(FIELD, new String[0])),
        TEXT);
  }

  public void testClauseMarksWhetherOrNotItsSiblingsMatch() {
    assertHits("2-6 cast, 12-15 pan", parse("(+cast +zinc) (+pan +title:kitchen)"), TEXT);
  }

  public void testFieldMatcherLetsOtherFieldsMark() {
    PhrasemarkHighlighter highlighter =
        PhrasemarkHighlighter.builder()
            .query(parse("title:a other:\"cast pan\"~1 title:p* secret:iron"), standard)
            .fieldMatcher((field, clauseField) -> !clauseField.equals("secret"))
            .build();
    assertEquals("0-1 a, 2-15 cast pan, 12-15 pan", describe(highlighter.hits(FIELD, TEXT)));
  }

  public void testNamedMatches() {
    Query query =
        anyOf(
            term("a"),
            NamedMatches.wrapQuery(
                "outer",
                anyOf(parse("\"cast iron\""), NamedMatches.wrapQuery("a, (b)", parse("p*")))),
            NamedMatches.wrapQuery("again", term("pan")),
            NamedMatches.wrapQuery(
                "tight",
                interval(
                    Intervals.maxgaps(
                        0, Intervals.unordered(Intervals.term("pan"), Intervals.term("iron"))))));
    assertHits(
        "0-1 a, 2-11 cast iron (outer), 7-15 iron pan (tight), "
            + "12-15 pan (a, (b)), 12-15 pan (again)",
        new HostQuery(query, BooleanClause.Occur.MUST),
        TEXT);
  }

  public void testEveryKindOfNamedQueryTellsItsName() {
    for (Query query :
        List.of(
            term("pan"),
            parse("pam~1"),
            parse("+pan +zinc -iron"),
            parse("+pan +zimc~1 +title:kitchen"),
            new BoostQuery(parse("+pan +zinc"), 2),
            new ConstantScoreQuery(parse("pa*")),
            new DisjunctionMaxQuery(List.of(term("pan"), term("zinc")), 0),
            new FunctionScoreQuery(term("pan"), DoubleValuesSource.constant(1)),
            new SpanOrQuery(prefixSpan("pa")),
            interval(Intervals.term("pan")))) {
      PhrasemarkHighlighter highlighter =
          PhrasemarkHighlighter.of(anyOf(NamedMatches.wrapQuery("n", query), term("a")), standard);
      assertEquals("0-1 a", describe(highlighter.hits(FIELD, "a pot")));
      assertEquals(
          query.toString(), "0-1 a, 12-15 pan (n)", describe(highlighter.hits(FIELD, TEXT)));
    }
  }

  public void testNameBelongsToAPlaceInTheQuery() {
    Query both = parse("solar panel");
    Query prohibited = term("solar");
    Query other = term("panel");
    Query query =
        new BooleanQuery.Builder()
            .add(both, BooleanClause.Occur.SHOULD)
            .add(other, BooleanClause.Occur.SHOULD)
            .add(prohibited, BooleanClause.Occur.MUST_NOT)
            .build();
    for (Query named : List.of(prohibited, term("solar"))) {
      PhrasemarkHighlighter highlighter =
          PhrasemarkHighlighter.builder()
              .query(query, standard)
              .clauseNames(Map.of("a", named, "b", both, "c", other))
              .build();
      assertEquals(
          "0-5 solar (b), 6-11 panel (b), 6-11 panel (c)",
          describe(highlighter.hits(FIELD, "solar panel")));
    }
  }

  public void testNamesGivenFromOutside() {
    Query group = parse("cast pan");
    PhrasemarkHighlighter highlighter =
        PhrasemarkHighlighter.builder()
            .query(new HostQuery(anyOf(group, term("a")), BooleanClause.Occur.MUST), standard)
            .clauseNames(Map.of("group", group, "one", term("pan"), "two", term("pan")))
            .build();
    assertEquals(
        "0-1 a, 2-6 cast (group), 12-15 pan (one), 12-15 pan (two)",
        describe(highlighter.hits(FIELD, TEXT)));
  }

  public void testTranslatorMayReplaceOrWrapAQuery() {
    Query hidden = new HostQuery(term("cast"), BooleanClause.Occur.MUST_NOT);
    PhrasemarkHighlighter highlighter =
        PhrasemarkHighlighter.builder()
            .query(anyOf(hidden, term("pan")), standard)
            .translator(
                query -> {
                  if (query instanceof HostQuery host) {
                    return host.child;
                  }
                  return query.equals(term("pan")) ? NamedMatches.wrapQuery("p", query) : query;
                })
            .build();
    assertEquals("2-6 cast, 12-15 pan (p)", describe(highlighter.hits(FIELD, TEXT)));
  }

  private static SpanQuery span(String text) {
    return new SpanTermQuery(new Term(FIELD, text));
  }

  private static SpanQuery prefixSpan(String prefix) {
    return new SpanMultiTermQueryWrapper<>(new PrefixQuery(new Term(FIELD, prefix)));
  }

  private static SpanQuery near(int slop, SpanQuery... clauses) {
    return new SpanNearQuery(clauses, slop, true);
  }

  private static Query interval(IntervalsSource source) {
    return new IntervalQuery(FIELD, source);
  }

  /** A server's wrapper, which cannot be run. Without an occurrence it does not report itself. */
  private static final class HostQuery extends Query {
    private final Query child;
    private final BooleanClause.Occur occur;

    HostQuery(Query child, BooleanClause.Occur occur) {
      this.child = child;
      this.occur = occur;
    }

    @Override
    public void visit(QueryVisitor visitor) {
      child.visit(occur == null ? visitor : visitor.getSubVisitor(occur, this));
    }

    @Override
    public String toString(String field) {
      return "Host(" + child + ")";
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return child.hashCode();
    }
  }
}
