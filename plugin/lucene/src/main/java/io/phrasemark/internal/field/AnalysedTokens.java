package io.phrasemark.internal.field;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.CharTermAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PackedTokenAttributeImpl;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Finds the tokens that a query needs by analysing a field as the index writer does. */
public final class AnalysedTokens {
  private static final int TOKENS_BETWEEN_TIME_CHECKS = 256;

  private final WantedTerms wanted;
  private final Vocabulary vocabulary;
  private final Budget budget;
  private final List<Token> tokens = new ArrayList<>();
  private Token.KnownType lastType = new Token.KnownType(TypeAttribute.DEFAULT_TYPE);
  private long position = -1;

  /** The position after the furthest hit that may have begun. No later word continues one. */
  private long reach;

  private AnalysedTokens(WantedTerms wanted, Budget budget) {
    this.wanted = wanted;
    this.vocabulary = wanted.vocabulary();
    this.budget = budget;
  }

  /** Returns, in {@link Token#ORDER}, the tokens that a text would have in the given field. */
  public static List<Token> read(
      Analyzer analyzer, String field, FieldText text, WantedTerms wanted) throws IOException {
    AnalysedTokens reader = new AnalysedTokens(wanted, text.budget());
    for (int i = 0; i < text.values().size() && text.limit(i) > 0; i++) {
      try (TokenStream stream = analyzer.tokenStream(field, text.values().get(i))) {
        reader.readValue(stream, i, text.limit(i));
      }
      reader.position += analyzer.getPositionIncrementGap(field);
    }
    return reader.sorted();
  }

  private void readValue(TokenStream stream, int valueIndex, int limit) throws IOException {
    if (!stream.hasAttribute(TermToBytesRefAttribute.class)) {
      stream.reset();
      stream.end();
      return;
    }
    TermToBytesRefAttribute termAtt = stream.getAttribute(TermToBytesRefAttribute.class);
    CharTermAttribute charsAtt = plainChars(termAtt);
    PositionIncrementAttribute posIncrAtt = stream.addAttribute(PositionIncrementAttribute.class);
    OffsetAttribute offsetAtt = stream.addAttribute(OffsetAttribute.class);
    TypeAttribute typeAtt = stream.addAttribute(TypeAttribute.class);
    PayloadAttribute payloadAtt =
        wanted.needsPayloads() ? stream.getAttribute(PayloadAttribute.class) : null;
    boolean hasPatterns = wanted.hasPatterns();
    stream.reset();
    for (int count = 0; stream.incrementToken() && offsetAtt.startOffset() < limit; count++) {
      if (count % TOKENS_BETWEEN_TIME_CHECKS == 0) {
        budget.checkTime();
      }
      position += posIncrAtt.getPositionIncrement();
      int word =
          charsAtt != null ? vocabulary.find(charsAtt) : vocabulary.find(termAtt.getBytesRef());
      if (mayBeInHit(word) || (hasPatterns && wanted.fitsPattern(termAtt.getBytesRef()))) {
        BytesRef term =
            word == Vocabulary.UNKNOWN ? copy(termAtt.getBytesRef()) : vocabulary.term(word);
        BytesRef payload = payloadAtt == null ? null : payloadAtt.getPayload();
        budget.reserve(Token.BYTES);
        tokens.add(
            new Token(
                term,
                word == Vocabulary.UNKNOWN ? Vocabulary.textOf(term) : vocabulary.text(word),
                word,
                (int) Math.min(position, IndexWriter.MAX_POSITION),
                valueIndex,
                offsetAtt.startOffset(),
                offsetAtt.endOffset(),
                payload == null ? null : copy(payload),
                knownType(typeAtt.type())));
      }
    }
    stream.end();
    position += posIncrAtt.getPositionIncrement();
  }

  private boolean mayBeInHit(int word) {
    if (word == Vocabulary.UNKNOWN) {
      return false;
    }
    reach = Math.max(reach, position + wanted.width(word));
    return position < reach;
  }

  private BytesRef copy(BytesRef bytes) {
    budget.reserve(Token.bytesOfCopy(bytes));
    return BytesRef.deepCopyOf(bytes);
  }

  private Token.KnownType knownType(String type) {
    if (!lastType.name().equals(type)) {
      lastType = new Token.KnownType(type);
    }
    return lastType;
  }

  /**
   * Sorts the tokens. A tag that is spelled like its word is the same token twice to the index, so
   * both take the type of the first, and it does not matter which of them a clause reports.
   */
  private List<Token> sorted() {
    tokens.sort(Token.ORDER);
    for (int i = 1; i < tokens.size(); i++) {
      Token first = tokens.get(i - 1);
      Token second = tokens.get(i);
      if (Token.ORDER.compare(first, second) == 0
          && Objects.equals(first.payload(), second.payload())) {
        tokens.set(i, first);
      }
    }
    return tokens;
  }

  /** Returns null unless the indexed term is just the characters: collation keys are not. */
  private static @Nullable CharTermAttribute plainChars(TermToBytesRefAttribute termAtt) {
    Class<?> type = termAtt.getClass();
    boolean plain = type == PackedTokenAttributeImpl.class || type == CharTermAttributeImpl.class;
    return plain ? (CharTermAttribute) termAtt : null;
  }
}
