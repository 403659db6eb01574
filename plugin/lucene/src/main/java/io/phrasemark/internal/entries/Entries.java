package io.phrasemark.internal.entries;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a dictionary: an immutable list of entries, in pages that longer lists can share.
 * Two lists are equal if they hold the same entries and data of entities, wherever those came from.
 */
public final class Entries extends Facaded {
  /** The type of an entry that names none. */
  public static final String DEFAULT_TYPE = "PHRASE";

  /** No entries. */
  public static final Entries NONE = new EntryCollector().entries(List.of());

  /** All are full but the last, which may be empty. */
  private final EntryPage[] pages;

  private final int size;
  private final boolean hasCaseModes;
  private final long pageBytes;
  private final List<Problem> skipped;
  private final Object identity;

  /** Stands before each label of the pages that is not empty. */
  private final char[] prefix;

  private final IntPredicate removed;
  private final Entities entities;

  Entries(
      EntryPage[] pages,
      int size,
      boolean hasCaseModes,
      long pageBytes,
      List<Problem> skipped,
      EntityTable table,
      LabelIndex index) {
    assert pages.length == size / EntryPage.CAPACITY + 1;
    this.pages = pages;
    this.size = size;
    this.hasCaseModes = hasCaseModes;
    this.pageBytes = pageBytes;
    this.skipped = skipped;
    this.identity = new Object();
    this.prefix = new char[0];
    this.removed = entry -> false;
    this.entities = new Entities(this, "", table, index);
  }

  private Entries(Entries bare, String prefix, IntPredicate removed) {
    this.pages = bare.pages;
    this.size = bare.size;
    this.hasCaseModes = bare.hasCaseModes;
    this.pageBytes = bare.pageBytes;
    this.skipped = bare.skipped;
    this.identity = bare.identity;
    this.prefix = prefix.toCharArray();
    this.removed = removed;
    this.entities = new Entities(this, prefix, bare.entities.table, bare.entities.index);
  }

  /** Returns a view with a prefix before each label that is not empty. It copies nothing. */
  public Entries withPrefix(String before) {
    return before.isEmpty() ? this : new Entries(this, before + prefix(), removed);
  }

  /**
   * Returns a view in which some entries, though still listed, no longer give their entities a name
   * or a type. So those are as if the entries had never been there.
   */
  public Entries withRemoved(IntPredicate gone) {
    return new Entries(this, prefix(), gone);
  }

  /** Returns these entries with what others state about entities. Neither may be a view. */
  public Entries withEntitiesOf(Entries other) {
    assert prefix.length == 0 && other.prefix.length == 0;
    return new Entries(
        pages, size, hasCaseModes, pageBytes, skipped, other.entities.table, entities.index);
  }

  boolean isRemoved(int entry) {
    return removed.test(entry);
  }

  /** Returns the entities that the entries belong to. */
  public Entities entities() {
    return entities;
  }

  /** Returns what this view puts before the labels. */
  public String prefix() {
    return new String(prefix);
  }

  /** Returns the entries whose labels this view's prefix has made too long to index. */
  public IntStream tooLong() {
    int safeLength = Limits.MAX_LABEL_BYTES / UnicodeUtil.MAX_UTF8_BYTES_PER_CHAR;
    return IntStream.range(0, prefix.length == 0 ? 0 : size)
        .filter(entry -> labelLength(entry) > safeLength && Limits.isTooLong(label(entry)));
  }

  /**
   * Returns an object that stands for this storage in all its views, and does not keep it alive.
   */
  public Object identity() {
    return identity;
  }

  EntryPage[] pages() {
    return pages;
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns an entry's phrase. */
  public String phrase(int entry) {
    return page(entry).phrase(index(entry));
  }

  /** Returns an entry's label. */
  public String label(int entry) {
    String bare = page(entry).labels.get(index(entry));
    return prefix.length == 0 || bare.isEmpty() ? bare : prefix() + bare;
  }

  /** Returns the length of an entry's label. */
  public int labelLength(int entry) {
    int bare = page(entry).labels.length(index(entry));
    return bare == 0 ? 0 : prefix.length + bare;
  }

  /** Stores the lengths of some entries' labels, from index 0. Their cache misses overlap. */
  public void labelLengths(int[] numbers, int from, int count, int[] lengths) {
    for (int i = 0; i < count; i++) {
      lengths[i] = labelLength(numbers[from + i]);
    }
  }

  /**
   * Brings some entries' labels into the cache, in a loop so short that the misses overlap.
   *
   * @return a number that the caller must keep, or the compiler would drop the loop
   */
  public int prefetchLabels(int[] numbers, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += page(numbers[i]).labels.first(index(numbers[i]));
    }
    return sum;
  }

  /** Copies an entry's label into an array that has room for it. */
  public void copyLabel(int entry, char[] target, int offset) {
    PackedStrings labels = page(entry).labels;
    if (labels.length(index(entry)) > 0) {
      for (int i = 0; i < prefix.length; i++) {
        target[offset + i] = prefix[i];
      }
      labels.copy(index(entry), target, offset + prefix.length);
    }
  }

  /** Returns whether two entries have the same label. */
  public boolean sameLabel(int entry, int other) {
    return page(entry).labels.same(index(entry), page(other).labels, index(other));
  }

  int labelHash(int entry) {
    return page(entry).labels.hash(index(entry));
  }

  boolean hasBareLabel(int entry, String label) {
    return page(entry).labels.is(index(entry), label);
  }

  int findLabel(int entry, StringPool pool) {
    return pool.find(page(entry).labels, index(entry));
  }

  /** Returns an entry's type. */
  public String type(int entry) {
    return page(entry).type(index(entry));
  }

  /** Returns an entry's own case rule, or null if it has none. */
  public @Nullable CaseMode caseMode(int entry) {
    return page(entry).caseMode(index(entry));
  }

  /** Returns whether any entry has a case rule of its own. */
  public boolean hasCaseModes() {
    return hasCaseModes;
  }

  /** Returns the name of the source that an entry came from. */
  public String source(int entry) {
    return page(entry).origins.source(index(entry));
  }

  /** Returns the line that an entry came from. */
  public int line(int entry) {
    return page(entry).origins.line(index(entry));
  }

  /** Describes a problem with an entry, naming its source, line and phrase. */
  public Problem problem(int entry, String reason) {
    return new Problem(source(entry), line(entry), phrase(entry), reason);
  }

  /** Returns what lenient reading left out; of very many lines, the first thousand. */
  public List<Problem> skipped() {
    return skipped;
  }

  /**
   * Returns these entries and then some more. Copies no more than one page of these, and their
   * entities' data only if the others have some too.
   */
  public Entries followedBy(Entries more) {
    EntryCollector all = new EntryCollector(this);
    IntStream.range(0, more.size).forEach(entry -> all.copy(more, entry));
    all.copyEntities(more);
    return all.entries(List.of());
  }

  /**
   * Returns the size of everything, shared parts included. It grows when the index of labels is
   * built.
   */
  public long ramBytesUsed() {
    return pageBytes + entities.table.ramBytesUsed() + entities.index.ramBytesUsed();
  }

  /** Returns the size of the pages and the types. */
  long pageBytes() {
    return pageBytes;
  }

  private EntryPage page(int entry) {
    return pages[Objects.checkIndex(entry, size) >>> EntryPage.SHIFT];
  }

  /**
   * The capacity is a power of two, so the low bits of an entry's number are its place in a page.
   */
  private static int index(int entry) {
    return entry & (EntryPage.CAPACITY - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Entries entries)
        || size != entries.size
        || !entities.statesTheSameAs(entries.entities)) {
      return false;
    }
    return Arrays.equals(prefix, entries.prefix)
        ? Arrays.equals(pages, entries.pages)
        : IntStream.range(0, size).allMatch(entry -> row(entry).equals(entries.row(entry)));
  }

  @Override
  public int hashCode() {
    return IntStream.range(0, size).reduce(0, (hash, entry) -> 31 * hash + row(entry).hashCode());
  }

  private List<@Nullable Object> row(int entry) {
    return Arrays.asList(phrase(entry), label(entry), type(entry), caseMode(entry));
  }
}
