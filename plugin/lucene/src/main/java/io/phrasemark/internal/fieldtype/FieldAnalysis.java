package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.internal.query.TokenHitSource;
import io.phrasemark.internal.token.TextTap;
import io.phrasemark.match.Overlaps;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Analyzer.TokenStreamComponents;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.CharFilter;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.miscellaneous.EmptyTokenStream;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one field of the field type: a base analyzer's words, with a dictionary's tags.
 * Neither is looked at before the first text. Safe to share between threads.
 */
public final class FieldAnalysis implements Closeable {
  /** The positions between two values, unless a base analyzer has its own. */
  private static final int DEFAULT_GAP = 100;

  private final FieldOptions options;
  private final Supplier<? extends Compiled> dictionaries;
  private final boolean hasOwnWords;
  private final Analyzer words;

  // Each has chains of its own, so that one can run while another is open.
  private final Analyzer index;
  private final Analyzer queryTags;
  private final Analyzer shown;
  private final Analyzer phrases;
  private final Analyzer search = queryAnalyzer(/* inQuotes= */ false);
  private final Analyzer quote = queryAnalyzer(/* inQuotes= */ true);

  /**
   * Puts a field together.
   *
   * @param base makes the words, and stays the caller's to close; null for standard and lowercase
   * @param dictionaries gives the present version, compiled by the options, once for each text
   */
  public FieldAnalysis(
      FieldOptions options, @Nullable Analyzer base, Supplier<? extends Compiled> dictionaries) {
    this.options = options;
    this.dictionaries = dictionaries;
    hasOwnWords = base == null;
    words = base == null ? new DefaultWords() : base;
    index =
        wrap(
            words,
            (field, chain) ->
                shown(chain, new TagFilter(chain.getTokenStream(), this, field, false)));
    queryTags =
        wrap(
            words,
            (field, chain) ->
                shown(chain, new TagFilter(chain.getTokenStream(), this, field, true)));
    shown = wrap(words, (field, chain) -> shown(chain, chain.getTokenStream()));
    phrases = wrap(words, (field, chain) -> chain);
  }

  /**
   * Returns what must be done to the entries of a field with this base analyzer, which it tries
   * out. Closing the result leaves the base open.
   */
  public static EntryAnalyzer entryAnalyzer(@Nullable Analyzer base, String field) {
    if (base == null) {
      return new EntryAnalyzer(new DefaultWords(), field, null);
    }
    UnaryOperator<Reader> charFilters = charFilters(base, field);
    Reader probe = new StringReader("");
    boolean hasCharFilters = !probe.equals(charFilters.apply(probe));
    return new EntryAnalyzer(
        wrap(base, (name, chain) -> chain), field, hasCharFilters ? charFilters : null);
  }

  /** Returns the options. */
  public FieldOptions options() {
    return options;
  }

  /** Returns the present version of the dictionary. */
  public Compiled compiled() {
    return dictionaries.get();
  }

  /** Returns the analyzer of the words alone. */
  public Analyzer words() {
    return words;
  }

  /** Returns the analyzer of the words that also shows the text to a tagger. */
  public Analyzer shownWords() {
    return shown;
  }

  /** Returns the analyzer of documents: words, and tags with their extents. */
  public Analyzer indexAnalyzer() {
    return index;
  }

  /** Returns the analyzer of queries: each word, with the labels of the names that cover it. */
  public Analyzer searchAnalyzer() {
    return search;
  }

  /**
   * Returns the analyzer of queries in quotes: words, whose names only {@link FieldQueries} sees.
   */
  public Analyzer quoteAnalyzer() {
    return quote;
  }

  /**
   * Analyses one value of a document.
   *
   * @param version the same for all of the document's values
   * @param onGrowth is told of the bytes that the result and its tags' postings take, and may throw
   */
  public TaggedValue tag(String field, String text, Compiled version, LongConsumer onGrowth)
      throws IOException {
    return new TaggedValue(facets -> open(index, field, text, version, facets), onGrowth);
  }

  /** Returns what finds the hits of a version of the dictionary, as the field does. */
  public EntryFinder finder(Compiled version, Overlaps overlaps) {
    return new TokenHitSource(version, shown, overlaps);
  }

  /** Opens a stream of a query's words, and the labels of its names. */
  TokenStream queryTokens(String field, String text, Compiled version) {
    return open(queryTags, field, text, version.forQueries(), null);
  }

  private static TokenStream open(
      Analyzer tagging, String field, String text, Compiled version, @Nullable Facets facets) {
    TagFilter stream = (TagFilter) tagging.tokenStream(field, text);
    stream.use(version, facets);
    return stream;
  }

  /** Returns false if it is known that a phrase has a word, and no stop word. */
  boolean mayDropWordsOf(String phrase) {
    return !hasOwnWords || !Character.isLetterOrDigit(phrase.charAt(0));
  }

  /** Returns an analyzer of words that may be used while a document's stream is open. */
  Analyzer phraseAnalyzer() {
    return phrases;
  }

  @Override
  public void close() {
    IOUtils.closeWhileHandlingException(
        index, queryTags, shown, phrases, search, quote, hasOwnWords ? words : null);
  }

  /** The tags that a query spells out are read before any char filter, so this is no wrapper. */
  private Analyzer queryAnalyzer(boolean inQuotes) {
    return new Analyzer(Analyzer.PER_FIELD_REUSE_STRATEGY) {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new QueryTokenizer(FieldAnalysis.this, field, inQuotes));
      }

      @Override
      protected TokenStream normalize(String field, TokenStream word) {
        return new NormalizedWord(word, words, field);
      }
    };
  }

  private static Analyzer wrap(
      Analyzer base, BiFunction<String, TokenStreamComponents, TokenStreamComponents> wrapper) {
    return new AnalyzerWrapper(Analyzer.PER_FIELD_REUSE_STRATEGY) {
      @Override
      protected Analyzer getWrappedAnalyzer(String field) {
        return base;
      }

      @Override
      protected TokenStreamComponents wrapComponents(String field, TokenStreamComponents chain) {
        return wrapper.apply(field, chain);
      }
    };
  }

  /** Shows the text to a tagger, as it is between the base's char filters and its tokenizer. */
  private static TokenStreamComponents shown(TokenStreamComponents chain, TokenStream last) {
    return new TokenStreamComponents(text -> chain.getSource().accept(new ShownText(text)), last);
  }

  private static final class ShownText extends CharFilter {
    private final TextTap tap;

    ShownText(Reader text) {
      super(text);
      tap = new TextTap(text);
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

  /** An analyzer keeps its char filters to itself, but hands their output to its chain's source. */
  private static UnaryOperator<Reader> charFilters(Analyzer base, String field) {
    AtomicReference<@Nullable Reader> output = new AtomicReference<>();
    Analyzer catcher =
        wrap(base, (name, chain) -> new TokenStreamComponents(output::set, new EmptyTokenStream()));
    return text -> {
      synchronized (output) {
        catcher.tokenStream(field, text);
        return Objects.requireNonNull(output.getAndSet(null));
      }
    };
  }

  /** Normalizes the one token of a prefix, wildcard or fuzzy word as the base analyzer does. */
  private static final class NormalizedWord extends TokenFilter {
    private final CharTermAttribute termAtt = addAttribute(CharTermAttribute.class);
    private final Analyzer base;
    private final String field;

    NormalizedWord(TokenStream word, Analyzer base, String field) {
      super(word);
      this.base = base;
      this.field = field;
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (!input.incrementToken()) {
        return false;
      }
      String normalized = base.normalize(field, termAtt.toString()).utf8ToString();
      termAtt.setEmpty().append(normalized);
      return true;
    }
  }

  private static final class DefaultWords extends Analyzer {
    @Override
    protected TokenStreamComponents createComponents(String field) {
      Tokenizer source = new StandardTokenizer();
      return new TokenStreamComponents(source, new LowerCaseFilter(source));
    }

    @Override
    protected TokenStream normalize(String field, TokenStream word) {
      return new LowerCaseFilter(word);
    }

    @Override
    public int getPositionIncrementGap(String field) {
      return DEFAULT_GAP;
    }
  }
}
