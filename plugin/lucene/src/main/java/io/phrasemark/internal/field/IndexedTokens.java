package io.phrasemark.internal.field;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one document's tokens from postings. Their offsets run on through all the field's values,
 * with the analyzer's gap after each, and are turned into offsets within a value.
 */
final class IndexedTokens {
  private final FieldText text;
  private final WantedTerms wanted;
  private final ValueStarts valueStarts;
  private final Token.Typing typing;
  private final List<Token> tokens = new ArrayList<>();

  /** False once a token lies outside the values: they are not the text that was indexed. */
  private boolean fitsText = true;

  IndexedTokens(
      Analyzer analyzer,
      String field,
      FieldText text,
      WantedTerms wanted,
      @Nullable Map<TokenTypes.Spelling, String> knownTypes)
      throws IOException {
    this.text = text;
    this.wanted = wanted;
    this.typing =
        knownTypes == null
            ? new Token.KnownType(TokenTypes.UNKNOWN)
            : new TokenTypes(analyzer, field, text, wanted, tokens, knownTypes);
    this.valueStarts = new ValueStarts(analyzer, field, text);
  }

  /** Adds the wanted terms of a term vector, which can only be read from start to end. */
  void addVector(Terms vector) throws IOException {
    TermsEnum terms = vector.iterator();
    PostingsEnum postings = null;
    for (BytesRef term = terms.next(); term != null; term = terms.next()) {
      text.budget().checkTime();
      int word = wanted.vocabulary().find(term);
      if (word != Vocabulary.UNKNOWN || wanted.fitsPattern(term)) {
        text.budget().reserve(Token.bytesOfCopy(term));
        postings = terms.postings(postings, PostingsEnum.ALL);
        postings.nextDoc();
        add(BytesRef.deepCopyOf(term), Vocabulary.textOf(term), word, postings);
      }
    }
  }

  /** Adds a term's tokens, from postings that stand on the document. */
  void add(BytesRef term, String termText, int word, PostingsEnum postings) throws IOException {
    int count = postings.freq();
    text.budget().reserve((long) Token.BYTES * count);
    for (int i = 0; i < count && fitsText; i++) {
      int position = postings.nextPosition();
      int valueIndex = valueStarts.valueAt(postings.startOffset());
      long start = postings.startOffset() - valueStarts.startOf(valueIndex);
      long end = postings.endOffset() - valueStarts.startOf(valueIndex);
      fitsText = start >= 0 && end <= text.values().get(valueIndex).length();
      if (start < text.limit(valueIndex)) {
        tokens.add(
            new Token(
                term,
                termText,
                word,
                // Without positions, which no clause then compares, the offsets give the order.
                position < 0 ? postings.startOffset() : position,
                valueIndex,
                (int) start,
                (int) end,
                wanted.needsPayloads() ? copy(postings.getPayload()) : null,
                typing));
      }
    }
  }

  /** Returns the tokens in {@link Token#ORDER}, or null if they belong to another text. */
  @Nullable List<Token> finish() {
    tokens.sort(Token.ORDER);
    return fitsText ? tokens : null;
  }

  private @Nullable BytesRef copy(@Nullable BytesRef payload) {
    if (payload == null) {
      return null;
    }
    text.budget().reserve(Token.bytesOfCopy(payload));
    return BytesRef.deepCopyOf(payload);
  }
}
