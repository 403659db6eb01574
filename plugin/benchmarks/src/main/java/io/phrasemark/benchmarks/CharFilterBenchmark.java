package io.phrasemark.benchmarks;

import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.charfilter.MappingCharFilter;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Reads all text through a new char filter for each field, with each phrase mapped to an id. */
public class CharFilterBenchmark extends Defaults {
  /** Starts each id. No text has it, so it counts the hits. */
  private static final char MARK = '\uF8F0';

  public enum Subject {
    /** As the {@code mapping} option sets it up: substrings, exact case. */
    PHRASEMARK,
    /** Whole words, any case. */
    PHRASEMARK_DEFAULTS,
    MAPPING_CHAR_FILTER
  }

  @Param Workload workload;

  @Param("WHOLE")
  Fields fields;

  @Param Subject subject;

  private List<String> values;
  private UnaryOperator<Reader> filter;
  private long expectedLength;

  /** Checks the hits once; each pass then checks the length of its output. */
  @Setup
  public void build() throws IOException {
    values = fields.of(workload);
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    NormalizeCharMap.Builder rules = new NormalizeCharMap.Builder();
    int id = 0;
    for (String phrase : workload.phrases()) {
      String label = MARK + Integer.toString(id++, Character.MAX_RADIX);
      entries.add(phrase, label);
      rules.add(phrase, label);
    }
    PhraseMatcher.Builder builder = PhraseMatcher.builder(entries.build());
    if (subject != Subject.PHRASEMARK_DEFAULTS) {
      builder.match(MatchMode.SUBSTRING).ignoreCase(false);
    }
    PhraseMatcher matcher = builder.build();
    NormalizeCharMap map = rules.build();
    filter =
        subject == Subject.MAPPING_CHAR_FILTER
            ? input -> new MappingCharFilter(map, input)
            : input -> new PhrasemarkCharFilter(input, matcher);
    for (String value : values) {
      String output = drain(filter.apply(new StringReader(value)));
      long expectedHits =
          subject == Subject.PHRASEMARK_DEFAULTS
              ? matcher.findAll(value, Overlaps.LEFTMOST_LONGEST).stream()
                  .mapToInt(hit -> hit.start())
                  .distinct()
                  .count()
              : countHits(drain(new MappingCharFilter(map, new StringReader(value))));
      Workload.check(expectedHits, countHits(output));
      expectedLength += output.length();
    }
  }

  private static String drain(Reader reader) throws IOException {
    StringWriter output = new StringWriter();
    reader.transferTo(output);
    return output.toString();
  }

  private static long countHits(String output) {
    return output.chars().filter(c -> c == MARK).count();
  }

  @Benchmark
  public long rewrite() throws IOException {
    char[] buffer = new char[1024];
    long length = 0;
    for (String value : values) {
      try (Reader reader = filter.apply(new StringReader(value))) {
        for (int count = 0; count >= 0; count = reader.read(buffer)) {
          length += count;
        }
      }
    }
    return Workload.check(expectedLength, length);
  }
}
