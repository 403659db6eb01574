package io.phrasemark.internal.spread;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Analyzer.TokenStreamComponents;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.search.BoostAttribute;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.AttributeSource.State;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A query's text, analysed once by a search analyzer, and the ways in which it can be read. None
 * has more tokens than the analyzer gave. Where that did not spread labels, all are the same.
 */
public final class Readings {
  /** With {@code big apple} labelled {@code NYC}, the tokens of "big apple hotels". */
  public enum Reading {
    /** {@code big}, {@code apple}, {@code hotels}: what an untagged field would search for. */
    WORDS,
    /** {@code big} or {@code NYC}, {@code apple} or {@code NYC}, {@code hotels}. */
    SPREAD,
    /** {@code NYC}, {@code hotels}: for phrases, since a document's tag takes one position. */
    LABELS
  }

  private record Token(
      State state, BytesRef term, int position, int length, boolean isLabel, int hitLength) {
    Token at(int newPosition) {
      return new Token(state, term, newPosition, length, isLabel, hitLength);
    }
  }

  /** A hit's positions, and how many fewer the text has before it once hits are collapsed. */
  private record Hit(int start, int length, int savedBefore) {
    int end() {
      return start + length;
    }
  }

  /** Bounds the memory of a text, at a few hundred bytes a token. */
  private static final int MAX_TOKENS = 50_000;

  /** Stands before the text, and saves no position. */
  private static final Hit NO_HIT = new Hit(-1, 1, 0);

  private static final Analyzer.ReuseStrategy NO_REUSE =
      new Analyzer.ReuseStrategy() {
        @Override
        public @Nullable TokenStreamComponents getReusableComponents(Analyzer owner, String field) {
          return null;
        }

        @Override
        public void setReusableComponents(
            Analyzer owner, String field, TokenStreamComponents components) {}
      };

  private final List<Token> tokens = new ArrayList<>();
  private final AttributeSource attributes;
  private final State end;

  private Readings(TokenStream source) throws IOException {
    TermToBytesRefAttribute termAtt = source.getAttribute(TermToBytesRefAttribute.class);
    PositionIncrementAttribute posIncrAtt = source.addAttribute(PositionIncrementAttribute.class);
    PositionLengthAttribute posLenAtt = source.addAttribute(PositionLengthAttribute.class);
    LabelAttribute labelAtt =
        source.hasAttribute(LabelAttribute.class)
            ? source.getAttribute(LabelAttribute.class)
            : new LabelAttributeImpl();
    source.reset();
    int limit = Math.max(MAX_TOKENS, IndexSearcher.getMaxClauseCount());
    int words = 0;
    int position = -1;
    while (source.incrementToken()) {
      position += posIncrAtt.getPositionIncrement();
      if (!labelAtt.isLabel() && ++words > limit) {
        throw new IndexSearcher.TooManyClauses(
            "phrasemark: the text of a query may have at most " + limit + " words");
      }
      // So many labels are past the clause limit anyway, and must not cost the words their search.
      if (labelAtt.isLabel() && tokens.size() >= limit) {
        continue;
      }
      tokens.add(
          new Token(
              source.captureState(),
              BytesRef.deepCopyOf(termAtt.getBytesRef()),
              position,
              posLenAtt.getPositionLength(),
              labelAtt.isLabel(),
              labelAtt.hitLength()));
    }
    source.end();
    end = source.captureState();
    attributes = source.cloneAttributes();
  }

  /**
   * Analyses a text.
   *
   * @throws IndexSearcher.TooManyClauses if it has too many words to hold
   */
  public static Readings of(Analyzer analyzer, String field, String text) {
    try (TokenStream source = analyzer.tokenStream(field, text)) {
      return new Readings(source);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot analyse the query for field " + field, e);
    }
  }

  /** Returns whether the text has a hit, so that the readings differ. */
  public boolean hasLabels() {
    return tokens.stream().anyMatch(Token::isLabel);
  }

  /** Returns whether a label is the last token of {@link Reading#LABELS}. */
  public boolean endsInLabel() {
    List<Token> read = tokens(Reading.LABELS);
    return !read.isEmpty() && read.get(read.size() - 1).isLabel();
  }

  /** Returns whether the analyzer's other filters made a graph. */
  public boolean isGraph() {
    return tokens.stream().anyMatch(token -> token.length() > 1);
  }

  /** Returns a value that is equal for two readings with the same terms in the same places. */
  public List<?> signature(Reading reading) {
    return tokens(reading).stream()
        .map(token -> List.of(token.term(), token.position(), token.length()))
        .toList();
  }

  /** Returns a new stream of one reading, with all the attributes that the analyzer's has. */
  public TokenStream stream(Reading reading) {
    return new Replay(tokens(reading), reading == Reading.LABELS);
  }

  /** Returns an analyzer that gives one reading, whatever its text. It need not be closed. */
  public Analyzer analyzer(Reading reading) {
    return new Analyzer(NO_REUSE) {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(text -> {}, stream(reading));
      }
    };
  }

  private List<Token> tokens(Reading reading) {
    return switch (reading) {
      case WORDS -> tokens.stream().filter(token -> !token.isLabel()).toList();
      case SPREAD -> tokens;
      case LABELS -> isOnePosition() ? tokens : collapseHits();
    };
  }

  /** A lone word stays beside its labels, and is then scored as their synonym. */
  private boolean isOnePosition() {
    return tokens.stream().allMatch(token -> token.position() == tokens.get(0).position());
  }

  /** Puts the labels of the leftmost longest hits in place of their words, on one position. */
  private List<Token> collapseHits() {
    NavigableMap<Integer, Hit> hits = leftmostLongestHits();
    List<Token> kept = new ArrayList<>();
    for (Token token : tokens) {
      Map.Entry<Integer, Hit> last = hits.lowerEntry(token.position() + token.length());
      Hit hit = last == null ? NO_HIT : last.getValue();
      if (token.position() >= hit.end()) {
        if (!token.isLabel()) {
          kept.add(token.at(token.position() - hit.savedBefore() - (hit.length() - 1)));
        }
      } else if (token.position() == hit.start() && token.hitLength() == hit.length()) {
        kept.add(token.at(token.position() - hit.savedBefore()));
      }
    }
    return kept;
  }

  /** Returns the hits by their first positions. */
  private NavigableMap<Integer, Hit> leftmostLongestHits() {
    NavigableMap<Integer, Hit> hits = new TreeMap<>();
    Hit last = NO_HIT;
    for (Token token : tokens) {
      if (token.hitLength() > 0 && token.position() >= last.end()) {
        last = new Hit(token.position(), token.hitLength(), last.savedBefore() + last.length() - 1);
      } else if (token.position() == last.start() && token.hitLength() > last.length()) {
        last = new Hit(last.start(), token.hitLength(), last.savedBefore());
      }
      hits.put(last.start(), last);
    }
    return hits;
  }

  private final class Replay extends TokenStream {
    private final PositionIncrementAttribute posIncrAtt =
        addAttribute(PositionIncrementAttribute.class);
    private final BoostAttribute boostAtt = addAttribute(BoostAttribute.class);
    private final List<Token> replayed;
    private final boolean labelsStandOnce;
    private int next;

    Replay(List<Token> replayed, boolean labelsStandOnce) {
      super(attributes.cloneAttributes());
      this.replayed = replayed;
      this.labelsStandOnce = labelsStandOnce;
    }

    @Override
    public boolean incrementToken() {
      if (next == replayed.size()) {
        return false;
      }
      int previous = next == 0 ? -1 : replayed.get(next - 1).position();
      Token token = replayed.get(next++);
      clearAttributes();
      restoreState(token.state());
      posIncrAtt.setPositionIncrement(token.position() - previous);
      if (token.isLabel()) {
        boostAtt.setBoost(labelsStandOnce ? 1 : getAttribute(LabelAttribute.class).share());
      }
      return true;
    }

    @Override
    public void end() {
      restoreState(end);
    }

    @Override
    public void reset() {
      next = 0;
    }
  }
}
