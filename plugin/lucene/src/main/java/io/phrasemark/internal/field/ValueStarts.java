package io.phrasemark.internal.field;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Where a field's values start among the offsets in the index. The index writer advances by each
 * stream's final offset and the analyzer's gap. That offset is the value's length unless a filter
 * stops early, so with a chain that might, values are analysed as far as they are asked about.
 */
final class ValueStarts {
  private final Analyzer analyzer;
  private final String field;
  private final FieldText text;
  private final boolean readsToEnd;
  private final long[] starts;
  private int known = 1;

  ValueStarts(Analyzer analyzer, String field, FieldText text) throws IOException {
    this.analyzer = analyzer;
    this.field = field;
    this.text = text;
    this.starts = new long[text.values().size()];
    this.readsToEnd = starts.length == 1 || surelyReadsToEnd();
  }

  /** Returns the index of the value that holds an offset. */
  int valueAt(int offset) throws IOException {
    for (; known < starts.length && starts[known - 1] <= offset; known++) {
      starts[known] = starts[known - 1] + finalOffset(known - 1) + analyzer.getOffsetGap(field);
    }
    int index = Arrays.binarySearch(starts, 0, known, offset);
    return index >= 0 ? index : Math.max(0, -index - 2);
  }

  /** Returns the start of a value that {@link #valueAt} has returned. */
  long startOf(int valueIndex) {
    return starts[valueIndex];
  }

  private int finalOffset(int valueIndex) throws IOException {
    String value = text.values().get(valueIndex);
    if (readsToEnd) {
      return value.length();
    }
    try (TokenStream stream = analyzer.tokenStream(field, value)) {
      return consume(stream, text.limit(valueIndex))
          ? stream.addAttribute(OffsetAttribute.class).endOffset()
          : value.length();
    }
  }

  /** Reads a stream to its end, or returns false at the limit, past which no token counts. */
  private boolean consume(TokenStream stream, int limit) throws IOException {
    OffsetAttribute offsetAtt = stream.addAttribute(OffsetAttribute.class);
    boolean whole = true;
    stream.reset();
    while (whole && stream.incrementToken()) {
      text.budget().checkTime();
      whole = offsetAtt.startOffset() < limit;
    }
    stream.end();
    return whole;
  }

  /** Of Lucene's filters only those that limit tokens stop early, and of ours none does. */
  private boolean surelyReadsToEnd() throws IOException {
    try (TokenStream chain = analyzer.tokenStream(field, "")) {
      consume(chain, FieldText.UNLIMITED);
      TokenStream step = chain;
      while (step instanceof TokenFilter filter && isKnownToReadOn(filter)) {
        step = filter.unwrap();
      }
      return step instanceof Tokenizer && isKnownToReadOn(step);
    }
  }

  private static boolean isKnownToReadOn(TokenStream step) {
    String name = step.getClass().getName();
    return (name.startsWith("org.apache.lucene.") || name.startsWith("io.phrasemark."))
        && !name.contains(".LimitToken");
  }
}
