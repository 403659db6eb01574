package io.phrasemark.cli.check;

import io.phrasemark.cli.options.Matching;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextScanner;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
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
  final PresetTrial presets;

  private final Finder finder;

  /** Finds each phrase in any case and place, whatever the options let through. */
  private final Finder anySpelling;

  private final List<Analyzer> analyzers = new ArrayList<>();
  private final Map<Integer, SampleHits> hits = new HashMap<>();
  private final Map<Integer, SampleHits> spellings = new HashMap<>();

  /** Adds the hits in a text to those of each entry. */
  private interface Finder {
    void count(String text, Map<Integer, SampleHits> counts) throws IOException;
  }

  /**
   * Compiles the dictionary for a trial.
   *
   * @param chain the chain in front of the token filter, or null to match characters
   */
  Sample(PhraseDictionary dictionary, Matching matching, @Nullable Analyzer chain) {
    PhraseDictionary numbered = numbered(dictionary, true);
    PhraseDictionary anyCase = numbered(dictionary, false);
    finder = chain == null ? inText(numbered, matching) : inTokens(numbered, matching, chain);
    presets = new PresetTrial(numbered);
    Matching plain = matching.anySpelling();
    anySpelling = chain == null ? inText(anyCase, plain) : inTokens(anyCase, plain, chain);
  }

  /**
   * Returns each phrase once, labelled with its first entry's number, since a tag tells no more.
   */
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

  private static Finder inText(PhraseDictionary dictionary, Matching matching) {
    PhraseMatcher matcher = matching.forText(dictionary, true);
    TextScanner scanner = matcher.newScanner(matching.overlaps());
    return (text, counts) ->
        scanner.scan(
            text,
            (start, end, entry) ->
                counts
                    .computeIfAbsent(
                        Integer.valueOf(matcher.dictionary().label(entry)), SampleHits::new)
                    .add(text, (int) start, (int) end));
  }

  private Finder inTokens(PhraseDictionary dictionary, Matching matching, Analyzer chain) {
    Analyzer analyzer = matching.extracting(dictionary, chain, true);
    analyzers.add(analyzer);
    return (text, counts) -> countTags(analyzer, text, counts);
  }

  private static void countTags(Analyzer analyzer, String text, Map<Integer, SampleHits> counts)
      throws IOException {
    try (TokenStream tags = analyzer.tokenStream("", text)) {
      CharTermAttribute label = tags.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = tags.addAttribute(OffsetAttribute.class);
      tags.reset();
      while (tags.incrementToken()) {
        counts
            .computeIfAbsent(Integer.valueOf(label.toString()), SampleHits::new)
            .add(text, offsets.startOffset(), offsets.endOffset());
      }
      tags.end();
    }
  }

  void add(String text) throws IOException {
    finder.count(text, hits);
    anySpelling.count(text, spellings);
    presets.add(text);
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
    analyzers.forEach(Analyzer::close);
  }
}
