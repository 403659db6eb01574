package io.phrasemark.highlight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.CharArrayMap;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;

/** Numbers the terms of a query. Filled by one thread, then only read. */
final class Vocabulary {
  static final int UNKNOWN = -1;

  private final List<BytesRef> terms = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final Map<BytesRef, Integer> byBytes = new HashMap<>();
  // Spares the encoding of every token of the text, nearly all of which are unknown.
  private final CharArrayMap<Integer> byChars = new CharArrayMap<>(64, false);

  int add(BytesRef term) {
    int word = find(term);
    if (word == UNKNOWN) {
      word = terms.size();
      String text = Term.toString(term);
      terms.add(term);
      texts.add(text);
      byBytes.put(term, word);
      boolean isUtf8 = new BytesRef(text).bytesEquals(term);
      if (isUtf8) {
        byChars.put(text, word);
      }
    }
    return word;
  }

  int find(BytesRef term) {
    return byBytes.getOrDefault(term, UNKNOWN);
  }

  int find(CharTermAttribute term) {
    Integer word = byChars.get(term.buffer(), 0, term.length());
    return word == null ? UNKNOWN : word;
  }

  BytesRef term(int word) {
    return terms.get(word);
  }

  String text(int word) {
    return texts.get(word);
  }
}
