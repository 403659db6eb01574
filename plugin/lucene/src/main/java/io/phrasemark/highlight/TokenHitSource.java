package io.phrasemark.highlight;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.miscellaneous.LimitTokenOffsetFilter;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Finds a dictionary's phrases in the tokens of the text: the tags the token filter would add. */
final class TokenHitSource implements HitSource {
  private final TokenDictionary dictionary;
  private final Analyzer analyzer;
  private final Overlaps overlaps;

  TokenHitSource(TokenDictionary dictionary, Analyzer analyzer, Overlaps overlaps) {
    this.dictionary = dictionary;
    this.analyzer = analyzer;
    this.overlaps = overlaps;
  }

  @Override
  public void collect(String field, String value, int limit, HitCollector hits) throws IOException {
    PhraseDictionary entries = dictionary.dictionary();
    try (PhrasemarkFilter tags =
        new PhrasemarkFilter(
            new LimitTokenOffsetFilter(analyzer.tokenStream(field, value), limit - 1),
            dictionary,
            PhrasemarkFilter.Mode.EXTRACT,
            overlaps)) {
      OffsetAttribute offsetAtt = tags.addAttribute(OffsetAttribute.class);
      tags.reset();
      while (tags.incrementToken() && !hits.isPast(offsetAtt.startOffset())) {
        int entry = tags.currentEntry();
        hits.add(
            offsetAtt.startOffset(),
            offsetAtt.endOffset(),
            entries.label(entry),
            entries.type(entry),
            null,
            null,
            entry);
      }
      tags.end();
    }
  }
}
