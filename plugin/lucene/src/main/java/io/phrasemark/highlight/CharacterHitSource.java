package io.phrasemark.highlight;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextScanner;

/** Finds a dictionary's phrases in the characters of the text. */
final class CharacterHitSource implements HitSource {
  private static final int READ_AHEAD = 4096;

  private final PhraseMatcher matcher;
  private final Overlaps overlaps;

  CharacterHitSource(PhraseMatcher matcher, Overlaps overlaps) {
    this.matcher = matcher;
    this.overlaps = overlaps;
  }

  @Override
  public void collect(String field, String value, int limit, HitCollector hits) {
    // Reading on a little lets a phrase cross the limit. The cut is no true word edge, so nothing
    // may end there.
    boolean cut = value.length() - READ_AHEAD > limit;
    String text = cut ? value.substring(0, limit + READ_AHEAD) : value;
    int maxEnd = cut ? text.length() - 2 : text.length();
    PhraseDictionary dictionary = matcher.dictionary();
    TextScanner scanner = matcher.newScanner(overlaps);
    scanner.scan(
        text,
        (start, end, entry) -> {
          if (start >= limit || hits.isPast((int) start)) {
            scanner.stop();
          } else if (end <= maxEnd && dictionary.labelLength(entry) > 0) {
            String label = dictionary.label(entry);
            hits.add((int) start, (int) end, label, dictionary.type(entry), null, null, entry);
          }
        });
  }
}
