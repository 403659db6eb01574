package io.phrasemark.benchmarks;

import static io.phrasemark.benchmarks.Highlighter.FIELD;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Highlights the ten best speeches for a query. The index has positions but no offsets. All the
 * subjects allocate, so the heap is touched beforehand: otherwise page faults can triple their
 * time. They run much code once a search, which takes the compiler long to reach.
 */
@Fork(
    value = 3,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 6, time = 1)
public class HighlightBenchmark extends Defaults {
  /** The clauses of the query, any of which may match. */
  public enum Clauses {
    THREE_TERMS,
    /** The phrases of {@link Workload#PHRASES_1K}, which are rare in the text. */
    PHRASES_1K,
    /** The thousand commonest pairs of words, which cover much of the text and often cross. */
    COMMON_PAIRS_1K
  }

  /** How the speeches are indexed. */
  public enum Analysis {
    STANDARD,
    /** The same with Porter's stemmer. */
    STEMMING
  }

  /** How much of each speech is returned. All of it is searched. */
  public enum Output {
    WHOLE,
    PASSAGES
  }

  private record Word(String term, int start, int end) {}

  @Param Analysis analysis;

  @Param Clauses clauses;

  @Param("WHOLE")
  Output output;

  @Param({"NONE", "PHRASEMARK", "UNIFIED", "MATCH"})
  Highlighter subject;

  private final Analyzer standard = new StandardAnalyzer();
  private Analyzer analyzer;
  private Highlighter.Request request;
  private long expectedLength;

  @Setup
  public void index() throws IOException {
    analyzer =
        analysis == Analysis.STANDARD
            ? standard
            : CustomAnalyzer.builder()
                .withTokenizer("standard")
                .addTokenFilter("lowercase")
                .addTokenFilter("porterStem")
                .build();
    List<String> speeches = Workload.PHRASES_1K.documents();
    IndexSearcher searcher;
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
      for (String speech : speeches) {
        writer.addDocument(List.of(new TextField(FIELD, speech, Field.Store.YES)));
      }
      writer.forceMerge(1);
      searcher = new IndexSearcher(DirectoryReader.open(writer));
    }
    List<String> phrases =
        switch (clauses) {
          case THREE_TERMS -> List.of("government", "peace", "economy");
          case PHRASES_1K -> Workload.PHRASES_1K.phrases();
          case COMMON_PAIRS_1K -> commonestPairs(speeches);
        };
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    for (String phrase : phrases) {
      builder.add(
          new QueryBuilder(analyzer).createPhraseQuery(FIELD, phrase), BooleanClause.Occur.SHOULD);
    }
    Query query = builder.build();
    TopDocs docs = searcher.search(query, 10);

    // Whatever it returns later, each subject must first show that it marks the right text.
    long expectedMarked = 0;
    for (ScoreDoc doc : docs.scoreDocs) {
      expectedMarked +=
          charsInPhrases(searcher.storedFields().document(doc.doc).get(FIELD), phrases);
    }
    List<String> whole =
        subject.highlight(new Highlighter.Request(searcher, analyzer, query, docs, true));
    Workload.check(
        subject == Highlighter.NONE ? 0 : expectedMarked,
        whole.stream().mapToLong(HighlightBenchmark::markedChars).sum());

    request = new Highlighter.Request(searcher, analyzer, query, docs, output == Output.WHOLE);
    expectedLength = length(subject.highlight(request));
  }

  @Benchmark
  public long highlight() throws IOException {
    return Workload.check(expectedLength, length(subject.highlight(request)));
  }

  private static long length(List<String> texts) {
    return texts.stream().mapToLong(String::length).sum();
  }

  private static long markedChars(String text) {
    long marked = 0;
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.startsWith(Highlighter.PRE, i)) {
        depth++;
      } else if (text.startsWith(Highlighter.POST, i)) {
        depth--;
      } else if (depth > 0) {
        marked++;
      }
    }
    return marked;
  }

  /** The reference: looks up every run of words that is no longer than the longest phrase. */
  private int charsInPhrases(String text, List<String> phrases) throws IOException {
    Set<String> wanted = new HashSet<>();
    for (String phrase : phrases) {
      wanted.add(String.join(" ", words(analyzer, phrase).stream().map(Word::term).toList()));
    }
    int longest = wanted.stream().mapToInt(String::length).max().orElse(0);
    List<Word> words = words(analyzer, text);
    BitSet covered = new BitSet();
    for (int first = 0; first < words.size(); first++) {
      String run = "";
      for (int last = first; last < words.size() && run.length() < longest; last++) {
        run = last == first ? words.get(last).term : run + " " + words.get(last).term;
        if (wanted.contains(run)) {
          covered.set(words.get(first).start, words.get(last).end);
        }
      }
    }
    return covered.cardinality();
  }

  private List<String> commonestPairs(List<String> speeches) throws IOException {
    Map<String, Integer> counts = new HashMap<>();
    for (String speech : speeches) {
      List<Word> words = words(standard, speech);
      for (int i = 1; i < words.size(); i++) {
        counts.merge(words.get(i - 1).term + " " + words.get(i).term, 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(1000)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<Word> words(Analyzer analyzer, String text) throws IOException {
    List<Word> words = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream(FIELD, text)) {
      CharTermAttribute termAtt = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsetAtt = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        words.add(new Word(termAtt.toString(), offsetAtt.startOffset(), offsetAtt.endOffset()));
      }
      stream.end();
    }
    return words;
  }
}
