package io.phrasemark;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.search.PhrasemarkQueryBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.QueryBuilder;

/** Reads the indices that releases wrote, with their dictionaries. Neither may ever be changed. */
public class TestReleasedIndex extends LuceneTestCase {
  private Analyzer analyzer;
  private Directory directory;
  private IndexReader released;

  private void open(ReleasedIndex release) throws IOException {
    Path folder = getDataPath("/released/" + release.version);
    analyzer = release.analyzer(folder);
    directory = new NIOFSDirectory(folder.resolve("index"));
    released = DirectoryReader.open(directory);
  }

  @Override
  public void tearDown() throws Exception {
    IOUtils.close(released, directory, analyzer);
    super.tearDown();
  }

  public void testTheTextsOfTheFirstReleaseGiveTheSameTokens() throws IOException {
    assertSameTokens(ReleasedIndex.V1_0_0, 5);
  }

  public void testTheTextsWithMatchingOptionsGiveTheSameTokens() throws IOException {
    assertSameTokens(ReleasedIndex.V1_1_0, 8);
  }

  private void assertSameTokens(ReleasedIndex release, int documents) throws IOException {
    open(release);
    List<String> texts = new ArrayList<>();
    for (int doc = 0; doc < released.maxDoc(); doc++) {
      texts.add(released.storedFields().document(doc).get("tagged"));
    }
    assertEquals(documents, texts.size());
    try (Directory fresh = new ByteBuffersDirectory()) {
      release.write(fresh, analyzer, texts);
      try (IndexReader today = DirectoryReader.open(fresh)) {
        assertEquals(postings(released, release.fields), postings(today, release.fields));
      }
    }
  }

  public void testQueriesFindAndMarkTheSameInTheFirstRelease() throws IOException {
    open(ReleasedIndex.V1_0_0);
    assertEquals("[0:NYC 19-32, 1:NYC 4-13]", marks("tagged", "NYC"));
    assertEquals("[0:NY 19-27]", marks("tagged", "NY"));
    assertEquals("[0:HALL 28-37]", marks("tagged", "HALL"));
    assertEquals("[0:york city 23-32]", marks("tagged", "york", "city"));
    assertEquals("[1:BOE 22-37]", marks("tagged", "BOE"));
    assertEquals("[2:SAO 0-10]", marks("tagged", "SAO"));
    assertEquals("[2:BEIJING 15-17]", marks("tagged", "BEIJING"));
    assertEquals("[3:CARE 6-20]", marks("tagged", "CARE"));
    assertEquals("[3:id:PV cleaning 0-20]", marks("replaced", "id:PV", "cleaning"));
    assertEquals("[4:tcpip 10-16]", marks("rewritten", "tcpip"));
    assertEquals("[4:Strasse 34-40]", marks("rewritten", "Strasse"));
  }

  public void testQueriesFindAndMarkTheSameUnderMatchingOptions() throws IOException {
    open(ReleasedIndex.V1_1_0);
    assertEquals("[0:#NYC 19-32, 1:#NYC 4-13]", marks("tagged", "#NYC"));
    assertEquals("[2:#SAO 5-14, 2:#SAO 45-54]", marks("tagged", "#SAO"));
    assertEquals("[3:#BATH 15-19]", marks("tagged", "#BATH"));
    assertEquals("[3:#NICE 27-31]", marks("tagged", "#NICE"));
    assertEquals("[4:#WHO 13-16]", marks("tagged", "#WHO"));
    assertEquals("[4:#CPP 23-26]", marks("tagged", "#CPP"));
    assertEquals("[5:#TEA 53-62]", marks("tagged", "#TEA"));
    assertEquals("[7:#LONG 0-9]", marks("tagged", "#LONG"));
    assertEquals("[5:#SYM:1 43-51, 7:#SYM:1 45-54]", marks("tagged", "#SYM:1"));
    assertEquals("[6:#AMERICA 28-35]", marks("names", "#AMERICA"));
    assertEquals("[6:#DON 56-59]", marks("names", "#DON"));
    assertEquals("[7:#MONEY 36-43]", marks("extracted", "#MONEY"));
    assertEquals("[5:#TEA 28-38, 5:#TEA 53-62]", marks("stemmed", "#TEA"));
    assertEquals("[2:#SAO 5-14]", marks("rewritten", "#SAO"));
  }

  public void testASpreadQueryFindsAnotherNameInTheOldIndex() throws IOException {
    open(ReleasedIndex.V1_1_0);
    try (Analyzer spreading = ReleasedIndex.searchAnalyzer(getDataPath("/released/1.1.0"))) {
      QueryBuilder builder = new PhrasemarkQueryBuilder(spreading);
      Query coast = builder.createPhraseQuery("tagged", "ivory coast");
      assertEquals("[2:#CI 18-31]", marks("tagged", coast));
      Query sampa = builder.createBooleanQuery("tagged", "from sampa", Occur.MUST);
      assertEquals("[2:from 0-4, 2:#SAO 5-14, 2:#SAO 45-54]", marks("tagged", sampa));
    }
  }

  private String marks(String field, String... terms) throws IOException {
    return marks(
        field,
        terms.length == 1
            ? new TermQuery(new Term(field, terms[0]))
            : new PhraseQuery(field, terms));
  }

  private String marks(String field, Query query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(released);
    TopDocs found = searcher.search(query, 10, Sort.INDEXORDER);
    List<FieldHits> fields = PhrasemarkHighlighter.of(query, analyzer).hits(field, searcher, found);
    List<String> marks = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      int doc = found.scoreDocs[i].doc;
      fields
          .get(i)
          .hits()
          .forEach(h -> marks.add(doc + ":" + h.label() + " " + h.start() + "-" + h.end()));
    }
    return marks.toString();
  }

  private static List<String> postings(IndexReader reader, List<String> fields) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String field : fields) {
      TermsEnum terms = MultiTerms.getTerms(reader, field).iterator();
      while (terms.next() != null) {
        PostingsEnum at = terms.postings(null, PostingsEnum.OFFSETS);
        while (at.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
          for (int i = 0; i < at.freq(); i++) {
            List<Integer> place =
                List.of(at.docID(), at.nextPosition(), at.startOffset(), at.endOffset());
            lines.add(field + " " + terms.term().utf8ToString() + " " + place);
          }
        }
      }
    }
    return lines;
  }
}
