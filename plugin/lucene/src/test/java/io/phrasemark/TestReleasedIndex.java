package io.phrasemark;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.PerFieldAnalyzerWrapper;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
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

/** Reads an index that version 1.0.0 wrote, with its dictionaries. Neither may ever be changed. */
public class TestReleasedIndex extends LuceneTestCase {
  private static final List<String> FIELDS = List.of("tagged", "replaced", "rewritten");

  private Analyzer analyzer;
  private Directory directory;
  private IndexReader released;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    Path folder = getDataPath("/released/1.0.0");
    analyzer = analyzer(folder);
    directory = new NIOFSDirectory(folder.resolve("index"));
    released = DirectoryReader.open(directory);
  }

  @Override
  public void tearDown() throws Exception {
    released.close();
    directory.close();
    analyzer.close();
    super.tearDown();
  }

  static Analyzer analyzer(Path folder) throws IOException {
    String files = "places.tsv,terms.csv";
    Analyzer tagged =
        CustomAnalyzer.builder(folder)
            .withTokenizer("standard")
            .addTokenFilter("lowercase")
            .addTokenFilter("stop")
            .addTokenFilter("phrasemark", "dictionary", files, "filterFactories", "lowercase,stop")
            .build();
    Analyzer replaced =
        CustomAnalyzer.builder(folder)
            .withTokenizer("standard")
            .addTokenFilter("phrasemark", "dictionary", files, "mode", "replace", "prefix", "id:")
            .build();
    Analyzer rewritten =
        CustomAnalyzer.builder(folder)
            .addCharFilter("phrasemark", "mapping", "mapping.txt")
            .addCharFilter("phrasemark", "dictionary", "synonyms.txt")
            .withTokenizer("standard")
            .build();
    return new PerFieldAnalyzerWrapper(
        tagged, Map.of("replaced", replaced, "rewritten", rewritten));
  }

  static void index(Directory target, Analyzer analyzer, List<String> texts) throws IOException {
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    try (IndexWriter writer = new IndexWriter(target, new IndexWriterConfig(analyzer))) {
      for (String text : texts) {
        writer.addDocument(FIELDS.stream().map(name -> new Field(name, text, type)).toList());
      }
      writer.forceMerge(1);
    }
  }

  public void testTheSameTextsGiveTheSameTokens() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int doc = 0; doc < released.maxDoc(); doc++) {
      texts.add(released.storedFields().document(doc).get("tagged"));
    }
    assertEquals(5, texts.size());
    try (Directory fresh = new ByteBuffersDirectory()) {
      index(fresh, analyzer, texts);
      try (IndexReader today = DirectoryReader.open(fresh)) {
        assertEquals(postings(released), postings(today));
      }
    }
  }

  public void testQueriesFindAndMarkTheSame() throws IOException {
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

  private String marks(String field, String... terms) throws IOException {
    Query query =
        terms.length == 1
            ? new TermQuery(new Term(field, terms[0]))
            : new PhraseQuery(field, terms);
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

  private static List<String> postings(IndexReader reader) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String field : FIELDS) {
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
