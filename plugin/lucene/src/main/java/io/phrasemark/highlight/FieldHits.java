package io.phrasemark.highlight;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.Entity;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.passage.Excerpt;
import io.phrasemark.internal.passage.Mark;
import io.phrasemark.internal.query.Bisection;
import io.phrasemark.internal.query.HitSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hits in one field of one document, with the text they refer to. Immutable. */
public final class FieldHits {
  /** A mark with all that is made of it while passages are chosen. */
  private static final int BYTES_PER_MARK = 160;

  private final String field;
  private final List<String> values;
  private final List<Hit> hits;

  /** For each hit whose words do not follow one another, the start and end of each word. */
  private final IdentityHashMap<Hit, int[]> words;

  /** Those that gave hits. */
  private final List<Entries> dictionaries;

  /** Whether the hits are the marks of the field type, whose entities a query may have found. */
  private final boolean areMarks;

  private final int maxHits;
  private final boolean hitLimitReached;
  private final boolean charLimitReached;

  /** What the hits were found within, and so their passages are chosen and written within. */
  private final Budget budget;

  FieldHits(
      String field,
      List<String> values,
      List<Hit> hits,
      IdentityHashMap<Hit, int[]> words,
      List<Entries> dictionaries,
      boolean areMarks,
      int maxHits,
      boolean hitLimitReached,
      boolean charLimitReached,
      Budget budget) {
    this.field = field;
    this.values = values;
    this.hits = Collections.unmodifiableList(hits);
    this.words = words;
    this.dictionaries = dictionaries;
    this.areMarks = areMarks;
    this.maxHits = maxHits;
    this.hitLimitReached = hitLimitReached;
    this.charLimitReached = charLimitReached;
    this.budget = budget;
  }

  /** Finds the hits in a field. This is the servers' way in, with their own sources and budget. */
  @InternalApi
  public static FieldHits find(FieldText text, List<? extends HitSource> sources, int maxHits)
      throws IOException {
    HitCollector hits = new HitCollector(text, maxHits);
    for (HitSource source : sources) {
      source.collect(text, hits);
    }
    return hits.finish();
  }

  /** Returns the field's name. */
  public String field() {
    return field;
  }

  /** Returns the field's values. */
  public List<String> values() {
    return values;
  }

  /**
   * Returns the hits, nested and crossing ones included: by value, then by start, longest first,
   * then by label and name. The same label and name on one span counts once, or for a dictionary
   * once with each type.
   */
  public List<Hit> hits() {
    return hits;
  }

  /**
   * Returns the entity of one of these hits, with its name, ancestors and attributes. It is null if
   * the hit has the empty label, or comes from a query and is no name in a field of a {@link
   * io.phrasemark.analysis.PhrasemarkAnalyzer}.
   */
  public @Nullable Entity entity(Hit hit) {
    Entries dictionary = dictionary(hit);
    return dictionary == null ? null : PhraseDictionary.of(dictionary).entity(hit.label());
  }

  /** Returns the dictionary in which a hit's ordinal is its entry, or null for a query's hit. */
  @InternalApi
  public @Nullable Entries dictionary(Hit hit) {
    int entry = hit.ordinal();
    for (Entries dictionary : dictionaries) {
      if ((areMarks || hit.clause() == null)
          && entry < dictionary.size()
          && dictionary.label(entry).equals(hit.label())
          && dictionary.type(entry).equals(hit.type())) {
        return dictionary;
      }
    }
    return null;
  }

  /** Returns whether a limit was reached, so that hits may be missing. */
  public boolean truncated() {
    return hitLimitReached || charLimitReached;
  }

  /** Returns whether hits beyond {@link PhrasemarkHighlighter.Builder#maxHits} were left out. */
  public boolean hitLimitReached() {
    return hitLimitReached;
  }

  /** Returns whether text lies beyond {@link PhrasemarkHighlighter.Builder#maxAnalyzedChars}. */
  public boolean charLimitReached() {
    return charLimitReached;
  }

  /**
   * Joins these hits with those of another field that was indexed from the same text. The result
   * has this field's name and limit on hits, and each hit keeps its own field.
   *
   * @throws IllegalArgumentException if the values differ
   */
  public FieldHits merge(FieldHits other) {
    if (!values.equals(other.values)) {
      throw new IllegalArgumentException(
          "cannot merge the hits of " + field + " and " + other.field + ": their values differ");
    }
    List<Hit> merged = new ArrayList<>(hits);
    merged.addAll(other.hits);
    HitCollector.sortDistinct(merged);
    IdentityHashMap<Hit, int[]> mergedWords = new IdentityHashMap<>(words);
    mergedWords.putAll(other.words);
    return new FieldHits(
        field,
        values,
        merged.subList(0, Math.min(maxHits, merged.size())),
        mergedWords,
        Stream.concat(dictionaries.stream(), other.dictionaries.stream()).toList(),
        areMarks || other.areMarks,
        maxHits,
        hitLimitReached || other.hitLimitReached || merged.size() > maxHits,
        charLimitReached || other.charLimitReached,
        budget);
  }

  /** Returns one whole value as a passage, whether or not it has hits. Its score is 0. */
  public Passage passage(int valueIndex) {
    int length = values.get(valueIndex).length();
    List<Mark> marks = new ArrayList<>();
    for (int i = firstHitOf(valueIndex);
        i < hits.size() && hits.get(i).valueIndex() == valueIndex;
        i++) {
      marks.add(wholeMark(i));
    }
    return new Passage(this, new Excerpt(valueIndex, 0, length, marks, 0));
  }

  /**
   * Returns what passages must show, in {@link Mark#ORDER}: the hits, or the words of those that
   * are wider than a passage and have other words between theirs.
   */
  List<Mark> marks(int passageSize) {
    budget.reserve((long) BYTES_PER_MARK * hits.size());
    List<Mark> marks = new ArrayList<>(hits.size());
    for (int i = 0; i < hits.size(); i++) {
      Hit hit = hits.get(i);
      int[] offsets = hit.end() - hit.start() > passageSize ? words.get(hit) : null;
      if (offsets == null) {
        marks.add(wholeMark(i));
        continue;
      }
      budget.reserve((long) BYTES_PER_MARK * offsets.length / 2);
      for (int word = 0; word < offsets.length; word += 2) {
        marks.add(new Mark(hit.valueIndex(), offsets[word], offsets[word + 1], hit.label(), i));
      }
    }
    if (marks.size() > hits.size()) {
      marks.sort(Mark.ORDER);
    }
    return marks;
  }

  boolean areMarks() {
    return areMarks;
  }

  Budget budget() {
    return budget;
  }

  private Mark wholeMark(int index) {
    Hit hit = hits.get(index);
    return new Mark(hit.valueIndex(), hit.start(), hit.end(), hit.label(), index);
  }

  /** Returns the index of the first hit in this value or a later one. */
  private int firstHitOf(int valueIndex) {
    return Bisection.count(hits, hit -> hit.valueIndex() < valueIndex);
  }

  @Override
  public String toString() {
    return "FieldHits("
        + field
        + ", "
        + hits.size()
        + (truncated() ? " hits, truncated)" : " hits)");
  }
}
