package io.phrasemark.highlight;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.tests.util.LuceneTestCase;

abstract class HighlightTestCase extends LuceneTestCase {
  static final String FIELD = "body";

  static final PhraseDictionary PLACES =
      PhraseDictionary.builder()
          .add("new york", "NY", "STATE")
          .add("new york city", "NYC", "CITY")
          .add("city hall", "HALL", "BUILDING")
          .build();

  Analyzer standard;
  Analyzer tagging;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    standard = new StandardAnalyzer();
    tagging = tagging(PLACES);
  }

  @Override
  public void tearDown() throws Exception {
    standard.close();
    tagging.close();
    super.tearDown();
  }

  Analyzer tagging(PhraseDictionary entries) {
    TokenDictionary dictionary = TokenDictionary.builder(entries, standard).build();
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer tokenizer = new StandardTokenizer();
        return new TokenStreamComponents(
            tokenizer, new PhrasemarkFilter(new LowerCaseFilter(tokenizer), dictionary));
      }
    };
  }

  static Analyzer withPositionGap(Analyzer analyzer, int gap) {
    return new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
      @Override
      protected Analyzer getWrappedAnalyzer(String field) {
        return analyzer;
      }

      @Override
      public int getPositionIncrementGap(String field) {
        return gap;
      }
    };
  }

  Query parse(String query) {
    try {
      QueryParser parser = new QueryParser(FIELD, standard);
      parser.setAllowLeadingWildcard(true);
      return parser.parse(query);
    } catch (ParseException e) {
      throw new AssertionError(e);
    }
  }

  static Query term(String text) {
    return new TermQuery(new Term(FIELD, text));
  }

  static Query anyOf(Query... clauses) {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    for (Query clause : clauses) {
      query.add(clause, BooleanClause.Occur.SHOULD);
    }
    return query.build();
  }

  FieldHits hits(String query, String... values) {
    return PhrasemarkHighlighter.of(parse(query), standard).hits(FIELD, List.of(values));
  }

  /** Describes hits as in {@code 0-8 NY (name), 1:0-3 new}, where 1 is a later value's index. */
  static String describe(FieldHits field) {
    return field.hits().stream()
        .map(
            hit ->
                (hit.valueIndex() == 0 ? "" : hit.valueIndex() + ":")
                    + (hit.start() + "-" + hit.end() + " " + hit.label())
                    + (hit.name() == null ? "" : " (" + hit.name() + ")"))
        .collect(Collectors.joining(", "));
  }

  static void assertHits(String expected, Query query, Analyzer analyzer, String text) {
    assertEquals(expected, describe(PhrasemarkHighlighter.of(query, analyzer).hits(FIELD, text)));
  }

  void assertHits(String expected, Query query, String text) {
    assertHits(expected, query, standard, text);
  }
}
