package io.phrasemark.dictionary;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.entries.Limits;
import io.phrasemark.internal.entries.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of entries, each a phrase with a label and a type. Entries are numbered from 0
 * in the order they were added, which is the dictionary order; duplicates are kept. Two
 * dictionaries are equal if they hold the same entries in the same order, wherever those came from.
 */
public final class PhraseDictionary {
  /** The type of an entry that names none. */
  public static final String DEFAULT_TYPE = "PHRASE";

  private final EntryPage[] pages;
  private final String[] types;
  private final int size;

  private final List<Problem> skipped;

  private PhraseDictionary(Builder builder) {
    this.skipped = builder.problems.report(builder.lenient);
    this.pages = builder.fullPages.toArray(new EntryPage[builder.fullPages.size() + 1]);
    this.pages[pages.length - 1] = builder.page.build();
    this.types = builder.typeIds.keySet().toArray(String[]::new);
    this.size = builder.size;
  }

  /** Returns a builder with no entries. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns an entry's phrase as it was written. */
  public String phrase(int entry) {
    return page(entry).phrase(index(entry));
  }

  /** Returns an entry's label, prefix included. The empty label deletes, and tags nothing. */
  public String label(int entry) {
    return page(entry).labels.get(index(entry));
  }

  /** Returns an entry's type. */
  public String type(int entry) {
    return types[page(entry).typeId(index(entry))];
  }

  /** Returns the name of the file an entry came from. */
  public String source(int entry) {
    return page(entry).origins.source(index(entry));
  }

  /** Returns the line an entry came from, counted from 1. */
  public int line(int entry) {
    return page(entry).origins.line(index(entry));
  }

  /** Returns what lenient building left out; of very many entries, the first thousand. */
  public List<Problem> skipped() {
    return skipped;
  }

  /** Returns an entry's own rule for case, or null if it follows the matcher's. */
  @InternalApi
  public @Nullable CaseMode caseMode(int entry) {
    return null;
  }

  /** Returns whether any entry has its own rule for case. */
  @InternalApi
  public boolean hasCaseModes() {
    return false;
  }

  /** Returns the length of {@link #label} without making a string. */
  @InternalApi
  public int labelLength(int entry) {
    return page(entry).labels.length(index(entry));
  }

  /** Stores the lengths of some entries' labels, from index 0. Their cache misses overlap. */
  @InternalApi
  public void labelLengths(int[] entries, int from, int count, int[] lengths) {
    for (int i = 0; i < count; i++) {
      lengths[i] = labelLength(entries[from + i]);
    }
  }

  /** Copies {@link #label} into an array that has room for it. */
  @InternalApi
  public void copyLabel(int entry, char[] target, int offset) {
    page(entry).labels.copy(index(entry), target, offset);
  }

  /** Returns whether two entries have the same label. */
  @InternalApi
  public boolean sameLabel(int entry, int other) {
    return page(entry).labels.same(index(entry), page(other).labels, index(other));
  }

  /** Returns these entries and then another dictionary's. Copies no more than one page of these. */
  @InternalApi
  public PhraseDictionary followedBy(PhraseDictionary more) {
    Builder builder = new Builder();
    builder.fullPages.addAll(Arrays.asList(pages).subList(0, pages.length - 1));
    builder.page = pages[pages.length - 1].toBuilder();
    Arrays.stream(types).forEach(type -> builder.typeIds.put(type, builder.typeIds.size()));

    builder.size = size;
    for (int entry = 0; entry < more.size; entry++) {
      builder.copy(more, entry);
    }
    return builder.build();
  }

  /** Describes a problem with an entry, naming its source, line and phrase. */
  @InternalApi
  public Problem problem(int entry, String reason) {
    return new Problem(source(entry), line(entry), phrase(entry), reason);
  }

  private EntryPage page(int entry) {
    return pages[Objects.checkIndex(entry, size) >>> EntryPage.SHIFT];
  }

  private static int index(int entry) {
    return entry & (EntryPage.CAPACITY - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhraseDictionary dictionary
        && Arrays.equals(types, dictionary.types)
        && Arrays.equals(pages, dictionary.pages);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pages);
  }

  @Override
  public String toString() {
    return "PhraseDictionary(" + size + " entries)";
  }

  /** Collects entries. Bad ones are reported together by {@link #build}. */
  public static final class Builder {
    private final List<EntryPage> fullPages = new ArrayList<>();
    private final Map<String, Integer> typeIds = new LinkedHashMap<>();

    private final Problems problems = new Problems();
    private EntryPage.Builder page = new EntryPage.Builder();
    private String prefix = "";
    private boolean lenient;
    private int size;
    private int calls;

    private Builder() {}

    /** Puts a prefix before the label of each entry added from now on, unless that is empty. */
    public Builder prefix(String prefix) {
      this.prefix = Objects.requireNonNull(prefix, "prefix");
      return this;
    }

    /** Sets whether bad entries are skipped and reported instead of failing the build. */
    public Builder lenient(boolean lenient) {
      this.lenient = lenient;
      return this;
    }

    /** Adds a phrase that is its own label. */
    public Builder add(String phrase) {
      return add(phrase, phrase);
    }

    /** Adds an entry of the {@linkplain #DEFAULT_TYPE default type}. */
    public Builder add(String phrase, String label) {
      return add(phrase, label, DEFAULT_TYPE);
    }

    /** Adds an entry. Problems name it as a line of {@code entries}, one line for each call. */
    public Builder add(String phrase, String label, String type) {
      return add(phrase, label, type, "entries", ++calls);
    }

    /** Adds an entry, with the source and line that problems with it should name. */
    public Builder add(String phrase, String label, String type, String source, int line) {
      String fullLabel = prefix.isEmpty() || label.isEmpty() ? label : prefix + label;
      String violation = Limits.violation(phrase, fullLabel, type);
      if (violation != null) {
        problems.add(new Problem(source, line, phrase.isEmpty() ? label : phrase, violation));
        return this;
      }
      size++;
      page.add(
          phrase, fullLabel, typeIds.computeIfAbsent(type, unused -> typeIds.size()), source, line);
      if (page.size() == EntryPage.CAPACITY) {
        fullPages.add(page.build());
        page = new EntryPage.Builder();
      }
      return this;
    }

    Problems problems() {
      return problems;
    }

    int size() {
      return size;
    }

    /** Adds an entry of another dictionary, with its source and line. */
    @InternalApi
    public Builder copy(PhraseDictionary from, int entry) {
      return add(
          from.phrase(entry),
          from.label(entry),
          from.type(entry),
          from.source(entry),
          from.line(entry));
    }

    /**
     * Returns the entries added so far.
     *
     * @throws DictionaryException if an entry is empty or cannot be indexed, unless lenient
     */
    public PhraseDictionary build() {
      return new PhraseDictionary(this);
    }
  }
}
