package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestTaggedSearch {
  private static final String FIFTY_WORDS =
      IntStream.range(0, 50).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private TaggedSearch search;
  private DirectoryReader reader;

  @Before
  public void index() throws IOException {
    List<String> entries =
        new ArrayList<>(List.of("new york\tNY", "new york city\tNYC", "big apple\tNYC"));
    for (int i = 0; i < 49; i++) {
      entries.add("w" + i + " w" + (i + 1) + "\tpair" + i);
    }
    Path config = folder.getRoot().toPath();
    Files.write(config.resolve("places.tsv"), entries);
    search = TaggedSearch.configure(config);
    try (IndexWriter writer =
        new IndexWriter(
            new ByteBuffersDirectory(), new IndexWriterConfig(search.indexAnalyzer()))) {
      for (String text : List.of("in New York City hotels", "an apple that big", FIFTY_WORDS)) {
        writer.addDocument(List.of(new TextField("body", text, Field.Store.YES)));
      }
      reader = DirectoryReader.open(writer);
    }
  }

  @After
  public void close() throws IOException {
    reader.close();
  }

  private List<String> find(String query) throws Exception {
    return find(search.parser().parse(query));
  }

  private List<String> find(Query query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    Markup markup = Markup.builder().tags("[", "]").merged(true).build();
    return PhrasemarkHighlighter.of(query, search.indexAnalyzer())
        .hits("body", searcher, searcher.search(query, 10, Sort.INDEXORDER))
        .stream()
        .map(markup::format)
        .toList();
  }

  @Test
  public void sharedLabelFindsAnotherName() throws Exception {
    assertEquals(List.of("in [New York City] hotels", "an [apple] that [big]"), find("big apple"));
    assertEquals(List.of("in [New York City] hotels"), find("\"big apple\""));
    assertEquals(List.of("[in New York City] hotels"), find("\"in Big Apple\""));
    assertEquals(
        List.of("in [New York City] hotels"),
        find(search.builder().createPhraseQuery("body", "big apple")));
    search.parser().setDefaultOperator(QueryParser.Operator.AND);
    assertEquals(List.of("in [New York City] [hotels]"), find("big apple hotels"));
  }

  @Test
  public void labelIsATerm() throws Exception {
    assertEquals(
        List.of("in [New York] City hotels"), find(new TermQuery(new Term("body", "#NY"))));
  }

  @Test
  public void phrasesOfTheOriginalWordsStillMatch() throws Exception {
    assertEquals(List.of("[in New York City hotels]"), find("\"in new york city hotels\""));
    assertEquals(List.of("in New [York City hotels]"), find("\"york city hotels\""));
    assertEquals(List.of("in New [York City hotels]"), find("\"york hotels\"~1"));
    assertEquals(List.of(), find("\"york hotels\""));
  }

  @Test
  public void wordAfterALabelNeedsSlop() throws Exception {
    assertEquals(List.of(), find("\"big apple hotels\""));
    assertEquals(List.of("in [New York City hotels]"), find("\"big apple hotels\"~2"));
  }

  @Test
  public void fiftyWordsOfOverlappingEntriesStayUnderTheClauseLimit() throws Exception {
    assertEquals(1, find(FIFTY_WORDS).size());
    assertEquals(List.of("[" + FIFTY_WORDS + "]"), find('"' + FIFTY_WORDS + '"'));
  }

  @Test
  public void taggingAnalyzerAtQueryTimeNeedsGraphQueriesOff() throws Exception {
    QueryBuilder builder = new QueryBuilder(search.indexAnalyzer());
    assertThrows(
        IndexSearcher.TooManyClauses.class, () -> builder.createPhraseQuery("body", FIFTY_WORDS));
    builder.setEnableGraphQueries(false);
    assertEquals(1, find(builder.createPhraseQuery("body", FIFTY_WORDS)).size());
    assertEquals(1, find(builder.createBooleanQuery("body", FIFTY_WORDS)).size());
    assertEquals(2, find(builder.createBooleanQuery("body", "big apple")).size());
    assertEquals(List.of(), find(builder.createPhraseQuery("body", "big apple")));
  }
}
