package io.phrasemark.analysis;

import io.phrasemark.match.TextReference;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** One analyzer serves many documents and threads, and none may leave a trace on another. */
public class TestReuse extends LuceneTestCase {
  private static final List<String> WORDS = List.of("a ", "b ", "ab ", "c  ", "\n");
  private static final String[] LINES = {"a b\tX", "b a b a\tY", "X ab\tZ", "c c\ta", "ab\tb"};
  private static final String CHAIN =
      "char:phrasemark mode=tag | tokenizer:whitespace | filter:phrasemark"
          + " | filter:phrasemark mode=replace";

  public void testReaderThatThrowsLeavesTheNextDocumentAlone() throws IOException {
    try (Analyzer used = Chains.of(CHAIN, LINES)) {
      for (int round = 0; round < 30; round++) {
        Reader failing = failingAtItsEnd(TextReference.randomText(random(), WORDS, 6000));
        IOException thrown =
            expectThrows(
                IOException.class,
                () -> {
                  try (TokenStream stream = used.tokenStream("f", failing)) {
                    stream.reset();
                    while (stream.incrementToken()) {
                      stream.clearAttributes();
                    }
                  }
                });
        assertEquals("disk on fire", thrown.getMessage());
        String next = TextReference.randomText(random(), WORDS, 40);
        assertEquals(Chains.tokens(CHAIN, next, withUnusedEntry(round)), Chains.tokens(used, next));
      }
    }
  }

  /** The extra entry keeps the reference from sharing the compiled dictionary and its buffers. */
  private static String[] withUnusedEntry(int number) {
    List<String> lines = new ArrayList<>(List.of(LINES));
    lines.add("unused" + number);
    return lines.toArray(String[]::new);
  }

  private static Reader failingAtItsEnd(String text) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        if (count < 0) {
          throw new IOException("disk on fire");
        }
        return count;
      }
    };
  }

  /** More threads than the char filter keeps buffers for, so that some share a slot. */
  public void testManyThreadsGetTheSingleThreadedResult() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(40);
    try (Analyzer analyzer = Chains.of(CHAIN, LINES)) {
      List<String> texts = new ArrayList<>();
      List<Future<List<String>>> results = new ArrayList<>();
      for (int i = 0; i < 400; i++) {
        String text = TextReference.randomText(random(), WORDS, i % 20 == 0 ? 5000 : 200);
        texts.add(text);
        results.add(threads.submit(() -> Chains.tokens(analyzer, text)));
      }
      TestUtil.shutdownExecutorService(threads);
      for (int i = 0; i < texts.size(); i++) {
        List<String> concurrent = results.get(i).get();
        assertEquals(Chains.tokens(analyzer, texts.get(i)), concurrent);
      }
    }
  }
}
