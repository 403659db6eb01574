package io.phrasemark.server.stored;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.EntryCollector;
import io.phrasemark.server.load.StoredVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.jspecify.annotations.Nullable;

/**
 * One version of a stored dictionary. It is immutable.
 *
 * <p>It holds entries and not the lines that they came from, so a phrase can be removed whatever
 * the format was, and no later release reads the lines differently. The stored form is the letters
 * {@code PMSD}, the format's number, the name, id and version, the {@link Layout}, the {@link
 * History} and the {@link Contents}, in Lucene's encodings of numbers and strings.
 */
public final class StoredDictionary implements StoredVersion {
  /** The newest stored form. A dictionary is written in the oldest that can hold it. */
  public static final int FORMAT = 2;

  private static final byte[] MAGIC = "PMSD".getBytes(StandardCharsets.US_ASCII);
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,99}");

  private final String name;
  private final String id;
  private final long version;
  private final Layout layout;
  private final History history;
  private final Contents contents;

  StoredDictionary(
      String name, String id, long version, Layout layout, History history, Contents contents) {
    this.name = name;
    this.id = id;
    this.version = version;
    this.layout = layout;
    this.history = history;
    this.contents = contents;
  }

  /** Returns a name, unless it could be taken for a path, a pattern or a list. */
  public static String checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "bad name [%s] for a stored dictionary; use up to 100 ASCII letters, digits, _ . and -, beginning with a letter or digit"
              .formatted(name.length() > 120 ? name.substring(0, 120) + "..." : name));
    }
    return name;
  }

  /**
   * Reads the stored form, without unpacking the entries. The result shares the array.
   *
   * @throws IllegalArgumentException if it is damaged, or was written in a newer format
   */
  public static StoredDictionary decode(byte[] bytes) {
    if (bytes.length <= MAGIC.length
        || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw new IllegalArgumentException("this is not the stored form of a Phrasemark dictionary");
    }
    ByteArrayDataInput in = new ByteArrayDataInput(bytes);
    in.skipBytes(MAGIC.length);
    try {
      int format = in.readVInt();
      if (format < 1 || format > FORMAT) {
        throw new IllegalArgumentException(
            "the dictionary is stored in format %d, but this Phrasemark reads only up to format %d; upgrade the plugin"
                .formatted(format, FORMAT));
      }
      String name = in.readString();
      String id = in.readString();
      long version = in.readVLong();
      Layout layout = Layout.read(in);
      History history = History.read(format, in);
      return new StoredDictionary(
          name, id, version, layout, history, Contents.read(format, in, bytes));
    } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw new IllegalArgumentException("the stored dictionary is damaged: it ends too early", e);
    }
  }

  /** Returns the stored form. */
  public byte[] encode() {
    return encode(contents).toArrayCopy();
  }

  private ByteBuffersDataOutput encode(Contents written) {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    try {
      out.writeBytes(MAGIC);
      int format = contents.format();
      out.writeVInt(format);
      out.writeString(name);
      out.writeString(id);
      out.writeVLong(version);
      layout.write(out);
      history.write(format, out);
      written.write(format, out);
      return out;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public long version() {
    return version;
  }

  @Override
  public int size() {
    return contents.entries().size();
  }

  /** Returns the bytes that it takes uncompressed, which is what the store's limits count. */
  public long sizeInBytes() {
    return encode(Contents.NONE).size() + contents.bytes();
  }

  @Override
  public Entries entries(LongConsumer onGrowth) {
    return collect(contents.entries().stream(), 0, onGrowth).withEntitiesOf(entities(onGrowth));
  }

  @Override
  public Entries entities(LongConsumer onGrowth) {
    return contents.stated(name, onGrowth);
  }

  @Override
  public Entries exclusions(LongConsumer onGrowth) {
    return collect(
        contents.exclusions().stream().map(phrase -> StoredEntry.sense(phrase, phrase)),
        0,
        onGrowth);
  }

  @Override
  public @Nullable Edit editSince(String otherId) {
    if (!otherId.equals(history.editedId())) {
      return null;
    }
    History.Counts counts = history.counts();
    Entries added =
        collect(
            contents.entries().last(counts.added()).stream(), size() - counts.added(), bytes -> {});
    return new Edit(history.editRemoved(), added, counts.entities() > 0, counts.exclusions() > 0);
  }

  /** An entry's line is its place in {@link #lines}. */
  private Entries collect(Stream<StoredEntry> entries, int linesBefore, LongConsumer onGrowth) {
    EntryCollector collector = new EntryCollector();
    collector.onGrowth(onGrowth);
    entries.forEach(
        entry ->
            collector.add(
                entry.phrase(),
                entry.label(),
                entry.type(),
                entry.caseMode(),
                name,
                linesBefore + collector.size() + 1));
    return collector.entries(collector.problems().report(false));
  }

  /** Returns the entries as tab-separated lines: phrase, label, type and case, as far as needed. */
  public List<String> lines() {
    return contents.entries().stream().map(SavedLines::of).toList();
  }

  /**
   * Returns every phrase whose hits may differ since a version, or null if the dictionary no longer
   * remembers them all. Version 0 stands for the time before it was made.
   */
  public @Nullable List<String> changedSince(long earlierVersion) {
    if (earlierVersion < 0 || earlierVersion > version) {
      throw new IllegalArgumentException(
          "the stored dictionary [%s] has no version %d; it is at version %d"
              .formatted(name, earlierVersion, version));
    }
    return history.phrasesOfLast(version - earlierVersion);
  }

  /**
   * Returns these entries as a version that follows one of another history, as after a restore. Its
   * number has not been used, and it remembers no change, since none leads here from there.
   */
  public StoredDictionary following(StoredDictionary discarded, String nextId) {
    History forgotten = new History(History.Counts.NONE, id, List.of(), List.of());
    return new StoredDictionary(
        name, nextId, Math.max(version, discarded.version) + 1, layout, forgotten, contents);
  }

  /** Describes it for a response, without its entries, and with keys as the host spells them. */
  public Map<String, Object> summary(Spelling spelling) {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("name", name);
    summary.put("version", version);
    summary.put("count", size());
    summary.put(spelling.of("sizeInBytes"), sizeInBytes());
    summary.put("options", spelling.ofKeys(layout.options()));
    return summary;
  }

  Layout layout() {
    return layout;
  }

  History history() {
    return history;
  }

  Contents contents() {
    return contents;
  }
}
