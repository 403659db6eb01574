package io.phrasemark.solr;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/**
 * The last filter of a query analyzer that tags: it keeps long queries under the clause limit.
 *
 * <pre>{@code <filter name="phrasemarkGraphLimit" maxTerms="256"/>}</pre>
 */
public final class GraphLimitFilterFactory extends TokenFilterFactory {
  /** The SPI name. */
  public static final String NAME = "phrasemarkGraphLimit";

  /** A quarter of Solr's clause limit, since one query is often run against several fields. */
  private static final int DEFAULT_MAX_TERMS = 256;

  private final int maxTerms;

  /** Reads the one option, {@code maxTerms}. */
  public GraphLimitFilterFactory(Map<String, String> args) {
    super(args);
    String value = get(args, "maxTerms", Integer.toString(DEFAULT_MAX_TERMS));
    if (!value.matches("\\d{1,9}")) {
      throw new IllegalArgumentException("maxTerms must be a whole number, not '" + value + "'");
    }
    maxTerms = Integer.parseInt(value);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException(
          "unknown options " + args.keySet() + "; the only valid one is maxTerms");
    }
  }

  /** Only for the service loader, which needs it to exist. */
  public GraphLimitFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new GraphLimitFilter(input, maxTerms);
  }
}
