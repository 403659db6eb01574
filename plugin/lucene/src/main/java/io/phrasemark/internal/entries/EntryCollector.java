package io.phrasemark.internal.entries;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/** Gathers entries into pages, and sets aside as problems those that break a limit. */
public final class EntryCollector {
  /** Small beside any heap, and large enough that reporting it costs nothing. */
  private static final long GROWTH_STEP_BYTES = 1 << 18;

  private final List<EntryPage> fullPages = new ArrayList<>();
  private final Problems problems = new Problems();

  /** Each type is kept as one string, however many rows spell it. */
  private final Map<String, String> types = new HashMap<>();

  private EntryPage.Builder page = new EntryPage.Builder();
  private String prefix = "";
  private int size;
  private boolean hasCaseModes;

  /** The size of the full pages and of the types. */
  private long settledBytes;

  private LongConsumer growthListener = bytes -> {};
  private long reportedBytes;

  /** Starts with no entries. */
  public EntryCollector() {}

  /** Starts with some entries. It shares all their pages but the last, which it copies. */
  EntryCollector(Entries first) {
    if (!first.prefix().isEmpty()) {
      // The pages lack the prefix, which further entries need not have.
      IntStream.range(0, first.size()).forEach(entry -> copy(first, entry));
      return;
    }
    EntryPage[] pages = first.pages();
    EntryPage last = pages[pages.length - 1];
    fullPages.addAll(Arrays.asList(pages).subList(0, pages.length - 1));
    page = last.toBuilder();
    size = first.size();
    hasCaseModes = first.hasCaseModes();
    settledBytes = first.ramBytesUsed() - last.ramBytesUsed();
  }

  /** Puts a prefix before the label of each entry added from now on, unless that is empty. */
  public void prefix(String prefix) {
    this.prefix = prefix;
  }

  /** Sets who is told, in steps, how many more bytes the entries take. It may throw. */
  public void onGrowth(LongConsumer listener) {
    this.growthListener = listener;
  }

  /** Adds an entry, or a problem that names its source and line. */
  public void add(
      String phrase,
      String label,
      String type,
      @Nullable CaseMode caseMode,
      String source,
      int line) {
    String fullLabel = prefix.isEmpty() || label.isEmpty() ? label : prefix + label;
    String violation = Limits.violation(phrase, fullLabel, type);
    if (violation != null) {
      problems.add(new Problem(source, line, phrase.isEmpty() ? label : phrase, violation));
      return;
    }
    size++;
    hasCaseModes |= caseMode != null;
    page.add(phrase, fullLabel, shared(type), caseMode, source, line);
    if (page.size() == EntryPage.CAPACITY) {
      EntryPage full = page.build();
      fullPages.add(full);
      settledBytes += full.ramBytesUsed();
      page = new EntryPage.Builder();
    }
    long growth = settledBytes + page.textBytes() - reportedBytes;
    if (growth >= GROWTH_STEP_BYTES) {
      reportedBytes += growth;
      growthListener.accept(growth);
    }
  }

  /** Adds an entry of other entries, with its case rule, source and line. */
  public void copy(Entries from, int entry) {
    add(
        from.phrase(entry),
        from.label(entry),
        from.type(entry),
        from.caseMode(entry),
        from.source(entry),
        from.line(entry));
  }

  private String shared(String type) {
    if (type.equals(Entries.DEFAULT_TYPE)) {
      return Entries.DEFAULT_TYPE;
    }
    String known = types.putIfAbsent(type, type);
    settledBytes += known == null ? RamUsageEstimator.sizeOf(type) : 0;
    return known == null ? type : known;
  }

  /** Returns how many entries there are so far. */
  public int size() {
    return size;
  }

  /** Returns the problems so far, to which a reader adds the lines that it cannot parse. */
  public Problems problems() {
    return problems;
  }

  /** Returns the entries so far, with what was left out of them. More may be added afterwards. */
  public Entries entries(List<Problem> skipped) {
    EntryPage last = page.build();
    EntryPage[] pages = fullPages.toArray(new EntryPage[fullPages.size() + 1]);
    pages[fullPages.size()] = last;
    return new Entries(pages, size, hasCaseModes, settledBytes + last.ramBytesUsed(), skipped);
  }
}
