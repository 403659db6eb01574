package io.phrasemark.internal.entries;

import io.phrasemark.dictionary.CaseMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * A run of entries with no object per entry. Pages keep the cost of a character beyond Latin-1
 * local, and spare a large dictionary from ever copying itself to grow. A page refers to no table
 * outside itself, so adding to a dictionary touches only its last page.
 */
final class EntryPage {
  static final int SHIFT = 10;
  static final int CAPACITY = 1 << SHIFT;

  /** The page itself and the small objects around its arrays, roughly. */
  private static final int OVERHEAD_BYTES = 256;

  private static final CaseMode[] CASE_MODES = CaseMode.values();

  /** Apart from the phrases, since a hit reads only its label. */
  final PackedStrings labels;

  /** No part of a page's equality. */
  final Origins origins;

  /** No phrase is empty, so the empty string stands for one that equals its label. */
  private final PackedStrings phrases;

  /** Each entry's type, or a single one if all have the same. */
  private final String[] types;

  /**
   * Each entry's case rule as its ordinal plus 1, or 0. It ends with the last entry that has one.
   */
  private final byte[] caseModes;

  private EntryPage(Builder builder) {
    labels = builder.labels.build();
    phrases = builder.phrases.build();
    types = builder.types.toArray(String[]::new);
    caseModes = Arrays.copyOf(builder.caseModes, builder.caseModesEnd);
    origins = builder.origins.build();
  }

  String phrase(int index) {
    return phrases.length(index) == 0 ? labels.get(index) : phrases.get(index);
  }

  String type(int index) {
    return types[types.length == 1 ? 0 : index];
  }

  @Nullable CaseMode caseMode(int index) {
    int stored = index < caseModes.length ? caseModes[index] : 0;
    return stored == 0 ? null : CASE_MODES[stored - 1];
  }

  /** Leaves out the types' own strings, which pages share. */
  long ramBytesUsed() {
    return OVERHEAD_BYTES
        + labels.ramBytesUsed()
        + phrases.ramBytesUsed()
        + origins.ramBytesUsed()
        + RamUsageEstimator.shallowSizeOf(types)
        + RamUsageEstimator.sizeOf(caseModes);
  }

  Builder toBuilder() {
    Builder builder = new Builder();
    builder.labels = labels.toBuilder();
    builder.phrases = phrases.toBuilder();
    builder.types.addAll(Arrays.asList(types));
    builder.caseModes = caseModes.clone();
    builder.caseModesEnd = caseModes.length;
    builder.origins = origins.toBuilder();
    return builder;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof EntryPage page
        && labels.equals(page.labels)
        && phrases.equals(page.phrases)
        && Arrays.equals(types, page.types)
        && Arrays.equals(caseModes, page.caseModes);
  }

  @Override
  public int hashCode() {
    return 31 * labels.hashCode() + phrases.hashCode();
  }

  static final class Builder {
    private final List<String> types = new ArrayList<>();
    private PackedStrings.Builder labels = new PackedStrings.Builder();
    private PackedStrings.Builder phrases = new PackedStrings.Builder();
    private Origins.Builder origins = new Origins.Builder();
    private byte[] caseModes = {};
    private int caseModesEnd;

    @SuppressWarnings("EnumOrdinal") // never stored beyond this JVM
    void add(
        String phrase,
        String label,
        String type,
        @Nullable CaseMode caseMode,
        String source,
        int line) {
      int index = size();
      assert index < CAPACITY && !phrase.isEmpty();
      origins.add(index, source, line);
      labels.add(label);
      phrases.add(phrase.equals(label) ? "" : phrase);
      if (types.size() != 1 || !types.get(0).equals(type)) {
        while (types.size() < index) {
          types.add(types.get(0));
        }
        types.add(type);
      }
      if (caseMode != null) {
        caseModesEnd = index + 1;
        caseModes = ArrayUtil.grow(caseModes, caseModesEnd);
        caseModes[index] = (byte) (caseMode.ordinal() + 1);
      }
    }

    int size() {
      return labels.size();
    }

    /** Returns the size of the phrases and labels so far. */
    long textBytes() {
      return labels.textBytes() + phrases.textBytes();
    }

    EntryPage build() {
      return new EntryPage(this);
    }
  }
}
