package io.phrasemark.server.stored;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.config.ReadingOptions;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.internal.read.ReadingListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * The entries that a request's lines give.
 *
 * @param name what messages call the lines
 * @param lineShift how many lines were put before the request's own
 */
record RequestLines(
    String name, PhraseDictionary entries, Layout layout, int lineShift, List<String> warnings) {
  /** In the heap, an entry takes offsets and up to two bytes for each byte that is stored. */
  private static final int HEAP_PER_STORED_BYTE = 3;

  /** Reads the lines of a new dictionary. */
  static RequestLines read(
      String name, String text, Map<String, String> options, Spelling spelling, SizeLimit limit) {
    return read(name, text, options, 0, spelling, limit);
  }

  /**
   * Reads further lines as a dictionary's first ones were read, unless they have their own options.
   */
  static RequestLines readMore(
      String name,
      String text,
      Map<String, String> options,
      Layout layout,
      Spelling spelling,
      SizeLimit limit) {
    Map<String, String> all = new TreeMap<>(layout.options());
    all.putAll(options);
    // Tabs among rules or commas show that the caller has left the first layout.
    boolean leftLayout =
        !layout.format().isEmpty() && !all.containsKey("format") && text.indexOf('\t') >= 0;
    if (leftLayout || options.containsKey("format") || options.containsKey("header")) {
      return read(name, text, all, 0, spelling, limit);
    }
    if (!layout.format().isEmpty()) {
      all.putIfAbsent("format", layout.format());
    }
    boolean needsHeader =
        !layout.header().isEmpty()
            && !text.isBlank()
            && text.lines().noneMatch(layout.header()::equals);
    return needsHeader
        ? read(name, layout.header() + "\n" + text, all, 1, spelling, limit)
        : read(name, text, all, 0, spelling, limit);
  }

  private static RequestLines read(
      String name,
      String text,
      Map<String, String> options,
      int lineShift,
      Spelling spelling,
      SizeLimit limit) {
    ReadingOptions reading = new ReadingOptions(spelling.options(spelling.ofKeys(options)), null);
    Notes notes = new Notes(lineShift);
    PhraseDictionary entries;
    try {
      entries =
          text.isBlank()
              ? PhraseDictionary.builder().build()
              : reading
                  .loader(warning -> {})
                  .listener(notes)
                  .onGrowth(new Growth(limit))
                  .addLines(name, List.of(text))
                  .load();
    } catch (DictionaryException e) {
      throw lineShift == 0
          ? e
          : new DictionaryException(
              e.problems().stream().map(problem -> shifted(problem, lineShift)).toList(),
              e.problems().size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (entries.size() > SizeLimit.MAX_ENTRIES) {
      throw SizeLimit.tooManyEntries();
    }
    // The loader's own summary of skipped lines would count the line that was put before them.
    Problems skipped = new Problems();
    entries.skipped().forEach(problem -> skipped.add(shifted(problem, lineShift)));
    skipped.report(true, notes.warnings::add);
    String header =
        notes.headerLine == 0
            ? ""
            : text.lines().skip(notes.headerLine - 1L).findFirst().orElse("");
    return new RequestLines(
        name, entries, new Layout(options, notes.format, header), lineShift, notes.warnings);
  }

  private static Problem shifted(Problem problem, int lineShift) {
    return new Problem(
        problem.source(),
        Math.max(0, problem.line() - lineShift),
        problem.text(),
        problem.reason());
  }

  /** Returns problems with these entries' phrases, each at its line of the request. */
  List<Problem> locate(Map<String, String> reasonsByPhrase) {
    return IntStream.range(0, entries.size())
        .filter(entry -> reasonsByPhrase.containsKey(entries.phrase(entry)))
        .mapToObj(
            entry ->
                shifted(
                    entries.problem(
                        entry, Objects.requireNonNull(reasonsByPhrase.get(entries.phrase(entry)))),
                    lineShift))
        .toList();
  }

  /** Stops a reading that cannot end within the limit. Rules and aliases multiply their text. */
  private static final class Growth implements LongConsumer {
    private final SizeLimit limit;
    private long bytes;

    Growth(SizeLimit limit) {
      this.limit = limit;
    }

    @Override
    public void accept(long moreBytes) {
      bytes += moreBytes;
      if (bytes / HEAP_PER_STORED_BYTE > limit.maxBytes()) {
        throw limit.exceeded();
      }
    }
  }

  private static final class Notes implements ReadingListener {
    private final int lineShift;
    private final List<String> warnings = new ArrayList<>();
    private String format = "";
    private int headerLine;

    Notes(int lineShift) {
      this.lineShift = lineShift;
    }

    @Override
    public void doubt(Problem doubt) {
      warnings.add(shifted(doubt, lineShift).toString());
    }

    @Override
    public void skipped(String summary) {}

    @Override
    public void format(DictionaryFormat chosen) {
      format = chosen == DictionaryFormat.TSV ? "" : chosen.name().toLowerCase(Locale.ROOT);
    }

    /** Only titles and then the header are decided about a single line. */
    @Override
    public void decision(Problem decision) {
      headerLine = Math.max(headerLine, decision.line());
    }
  }
}
