package io.phrasemark.server.stored;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;

/** What a stored dictionary holds. Format 1 has room for the entries alone. */
record Contents(
    Blocks<StoredEntry> entries, Blocks<EntityData> entities, Blocks<String> exclusions) {
  private static final Block.Codec<String> PHRASES =
      new Block.Codec<>(DataInput::readString, (phrase, out) -> out.writeString(phrase));

  static final Contents NONE = of(Entries.NONE, Stream.empty(), List.of());

  /** An entity counts for this much more, so that the request with its backup fits the limit. */
  private static final int BYTES_PER_ENTITY = 32;

  static Contents of(Entries entries, Stream<EntityData> entities, Collection<String> exclusions) {
    return new Contents(
        Blocks.of(StoredEntry.CODEC, StoredEntry.all(PhraseDictionary.of(entries))),
        Blocks.of(StoredEntity.CODEC, entities),
        Blocks.of(PHRASES, exclusions.stream()));
  }

  static Contents read(int format, ByteArrayDataInput in, byte[] bytes) {
    Blocks<StoredEntry> entries = Blocks.read(StoredEntry.CODEC, in, bytes);
    return format == 1
        ? new Contents(entries, NONE.entities, NONE.exclusions)
        : new Contents(
            entries, Blocks.read(StoredEntity.CODEC, in, bytes), Blocks.read(PHRASES, in, bytes));
  }

  void write(int format, ByteBuffersDataOutput out) throws IOException {
    entries.write(out);
    if (format > 1) {
      entities.write(out);
      exclusions.write(out);
    }
  }

  /** Returns the oldest format that can hold it. */
  int format() {
    return entities.size() + exclusions.size() == 0 ? 1 : 2;
  }

  /** Returns the uncompressed size, as the store's limits count it. */
  long bytes() {
    return entries.rawBytes()
        + entities.rawBytes()
        + (long) BYTES_PER_ENTITY * entities.size()
        + exclusions.rawBytes();
  }

  long packedBytes() {
    return entries.packedBytes() + entities.packedBytes() + exclusions.packedBytes();
  }

  /** Returns no entries, but all that is stated about entities. */
  Entries stated(String source, LongConsumer onGrowth) {
    return StoredEntity.table(entities.stream(), source, onGrowth);
  }
}
