package io.phrasemark.highlight;

import io.phrasemark.dictionary.PhraseDictionary;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** A query clause that applies to the field at hand, as its hits will name it. */
record Clause(Query query, @Nullable String name, int ordinal) {

  void report(Token token, HitCollector hits) {
    hits.add(token.start(), token.end(), token.text(), token.type(), name, query, ordinal);
  }

  void reportPhrase(int start, int end, String label, HitCollector hits) {
    hits.add(start, end, label, PhraseDictionary.DEFAULT_TYPE, name, query, ordinal);
  }
}
