package io.phrasemark.analysis;

import java.io.Reader;
import java.util.Map;
import org.apache.lucene.analysis.CharFilterFactory;

/**
 * Factory for {@link PhrasemarkTextCharFilter}, with the SPI name {@value #NAME}. It has no
 * options.
 *
 * <pre>{@code
 * <charFilter name="phrasemarkText"/>
 * <tokenizer name="standard"/>
 * <filter name="phrasemark" dictionary="places.tsv" match="words" case="smart"/>
 * }</pre>
 */
public final class PhrasemarkTextCharFilterFactory extends CharFilterFactory {
  /** The SPI name. */
  public static final String NAME = "phrasemarkText";

  /**
   * Makes a factory.
   *
   * @throws IllegalArgumentException if any option is given
   */
  public PhrasemarkTextCharFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException(
          NAME
              + " has no options, but was given "
              + args.keySet()
              + "; they belong on the phrasemark token filter");
    }
  }

  /** Exists for the service loader only, and always fails. */
  public PhrasemarkTextCharFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public Reader create(Reader input) {
    return new PhrasemarkTextCharFilter(input);
  }
}
