package io.phrasemark.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.miscellaneous.ConcatenateGraphFilter;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene912.Lucene912Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.handler.tagger.TagClusterReducer;
import org.apache.solr.handler.tagger.Tagger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Solr's tagger with {@code overlaps=ALL}, to set beside {@link ChainBenchmark}: the same words,
 * and the same hits.
 *
 * <p>It runs at its best: on one memory-mapped segment (an index on the heap is several times
 * slower) with FST50 postings, and called as its request handler calls it, but with no request, no
 * look-up of unique keys and no response.
 */
public class SolrTaggerBenchmark extends Defaults {
  private static final String FIELD = "name";
  private static final int HANDLERS_CACHE_SIZE = 2000;

  @Param Workload workload;

  private List<String> documents;
  private Analyzer analyzer;
  private Path folder;
  private DirectoryReader reader;
  private Terms names;
  private long expectedHits;

  @Setup
  public void build() throws IOException {
    List<String> phrases = workload.phrases();
    documents = workload.documents();
    analyzer = Chain.BARE.analyzer(phrases);
    folder = Files.createTempDirectory("solr-tagger");
    reader = index(phrases, new MMapDirectory(folder));
    names = reader.leaves().get(0).reader().terms(FIELD);
    expectedHits =
        ExpectedTokens.of(Chain.TOKENS, phrases, documents)
            - ExpectedTokens.of(Chain.BARE, List.of(), documents);
  }

  @TearDown
  public void delete() throws IOException {
    IOUtils.close(reader, reader.directory());
    IOUtils.rm(folder);
  }

  @Benchmark
  public long tag() throws IOException {
    long hits = 0;
    for (String document : documents) {
      try (TokenStream words = analyzer.tokenStream(FIELD, document)) {
        CountingTagger tagger = new CountingTagger(names, words);
        tagger.enableDocIdsCache(HANDLERS_CACHE_SIZE);
        tagger.process();
        hits += tagger.hits;
      }
    }
    return Workload.check(expectedHits, hits);
  }

  /**
   * The tagger's dictionary is an index, with a document for each entry and its words as a term.
   */
  private static DirectoryReader index(List<String> phrases, Directory directory)
      throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS);
    type.setOmitNorms(true);
    try (Analyzer joined = Chain.then(ConcatenateGraphFilter::new);
        IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig(joined).setCodec(new FstCodec()))) {
      for (String phrase : phrases) {
        writer.addDocument(List.of(new Field(FIELD, phrase, type)));
      }
      writer.forceMerge(1);
    }
    return DirectoryReader.open(directory);
  }

  private static final class FstCodec extends Lucene912Codec {
    private final PostingsFormat postings = PostingsFormat.forName("FST50");

    @Override
    public PostingsFormat getPostingsFormatForField(String field) {
      return postings;
    }
  }

  private static final class CountingTagger extends Tagger {
    private long hits;

    CountingTagger(Terms names, TokenStream words) throws IOException {
      super(names, null, words, TagClusterReducer.ALL, false, false);
    }

    @Override
    protected void tagCallback(int start, int end, Object entries) {
      hits += lookupDocIds(entries).length;
    }
  }
}
