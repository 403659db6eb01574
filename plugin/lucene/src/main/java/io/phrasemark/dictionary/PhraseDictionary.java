package io.phrasemark.dictionary;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.EntryCollector;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of entries, each a phrase with a label and a type. Build one in code, or read
 * one from files with a {@link DictionaryLoader}.
 *
 * <pre>{@code
 * PhraseDictionary dictionary =
 *     PhraseDictionary.builder()
 *         .add("green tea")
 *         .add("big apple", "NYC", "CITY")
 *         .add("WHO", "World Health Organization", "ORG", CaseMode.EXACT)
 *         .build();
 * }</pre>
 *
 * <p>Entries are numbered from 0 in the order they were added, which is the dictionary order;
 * duplicates are kept. Two dictionaries are equal if they hold the same entries in the same order
 * and say the same of their {@linkplain Entity entities}, wherever those came from.
 */
public final class PhraseDictionary implements Accountable {
  /** The type of an entry that names none. */
  public static final String DEFAULT_TYPE = Entries.DEFAULT_TYPE;

  private final Entries entries;

  private PhraseDictionary(Entries entries) {
    this.entries = entries;
  }

  /** Returns the public view of some entries. */
  @InternalApi
  public static PhraseDictionary of(Entries entries) {
    return entries.facade(PhraseDictionary.class, () -> new PhraseDictionary(entries));
  }

  /** Returns the storage. */
  @InternalApi
  public Entries entries() {
    return entries;
  }

  /** Returns a builder with no entries. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of entries. */
  public int size() {
    return entries.size();
  }

  /** Returns an entry's phrase as it was written. */
  public String phrase(int entry) {
    return entries.phrase(entry);
  }

  /** Returns an entry's label, prefix included. The empty label deletes, and tags nothing. */
  public String label(int entry) {
    return entries.label(entry);
  }

  /** Returns an entry's type. */
  public String type(int entry) {
    return entries.type(entry);
  }

  /** Returns the entity with a label, or null if that has no entry or data and is no parent. */
  public @Nullable Entity entity(String label) {
    Entities entities = entries.entities();
    if (!entities.hasLabel(label)) {
      return null;
    }
    EntityData data = entities.data(label);
    return new Entity(
        label,
        entities.name(label),
        entities.types(label),
        data.parents(),
        entities.broader(label),
        data.hasWeight() ? data.weight() : 0,
        data.attributes());
  }

  /** Returns the name of the file an entry came from. */
  public String source(int entry) {
    return entries.source(entry);
  }

  /** Returns the line an entry came from, counted from 1. */
  public int line(int entry) {
    return entries.line(entry);
  }

  /** Returns what lenient building left out; of very many entries, the first thousand. */
  public List<Problem> skipped() {
    return entries.skipped();
  }

  /** Returns an entry's own rule for case, or null if it follows the matcher's. */
  public @Nullable CaseMode caseMode(int entry) {
    return entries.caseMode(entry);
  }

  /** Returns the memory that the entries take. That of an automaton built from them is extra. */
  @Override
  public long ramBytesUsed() {
    return entries.ramBytesUsed();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhraseDictionary dictionary && entries.equals(dictionary.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return "PhraseDictionary(" + size() + " entries)";
  }

  /** Collects entries. Bad ones are reported together by {@link #build}. */
  public static final class Builder {
    private final EntryCollector entries = new EntryCollector();
    private boolean lenient;
    private int calls;

    private Builder() {}

    /** Puts a prefix before each label and parent added from now on, unless that is empty. */
    public Builder prefix(String prefix) {
      entries.prefix(Objects.requireNonNull(prefix, "prefix"));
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

    /** Adds an entry with its own rule for case, which holds whatever the matcher's rule is. */
    public Builder add(String phrase, String label, String type, CaseMode caseMode) {
      entries.add(
          phrase, label, type, Objects.requireNonNull(caseMode, "caseMode"), "entries", ++calls);
      return this;
    }

    /** Adds an entry, with the source and line that problems with it should name. */
    public Builder add(String phrase, String label, String type, String source, int line) {
      entries.add(phrase, label, type, null, source, line);
      return this;
    }

    /** Gives an entity a name to show. Of several, the first is kept, with a warning in the log. */
    public Builder name(String label, String name) {
      return describe(new EntityData(label, name, List.of(), EntityData.NO_WEIGHT, Map.of()));
    }

    /** Adds a broader entity, which needs no entries of its own. */
    public Builder parent(String label, String parent) {
      return describe(new EntityData(label, "", List.of(parent), EntityData.NO_WEIGHT, Map.of()));
    }

    /** Gives an entity a weight, by which it wins over namesakes. Of several, the first is kept. */
    public Builder weight(String label, double weight) {
      if (Double.isNaN(weight)) {
        throw new IllegalArgumentException("the weight of " + label + " is not a number");
      }
      return describe(new EntityData(label, "", List.of(), weight, Map.of()));
    }

    /** Gives an entity an attribute. Of several values for one name, the first is kept. */
    public Builder attribute(String label, String name, String value) {
      return describe(
          new EntityData(label, "", List.of(), EntityData.NO_WEIGHT, Map.of(name, value)));
    }

    private Builder describe(EntityData data) {
      entries.describe(data, "entries", ++calls);
      return this;
    }

    /**
     * Returns the entries added so far.
     *
     * @throws DictionaryException if an entry is empty or cannot be indexed, unless lenient; or if
     *     parents make a cycle or give an entity more than 1,000 ancestors
     */
    public PhraseDictionary build() {
      return of(entries.entries(entries.problems().report(lenient)));
    }
  }
}
