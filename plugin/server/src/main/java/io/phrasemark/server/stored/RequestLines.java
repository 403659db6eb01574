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
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The entries that a request's lines give.
 *
 * @param name what messages call the lines
 * @param lineShift how many lines were put before the request's own
 */
record RequestLines(
    String name, PhraseDictionary entries, Layout layout, int lineShift, List<String> warnings) {
  /** In the heap a stored byte takes up to two, beside offsets; that of an entity twice over. */
  private static final int HEAP_PER_STORED_BYTE = 5;

  /** How many lines show whether a request's text is stored whole. */
  private static final int SAMPLE_LINES = 200;

  /**
   * Lines that are yet to be read.
   *
   * @param texts one or more lines each
   * @param options the reading options, by their camel-case names
   */
  record Unread(
      String name,
      List<String> texts,
      Map<String, String> options,
      int lineShift,
      Spelling spelling) {

    /** Makes these lines read as a dictionary's first ones were, unless they show otherwise. */
    Unread after(Layout layout) {
      Map<String, String> all = new TreeMap<>(layout.options());
      if (leave(layout)) {
        all.remove("format");
        if (layout.format().equals("json") && !isJson()) {
          // Lines without a header have no use for the names of keys.
          all.keySet().removeIf(option -> option.matches(".*Columns?"));
        }
      } else if (!options.containsKey("format") && !options.containsKey("header")) {
        if (!layout.format().isEmpty()) {
          all.putIfAbsent("format", layout.format());
        }
        if (!layout.header().isEmpty()
            && !isBlank()
            && lines().noneMatch(layout.header()::equals)) {
          all.putAll(options);
          List<String> headed = Stream.concat(Stream.of(layout.header()), texts.stream()).toList();
          return new Unread(name, headed, all, 1, spelling);
        }
      }
      all.putAll(options);
      return new Unread(name, texts, all, 0, spelling);
    }

    /**
     * Tabs show that the caller has left another format. One that was asked for still holds if the
     * lines have its own separators too, unless detection is sure to know it again.
     */
    private boolean leave(Layout layout) {
      return !layout.format().isEmpty()
          && contain("\t")
          && (!layout.options().containsKey("format")
              || Set.of("obo", "wordnet", "gate", "json").contains(layout.format())
              || Stream.of("=>", ",", ";").noneMatch(this::contain));
    }

    private boolean isJson() {
      return lines()
          .filter(line -> !line.isBlank())
          .limit(1)
          .anyMatch(line -> line.matches("(?s)\\s*[\\[{].*"));
    }

    private boolean contain(String part) {
      return texts.stream().anyMatch(text -> text.contains(part));
    }

    private boolean isBlank() {
      return texts.stream().allMatch(String::isBlank);
    }

    private Stream<String> lines() {
      return texts.stream().flatMap(text -> (text + "\n").lines());
    }

    long characters() {
      return texts.stream().mapToLong(text -> text.length() + 1L).sum();
    }

    /**
     * Refuses lines that are clearly too many or too long, without reading them all. That is clear
     * only if nothing of the first ones is passed over, as further columns would be.
     */
    void requireFit(SizeLimit limit) {
      if (characters() <= Math.min(limit.maxBytes(), SizeLimit.MAX_ENTRIES)) {
        return;
      }
      LongSummaryStatistics rows = rows().mapToLong(row -> row.length() + 1L).summaryStatistics();
      boolean tooLong = rows.getSum() - rows.getSum() / 16 > limit.maxBytes();
      boolean tooMany = rows.getCount() - rows.getCount() / 16 > SizeLimit.MAX_ENTRIES;
      if ((tooLong || tooMany) && beginWhole(limit)) {
        throw tooLong ? limit.exceeded() : SizeLimit.tooManyEntries();
      }
    }

    private Stream<String> rows() {
      return lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
    }

    private boolean beginWhole(SizeLimit limit) {
      List<String> rows =
          rows().limit(SAMPLE_LINES).filter(row -> row.length() <= 1 << 10).toList();
      Unread first = new Unread(name, rows, options, lineShift, spelling);
      try {
        RequestLines read = read(first, limit, bytes -> {});
        long stored = Blocks.of(StoredEntry.CODEC, StoredEntry.all(read.entries)).rawBytes();
        return read.entries.size() == rows.size() - (read.layout.header().isEmpty() ? 0 : 1)
            && stored + read.layout.header().length() >= first.characters();
      } catch (DictionaryException e) {
        // Reading all the lines gives better words for this, or shows that it was our cut.
        return false;
      }
    }
  }

  /** Reads the lines, and tells {@code memory} what that takes. */
  static RequestLines read(Unread lines, SizeLimit limit, LongConsumer memory) {
    String name = lines.name();
    int lineShift = lines.lineShift();
    Map<String, String> options = lines.options();
    Spelling spelling = lines.spelling();
    ReadingOptions reading = new ReadingOptions(spelling.options(spelling.ofKeys(options)), null);
    Notes notes = new Notes(lineShift);
    PhraseDictionary entries;
    try {
      entries =
          lines.isBlank()
              ? PhraseDictionary.builder().build()
              : options.equals(SavedLines.OPTIONS)
                  ? SavedLines.read(name, lines.texts(), new Growth(limit).andThen(memory))
                  : null;
      if (entries == null) {
        // The loader joins the lines.
        memory.accept(Character.BYTES * lines.characters());
        entries =
            PhraseDictionary.of(
                reading
                    .loader(warning -> {})
                    .listener(notes)
                    .onGrowth(new Growth(limit).andThen(memory))
                    .addLines(name, lines.texts())
                    .load());
      }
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
            : lines.lines().skip(notes.headerLine - 1L).findFirst().orElse("");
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
                    entries
                        .entries()
                        .problem(
                            entry,
                            Objects.requireNonNull(reasonsByPhrase.get(entries.phrase(entry)))),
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
