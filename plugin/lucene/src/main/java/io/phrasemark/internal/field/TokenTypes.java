package io.phrasemark.internal.field;

import io.phrasemark.internal.entries.Entries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Finds the types of tokens that come from an index, which keeps none. It analyses the words around
 * a token, and remembers the answer for the same spelling elsewhere on the page of results. Only if
 * the token does not appear there is the whole field analysed.
 */
final class TokenTypes implements Token.Typing {
  /** The type of a token that the analyzer no longer makes, such as an old dictionary's tag. */
  static final String UNKNOWN = Entries.DEFAULT_TYPE;

  /** How many characters on either side of a token are analysed with it. */
  private static final int CONTEXT = 48;

  /** How far to look for white space, of which some scripts have none. */
  private static final int LONGEST_WORD = 24;

  private static final int MAX_REMEMBERED = 2048;

  /**
   * A token with the rest of its word, which is all that decides its type in nearly every chain.
   *
   * @param start where the token starts in {@code word}
   * @param doubled whether it stands twice, as a word does under a tag that is spelled like it
   */
  record Spelling(String field, String term, String word, int start, int length, boolean doubled) {}

  private record Place(int valueIndex, int start, int end, BytesRef term) {
    Place(Token token) {
      this(token.valueIndex(), token.start(), token.end(), token.term());
    }
  }

  private final Analyzer analyzer;
  private final String field;
  private final FieldText text;
  private final WantedTerms wanted;
  private final List<Token> indexed;
  private final Map<Spelling, String> remembered;
  private @Nullable Map<Place, String> wholeField;

  /** Takes the list in which the field's tokens will stand, sorted, when a type is asked for. */
  TokenTypes(
      Analyzer analyzer,
      String field,
      FieldText text,
      WantedTerms wanted,
      List<Token> indexed,
      Map<Spelling, String> remembered) {
    this.analyzer = analyzer;
    this.field = field;
    this.text = text;
    this.wanted = wanted;
    this.indexed = indexed;
    this.remembered = remembered;
  }

  @Override
  public String typeOf(Token token) {
    String value = text.values().get(token.valueIndex());
    int wordStart = wordStart(value, token.start());
    Spelling spelling =
        new Spelling(
            field,
            token.text(),
            value.substring(wordStart, wordEnd(value, token.end())),
            token.start() - wordStart,
            token.end() - token.start(),
            isDoubled(indexed, Collections.binarySearch(indexed, token, Token.ORDER)));
    String type = remembered.get(spelling);
    if (type == null) {
      try {
        type = analyse(token, value, spelling.doubled());
      } catch (IOException e) {
        throw new UncheckedIOException("cannot analyse field " + field, e);
      }
      if (remembered.size() == MAX_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(spelling, type);
    }
    return type;
  }

  private String analyse(Token token, String value, boolean doubled) throws IOException {
    int from = wordStart(value, Math.max(0, token.start() - CONTEXT));
    int to = wordEnd(value, token.end() + Math.min(CONTEXT, value.length() - token.end()));
    FieldText excerpt =
        new FieldText(
            field, List.of(value.substring(from, to)), FieldText.UNLIMITED, null, text.budget());
    Place place = new Place(0, token.start() - from, token.end() - from, token.term());
    List<Token> near = AnalysedTokens.read(analyzer, field, excerpt, wanted);
    for (int i = 0; i < near.size(); i++) {
      if (new Place(near.get(i)).equals(place) && isDoubled(near, i) == doubled) {
        return near.get(i).type();
      }
    }
    return wholeField().getOrDefault(new Place(token), UNKNOWN);
  }

  private Map<Place, String> wholeField() throws IOException {
    if (wholeField == null) {
      List<Token> tokens = AnalysedTokens.read(analyzer, field, text, wanted);
      text.budget().reserve((long) Token.BYTES * tokens.size());
      wholeField = new HashMap<>();
      for (Token token : tokens) {
        wholeField.putIfAbsent(new Place(token), token.type());
      }
    }
    return wholeField;
  }

  private static boolean isDoubled(List<Token> sorted, int index) {
    Token token = sorted.get(index);
    return (index > 0 && Token.ORDER.compare(sorted.get(index - 1), token) == 0)
        || (index + 1 < sorted.size() && Token.ORDER.compare(token, sorted.get(index + 1)) == 0);
  }

  private static int wordStart(String value, int offset) {
    int start = offset;
    while (start > 0 && offset - start < LONGEST_WORD && value.charAt(start - 1) > ' ') {
      start--;
    }
    return start;
  }

  private static int wordEnd(String value, int offset) {
    int end = offset;
    while (end < value.length() && end - offset < LONGEST_WORD && value.charAt(end) > ' ') {
      end++;
    }
    return end;
  }
}
