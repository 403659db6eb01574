package io.phrasemark.cli.check;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.cli.options.Matching;
import io.phrasemark.cli.options.TaggingAnalyzer;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.HitListener;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextScanner;
import java.io.Closeable;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Tries a dictionary on texts, through the filter that the options describe, and counts its hits.
 */
final class Sample implements Closeable {
  /**
   * Each phrase once, with the number of its first entry as label, which is all that a tag tells.
   */
  private final PhraseDictionary numbered;

  private final @Nullable Analyzer tagger;
  private final @Nullable TextScanner scanner;

  /** Finds each phrase in any case, whatever the options let through. */
  private final TextScanner anySpelling;

  private final Map<Integer, SampleHits> hits = new HashMap<>();
  private final Map<Integer, SampleHits> spellings = new HashMap<>();

  /**
   * Compiles the dictionary for a trial.
   *
   * @param chain the chain in front of the token filter, or null to match characters
   */
  Sample(PhraseDictionary dictionary, Matching matching, @Nullable Analyzer chain, Gaps gaps) {
    numbered = numbered(dictionary, true);
    if (chain == null) {
      tagger = null;
      scanner = matching.forText(numbered).lenient(true).build().newScanner(matching.overlaps());
    } else {
      TokenDictionary tokens = matching.forTokens(numbered, chain).gaps(gaps).lenient(true).build();
      tagger =
          new TaggingAnalyzer(
              chain,
              in ->
                  new PhrasemarkFilter(
                      in, tokens, PhrasemarkFilter.Mode.EXTRACT, matching.overlaps()));
      scanner = null;
    }
    anySpelling =
        PhraseMatcher.builder(numbered(dictionary, false)).lenient(true).build().newScanner();
  }

  private static PhraseDictionary numbered(PhraseDictionary dictionary, boolean withCaseModes) {
    PhraseDictionary.Builder numbered = PhraseDictionary.builder();
    Set<Map.Entry<String, String>> seen = new HashSet<>();
    for (int entry = 0; entry < dictionary.size(); entry++) {
      String phrase = dictionary.phrase(entry);
      CaseMode caseMode = dictionary.caseMode(entry);
      if (!seen.add(Map.entry(phrase, String.valueOf(caseMode)))) {
        continue;
      }
      if (caseMode != null && withCaseModes) {
        numbered.add(phrase, Integer.toString(entry), PhraseDictionary.DEFAULT_TYPE, caseMode);
      } else {
        numbered.add(phrase, Integer.toString(entry));
      }
    }
    return numbered.build();
  }

  void add(String text) throws IOException {
    if (scanner != null) {
      scanner.scan(text, counter(text, hits));
    }
    if (tagger != null) {
      countTags(tagger, text);
    }
    anySpelling.scan(text, counter(text, spellings));
  }

  private HitListener counter(String text, Map<Integer, SampleHits> counts) {
    return (start, end, entry) ->
        counts
            .computeIfAbsent(Integer.valueOf(numbered.label(entry)), SampleHits::new)
            .add(text, (int) start, (int) end);
  }

  private void countTags(Analyzer analyzer, String text) throws IOException {
    try (TokenStream tags = analyzer.tokenStream("", text)) {
      CharTermAttribute label = tags.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = tags.addAttribute(OffsetAttribute.class);
      tags.reset();
      while (tags.incrementToken()) {
        hits.computeIfAbsent(Integer.valueOf(label.toString()), SampleHits::new)
            .add(text, offsets.startOffset(), offsets.endOffset());
      }
      tags.end();
    }
  }

  /** Returns the phrases that were found, the most frequent first. */
  List<SampleHits> ranked() {
    return hits.values().stream()
        .sorted(
            Comparator.<SampleHits>comparingLong(found -> -found.count)
                .thenComparingInt(found -> found.entry))
        .toList();
  }

  /** Returns all the places where the sample has an entry's phrase as whole words, in any case. */
  SampleHits spellings(int entry) {
    return spellings.getOrDefault(entry, new SampleHits(entry));
  }

  @Override
  public void close() {
    if (tagger != null) {
      tagger.close();
    }
  }
}
