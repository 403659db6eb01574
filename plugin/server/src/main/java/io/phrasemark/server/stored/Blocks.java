package io.phrasemark.server.stored;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.jspecify.annotations.Nullable;

/** An immutable list of records in packed blocks, which its edited versions share. */
record Blocks<T>(Block.Codec<T> codec, List<Block<T>> blocks) {
  static <T> Blocks<T> of(Block.Codec<T> codec, Stream<T> records) {
    return new Blocks<>(codec, Block.pack(codec, records));
  }

  static <T> Blocks<T> read(Block.Codec<T> codec, ByteArrayDataInput in, byte[] bytes) {
    List<Block<T>> blocks = new ArrayList<>();
    for (int left = in.readVInt(); left > 0; left--) {
      blocks.add(Block.read(codec, in, bytes));
    }
    return new Blocks<>(codec, blocks);
  }

  void write(ByteBuffersDataOutput out) throws IOException {
    out.writeVInt(blocks.size());
    for (Block<T> block : blocks) {
      block.write(out);
    }
  }

  int size() {
    return blocks.stream().mapToInt(Block::size).sum();
  }

  long rawBytes() {
    return blocks.stream().mapToLong(Block::rawBytes).sum();
  }

  long packedBytes() {
    return blocks.stream().mapToLong(Block::packedBytes).sum();
  }

  /** Unpacks one block at a time. */
  Stream<T> stream() {
    return blocks.stream().flatMap(block -> block.records().stream());
  }

  /** Returns the last records, and unpacks only their blocks. */
  List<T> last(int count) {
    int first = blocks.size();
    int held = 0;
    while (held < count) {
      held += blocks.get(--first).size();
    }
    return new Blocks<>(codec, blocks.subList(first, blocks.size()))
        .stream().skip(held - count).toList();
  }

  /** Returns these records as a function changes them. It drops one by returning null. */
  Blocks<T> edited(Function<T, @Nullable T> change) {
    List<Block<T>> next = new ArrayList<>();
    for (Block<T> block : blocks) {
      List<T> before = block.records();
      List<T> after = new ArrayList<>();
      before.forEach(record -> Optional.ofNullable(change.apply(record)).ifPresent(after::add));
      next.addAll(after.equals(before) ? List.of(block) : Block.pack(codec, after.stream()));
    }
    return new Blocks<>(codec, next);
  }

  Blocks<T> followedBy(Collection<T> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Block<T>> next = new ArrayList<>(blocks);
    List<T> last = next.isEmpty() ? List.of() : next.remove(next.size() - 1).records();
    next.addAll(Block.pack(codec, Stream.concat(last.stream(), more.stream())));
    return new Blocks<>(codec, next);
  }
}
