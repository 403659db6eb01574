package io.phrasemark.cli.check;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.options.CommonWords;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Preset;
import io.phrasemark.match.TextScanner;
import java.io.IOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.CharArraySet;

/**
 * Counts each preset's hits in a sample, and says which preset suits the dictionary and the texts.
 */
final class PresetTrial {
  /** In English prose nearly half the words are common ones, and in other languages few. */
  private static final double ENGLISH_SHARE = 0.2;

  /** A list of names has few entries that begin with a small letter. */
  private static final double CAPITALISED_SHARE = 0.8;

  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private final PhraseDictionary dictionary;
  private final Map<Preset, TextScanner> scanners = new EnumMap<>(Preset.class);
  private final Map<Preset, Long> hits = new EnumMap<>(Preset.class);
  private final CharArraySet english = CommonWords.ENGLISH.toSet();

  // The entries of several words that were found, and those of them that had no capital there.
  private final BitSet longerEntries = new BitSet();
  private final BitSet inLowerCase = new BitSet();

  private long words;
  private long englishWords;

  PresetTrial(PhraseDictionary dictionary) {
    this.dictionary = dictionary;
    for (Preset preset : Preset.values()) {
      scanners.put(
          preset,
          PhraseMatcher.builder(dictionary)
              .preset(preset)
              .lenient(true)
              .build()
              .newScanner(Overlaps.LEFTMOST_LONGEST));
      hits.put(preset, 0L);
    }
  }

  void add(String text) {
    for (Matcher word = WORD.matcher(text); word.find(); words++) {
      englishWords += english.contains(word.group()) ? 1 : 0;
    }
    scanners.forEach(
        (preset, scanner) ->
            scanner.scan(
                text,
                (start, end, entry) -> {
                  hits.merge(preset, 1L, Long::sum);
                  if (preset == Preset.GENERAL && dictionary.phrase(entry).contains(" ")) {
                    longerEntries.set(entry);
                    inLowerCase.set(
                        entry,
                        inLowerCase.get(entry) || !SampleHits.hasCapital(scanner.text(start, end)));
                  }
                }));
  }

  void write(CheckReport report) throws IOException {
    report.line(
        "Hits with each preset: "
            + hits.entrySet().stream()
                .map(
                    preset ->
                        String.format(
                            Locale.ROOT,
                            "%s %,d",
                            preset.getKey().name().toLowerCase(Locale.ROOT),
                            preset.getValue()))
                .collect(Collectors.joining(", ")));
    report.line("  " + advice());
  }

  private String advice() {
    if (englishWords < ENGLISH_SHARE * words) {
      return "--preset general suits: the other two are for English, which the sample is not";
    }
    long capitalised =
        IntStream.range(0, dictionary.size())
            .filter(entry -> Letters.isCapital(dictionary.phrase(entry).codePointAt(0)))
            .count();
    // Some lists of terms capitalise every entry, but texts do not write those so.
    if (capitalised >= CAPITALISED_SHARE * dictionary.size()
        && 2 * inLowerCase.cardinality() <= longerEntries.cardinality()) {
      return "--preset names suits: the entries have capitals, as names do";
    }
    return hits.getOrDefault(Preset.TERMS, 0L) > hits.getOrDefault(Preset.GENERAL, 0L)
        ? "--preset terms suits: it also finds the sample's plurals and abbreviations"
        : "--preset general suits: the entries are no names, and plurals and abbreviations add no hit";
  }
}
