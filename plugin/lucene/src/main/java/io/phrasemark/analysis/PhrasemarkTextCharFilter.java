package io.phrasemark.analysis;

import io.phrasemark.internal.token.TextTap;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.apache.lucene.analysis.CharFilter;

/**
 * Changes nothing, but shows the text to the {@link PhrasemarkFilter}s of its chain, which
 * otherwise see neither punctuation nor, after lower-casing, capitals. It stands last among the
 * char filters, and works with any tokenizer.
 *
 * <pre>{@code
 * Analyzer analyzer = new Analyzer() {
 *   protected Reader initReader(String field, Reader reader) {
 *     return new PhrasemarkTextCharFilter(reader);
 *   }
 *
 *   protected TokenStreamComponents createComponents(String field) {
 *     Tokenizer source = new StandardTokenizer();
 *     return new TokenStreamComponents(source, new PhrasemarkFilter(source, matcher));
 *   }
 * };
 * }</pre>
 *
 * @see PhrasemarkTextCharFilterFactory
 */
public final class PhrasemarkTextCharFilter extends CharFilter {
  private final TextTap tap;

  /** Makes a filter for one text. */
  public PhrasemarkTextCharFilter(Reader input) {
    super(Objects.requireNonNull(input, "input"));
    tap = new TextTap(input);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    return tap.read(target, offset, length);
  }

  @Override
  protected int correct(int offset) {
    return offset;
  }

  @Override
  public void close() throws IOException {
    tap.close();
    super.close();
  }
}
