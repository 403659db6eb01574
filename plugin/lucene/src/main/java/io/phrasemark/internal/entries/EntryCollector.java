package io.phrasemark.internal.entries;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Gathers entries into pages and the data of entities into a table, and sets aside as problems
 * those that break a limit.
 */
public final class EntryCollector {
  /** Small beside any heap, and large enough that reporting it costs nothing. */
  private static final long GROWTH_STEP_BYTES = 1 << 18;

  /** The source of data that was copied, whose own source is not kept. */
  private static final String COPIED = "entities";

  private final List<EntryPage> fullPages = new ArrayList<>();
  private final Problems problems = new Problems();

  /** Each type is kept as one string, however many rows spell it. */
  private final Map<String, String> types = new HashMap<>();

  private final EntityCollector entities = new EntityCollector();

  /** The tables that were copied, each with the prefix that it got. */
  private final Set<List<Object>> copiedTables = new HashSet<>();

  /** The only data of entities so far, which is shared until more comes. */
  private EntityTable sharedTable = EntityTable.EMPTY;

  private @Nullable LabelIndex firstIndex;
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
    copyEntities(first);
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
    settledBytes = first.pageBytes() - last.ramBytesUsed();
    firstIndex = first.entities().index;
  }

  /** Puts a prefix before each label and parent added from now on, unless that is empty. */
  public void prefix(String prefix) {
    this.prefix = prefix;
  }

  /** Sets who is told, in steps, how many more bytes the entries take. It may throw. */
  public void onGrowth(LongConsumer listener) {
    this.growthListener = listener;
  }

  /** Sets who is told, in place of the log, of the first 20 rows that disagree about an entity. */
  public void onDisagreement(Consumer<Problem> listener) {
    entities.onDisagreement(listener);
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
    reportGrowth();
  }

  /**
   * Adds what a row states about an entity, or a problem. The entity needs no entries. Parents add
   * up; of names, weights and an attribute's values the first is kept.
   *
   * @throws DictionaryException if the entity gets too many attributes
   */
  public void describe(EntityData data, String source, int line) {
    if (data.isEmpty() || data.label().isEmpty()) {
      return;
    }
    EntityData prefixed = data.withPrefix(prefix);
    String violation = Limits.violation(prefixed);
    if (violation != null) {
      problems.add(new Problem(source, line, data.label(), violation));
      return;
    }
    EntityTable earlier = sharedTable;
    sharedTable = EntityTable.EMPTY;
    for (int entity = 0; entity < earlier.size(); entity++) {
      entities.add(earlier.data(entity), COPIED, 0);
      reportGrowth();
    }
    entities.add(prefixed, source, line);
    reportGrowth();
  }

  /** Adds all that other entries state about entities, unless that was done before. */
  public void copyEntities(Entries from) {
    EntityTable table = from.entities().table;
    if (table.size() == 0 || !copiedTables.add(List.of(table, prefix + from.prefix()))) {
      return;
    }
    if (entities.isEmpty() && sharedTable.size() == 0 && (prefix + from.prefix()).isEmpty()) {
      sharedTable = table;
    } else {
      from.entities().data().forEach(data -> describe(data, COPIED, 0));
    }
  }

  /** Drops all the parents that were {@linkplain #describe described}. */
  public void forgetParents() {
    entities.forgetParents();
  }

  private void reportGrowth() {
    // The table is built as a copy of what was collected.
    long entityBytes = entities.isEmpty() ? 0 : 2 * entities.ramBytesUsed();
    long growth = settledBytes + page.textBytes() + entityBytes - reportedBytes;
    if (growth >= GROWTH_STEP_BYTES) {
      reportedBytes += growth;
      growthListener.accept(growth);
    }
  }

  /**
   * Adds an entry of other entries, with its case rule, source and line, and {@linkplain
   * #copyEntities their entities}.
   */
  public void copy(Entries from, int entry) {
    copyEntities(from);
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

  /**
   * Returns the entries so far, with what was left out of them. More may be added afterwards.
   *
   * @throws DictionaryException if parents make a cycle, or an entity has too many ancestors
   */
  public Entries entries(List<Problem> skipped) {
    EntryPage last = page.build();
    EntryPage[] pages = fullPages.toArray(new EntryPage[fullPages.size() + 1]);
    pages[fullPages.size()] = last;
    return new Entries(
        pages,
        size,
        hasCaseModes,
        settledBytes + last.ramBytesUsed(),
        skipped,
        entities.isEmpty() ? sharedTable : entities.build(),
        firstIndex == null ? new LabelIndex(size) : firstIndex.extendedTo(size));
  }
}
