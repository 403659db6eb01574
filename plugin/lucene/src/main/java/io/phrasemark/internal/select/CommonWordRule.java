package io.phrasemark.internal.select;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.CommonWords;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.internal.text.TextView;
import java.nio.CharBuffer;
import org.apache.lucene.analysis.CharArraySet;

/** Drops the hits that are just one common word, for one thread. */
final class CommonWordRule {
  /** No longer word is common. */
  private static final int MAX_LENGTH = 40;

  private final CharArraySet words;
  private final Entries dictionary;

  /** In a query that names no common words, they count only against entries in capitals. */
  private final boolean againstAllEntries;

  private final char[] word = new char[MAX_LENGTH];

  CommonWordRule(Compiled compiled) {
    words = compiled.commonWords();
    dictionary = compiled.dictionary();
    againstAllEntries = !compiled.rules().get(Rule.COMMON_WORDS).equals(CommonWords.NONE);
  }

  void screen(SpanEntries entries, TextView text, long start, long end) {
    if (end - start > MAX_LENGTH) {
      return;
    }
    int length = (int) (end - start);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(start + i);
      if (Chars.isSpace(c)) {
        return;
      }
      word[i] = c == '’' ? '\'' : c;
    }
    if (!words.contains(word, 0, length)) {
      return;
    }
    boolean hitInCapitals = Letters.isInCapitals(CharBuffer.wrap(word, 0, length));
    entries.retain(
        entry ->
            dictionary.caseMode(entry) == CaseMode.EXACT
                || (Letters.isInCapitals(dictionary.phrase(entry))
                    ? hitInCapitals
                    : !againstAllEntries));
  }
}
