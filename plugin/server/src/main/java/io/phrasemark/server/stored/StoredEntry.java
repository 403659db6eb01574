package io.phrasemark.server.stored;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.jspecify.annotations.Nullable;

/**
 * One entry, and its stored form: flags, the phrase, and what else is not the default. It is
 * comparable so that a hash set stays quick when many have the same hash code.
 */
record StoredEntry(String phrase, String label, String type, @Nullable CaseMode caseMode)
    implements Comparable<StoredEntry> {
  /** The two lowest flags are 0 for no case mode, or else one more than its place here. */
  static final List<CaseMode> CASE_MODES = List.of(CaseMode.ANY, CaseMode.EXACT, CaseMode.SMART);

  static final Block.Codec<StoredEntry> CODEC =
      new Block.Codec<>(StoredEntry::read, StoredEntry::write);

  private static final int CASE_BITS = 3;
  private static final int HAS_LABEL = 4;
  private static final int HAS_TYPE = 8;

  static StoredEntry of(PhraseDictionary entries, int entry) {
    return new StoredEntry(
        entries.phrase(entry), entries.label(entry), entries.type(entry), entries.caseMode(entry));
  }

  static Stream<StoredEntry> all(PhraseDictionary entries) {
    return IntStream.range(0, entries.size()).mapToObj(entry -> of(entries, entry));
  }

  /** Returns what stands for all entries with a phrase and a label. */
  static StoredEntry sense(String phrase, String label) {
    return new StoredEntry(phrase, label, PhraseDictionary.DEFAULT_TYPE, null);
  }

  StoredEntry sense() {
    return sense(phrase, label);
  }

  static StoredEntry read(DataInput in) throws IOException {
    int flags = in.readByte();
    String phrase = in.readString();
    String label = (flags & HAS_LABEL) == 0 ? phrase : in.readString();
    String type = (flags & HAS_TYPE) == 0 ? PhraseDictionary.DEFAULT_TYPE : in.readString();
    return new StoredEntry(
        phrase,
        label,
        type,
        (flags & CASE_BITS) == 0 ? null : CASE_MODES.get((flags & CASE_BITS) - 1));
  }

  void write(ByteBuffersDataOutput out) {
    int flags = caseMode == null ? 0 : CASE_MODES.indexOf(caseMode) + 1;
    out.writeByte((byte) (flags | (hasLabel() ? HAS_LABEL : 0) | (hasType() ? HAS_TYPE : 0)));
    out.writeString(phrase);
    if (hasLabel()) {
      out.writeString(label);
    }
    if (hasType()) {
      out.writeString(type);
    }
  }

  @Override
  public int compareTo(StoredEntry other) {
    return SavedLines.of(this).compareTo(SavedLines.of(other));
  }

  boolean hasLabel() {
    return !label.equals(phrase);
  }

  boolean hasType() {
    return !type.equals(PhraseDictionary.DEFAULT_TYPE);
  }
}
