package io.phrasemark.internal.field;

import java.util.Comparator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A token that some clause may match, as the index holds it: position length plays no part.
 *
 * @param word the term's number in the query's {@link Vocabulary}, or {@link Vocabulary#UNKNOWN}
 * @param position counted through all the field's values, with the analyzer's gaps between them
 * @param start counted within the value, like {@code end}
 * @param typing tells the type, which is known at once only if the token comes from analysis
 */
public record Token(
    BytesRef term,
    String text,
    int word,
    int position,
    int valueIndex,
    int start,
    int end,
    @Nullable BytesRef payload,
    Token.Typing typing) {

  /**
   * The order of a field's tokens. The index forgets the order of those on one position, so this
   * one depends only on what it keeps.
   */
  public static final Comparator<Token> ORDER = Token::compare;

  /** What a token and its slot in a growing list take, without its term. */
  static final int BYTES = 72;

  /** Tells a token's type. */
  public interface Typing {
    /** Returns the type. */
    String typeOf(Token token);
  }

  /** A type that needs no looking up. */
  record KnownType(String name) implements Typing {
    @Override
    public String typeOf(Token token) {
      return name;
    }
  }

  /** Returns the type that analysis gives the token. */
  public String type() {
    return typing.typeOf(this);
  }

  /** Returns a copy with another end. */
  public Token endingAt(int offset) {
    assert start <= offset && offset <= end;
    return new Token(
        term, text, word, position, valueIndex, start, offset, payload, new KnownType(type()));
  }

  private static int compare(Token a, Token b) {
    if (a.position != b.position) {
      return Integer.compare(a.position, b.position);
    }
    if (a.valueIndex != b.valueIndex) {
      return Integer.compare(a.valueIndex, b.valueIndex);
    }
    if (a.start != b.start) {
      return Integer.compare(a.start, b.start);
    }
    return a.end != b.end ? Integer.compare(b.end, a.end) : a.term.compareTo(b.term);
  }

  /** Returns about how much a copy of a term takes, as bytes and as text. */
  static long bytesOfCopy(BytesRef term) {
    return 96 + 3L * term.length;
  }
}
