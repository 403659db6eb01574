package io.phrasemark.highlight;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.passage.TextEdges;
import io.phrasemark.internal.query.Clause;
import io.phrasemark.internal.query.MarkSink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a field's hits in any order and keeps the first ones in {@link Hit#ORDER}, in memory
 * proportional to the limit.
 */
final class HitCollector implements MarkSink {
  /** A hit with its slot in a growing list, and the headers of its label and type. */
  private static final int BYTES_PER_HIT = 144;

  private static final int HITS_BETWEEN_TIME_CHECKS = 256;
  private static final int MAX_TEXT_IN_LABEL = 256;

  private final FieldText text;
  private final int maxHits;
  private final List<Hit> hits = new ArrayList<>();
  private IdentityHashMap<Hit, int[]> words = new IdentityHashMap<>(2);

  /** The last hit that is kept, once there are more than the limit. */
  private @Nullable Hit horizon;

  /** Those that gave hits. Comparing their contents would be slow. */
  private final Set<Entries> dictionaries = Collections.newSetFromMap(new IdentityHashMap<>(2));

  private final List<Entries> dictionariesInOrder = new ArrayList<>();

  private boolean hasMarks;
  private int added;

  // Trimming makes room for later hits, so only the peak is paid for.
  private long bytes;
  private long reservedBytes;

  HitCollector(FieldText text, int maxHits) {
    this.text = text;
    this.maxHits = maxHits;
  }

  @Override
  public boolean isPast(int valueIndex, int start) {
    // add() may move a start back by one unit.
    return horizon != null
        && (valueIndex == horizon.valueIndex()
            ? start - 1 > horizon.start()
            : valueIndex > horizon.valueIndex());
  }

  @Override
  public int maxHits() {
    return maxHits;
  }

  /** A mark without an entity is labelled with its text, since a term may be a stem. */
  @Override
  public void addMark(
      int valueIndex,
      int start,
      int end,
      @Nullable Clause clause,
      int @Nullable [] wordOffsets,
      Entries dictionary,
      int entry) {
    hasMarks = true;
    note(dictionary);
    String name = clause == null ? null : clause.name();
    Query query = clause == null ? null : clause.query();
    if (entry >= 0) {
      add(
          valueIndex,
          start,
          end,
          dictionary.label(entry),
          dictionary.type(entry),
          name,
          query,
          entry,
          null);
    } else {
      String value = text.values().get(valueIndex);
      String label =
          value.substring(
              TextEdges.startIn(value, start),
              TextEdges.endIn(value, Math.min(end, start + MAX_TEXT_IN_LABEL)));
      add(
          valueIndex,
          start,
          end,
          label,
          "",
          name,
          query,
          clause == null ? 0 : clause.ordinal(),
          wordOffsets);
    }
  }

  private void note(Entries dictionary) {
    if (dictionaries.add(dictionary)) {
      dictionariesInOrder.add(dictionary);
    }
  }

  @Override
  public void addEntry(int valueIndex, int start, int end, Entries dictionary, int entry) {
    note(dictionary);
    add(
        valueIndex,
        start,
        end,
        dictionary.label(entry),
        dictionary.type(entry),
        null,
        null,
        entry,
        null);
  }

  @Override
  public void addMatch(
      int valueIndex,
      int start,
      int end,
      String label,
      String type,
      Clause clause,
      int @Nullable [] wordOffsets) {
    add(
        valueIndex,
        start,
        end,
        label,
        type,
        clause.name(),
        clause.query(),
        clause.ordinal(),
        wordOffsets);
  }

  void add(
      int valueIndex,
      int start,
      int end,
      String label,
      String type,
      @Nullable String name,
      @Nullable Query clause,
      int ordinal,
      int @Nullable [] wordOffsets) {
    if (added++ % HITS_BETWEEN_TIME_CHECKS == 0) {
      text.budget().checkTime();
    }
    if (isPast(valueIndex, start)) {
      return;
    }
    bytes += bytesOf(label, wordOffsets);
    if (bytes > reservedBytes) {
      text.budget().reserve(bytes - reservedBytes);
      reservedBytes = bytes;
    }
    String value = text.values().get(valueIndex);
    Hit hit =
        new Hit(
            text.name(),
            valueIndex,
            TextEdges.startIn(value, start),
            TextEdges.endIn(value, end),
            label,
            type,
            name,
            clause,
            ordinal);
    hits.add(hit);
    if (wordOffsets != null) {
      for (int i = 0; i < wordOffsets.length; i += 2) {
        wordOffsets[i] = TextEdges.startIn(value, wordOffsets[i]);
        wordOffsets[i + 1] = TextEdges.endIn(value, wordOffsets[i + 1]);
      }
      words.put(hit, wordOffsets);
    }
    if (hits.size() > 2L * maxHits) {
      trim();
    }
  }

  private static long bytesOf(String label, int @Nullable [] wordOffsets) {
    return BYTES_PER_HIT
        + (long) Character.BYTES * label.length()
        + (wordOffsets == null ? 0 : (long) Integer.BYTES * wordOffsets.length);
  }

  FieldHits finish() {
    trim();
    return new FieldHits(
        text.name(),
        text.values(),
        hits,
        words,
        dictionariesInOrder,
        hasMarks,
        maxHits,
        horizon != null,
        text.isCut(),
        text.budget());
  }

  private void trim() {
    sortDistinct(hits);
    if (hits.size() > maxHits) {
      hits.subList(maxHits, hits.size()).clear();
      horizon = hits.get(maxHits - 1);
    }
    IdentityHashMap<Hit, int[]> keptWords = new IdentityHashMap<>(2);
    bytes = 0;
    for (Hit hit : hits) {
      int[] offsets = words.isEmpty() ? null : words.get(hit);
      if (offsets != null) {
        keptWords.put(hit, offsets);
      }
      bytes += bytesOf(hit.label(), offsets);
    }
    words = keptWords;
  }

  /**
   * Sorts hits, and of equal ones keeps that of the earliest clause, or else the first. Of equal
   * hits of dictionaries, it keeps the first with each type.
   */
  static void sortDistinct(List<Hit> hits) {
    hits.sort(Hit.ORDER);
    Set<String> typesOfRun = new HashSet<>();
    int kept = 0;
    for (int i = 0; i < hits.size(); i++) {
      Hit hit = hits.get(i);
      if (kept == 0 || Hit.ORDER.compare(hits.get(kept - 1), hit) != 0) {
        hits.set(kept++, hit);
        typesOfRun = typesOfRun.isEmpty() ? typesOfRun : new HashSet<>();
      } else if (hit.clause() == null && hits.get(kept - 1).clause() == null) {
        typesOfRun.add(hits.get(kept - 1).type());
        if (typesOfRun.add(hit.type())) {
          hits.set(kept++, hit);
        }
      } else if (comesFromEarlierClause(hit, hits.get(kept - 1))) {
        hits.set(kept - 1, hit);
      }
    }
    hits.subList(kept, hits.size()).clear();
  }

  private static boolean comesFromEarlierClause(Hit hit, Hit other) {
    return hit.clause() != null
        && other.clause() != null
        && hit.field().equals(other.field())
        && hit.ordinal() < other.ordinal();
  }
}
