package io.phrasemark.server.stored;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;

/** A run of records, compressed on its own so that a small change packs little again. */
final class Block<T> {
  /** The stored form of one kind of record. */
  record Codec<T>(Decoder<T> decoder, BiConsumer<T, ByteBuffersDataOutput> encoder) {}

  interface Decoder<T> {
    T read(DataInput in) throws IOException;
  }

  /** A block is closed once its records take this much. */
  private static final int FULL_BYTES = 1 << 16;

  private final Codec<T> codec;
  private final int size;
  private final int rawBytes;

  /** A slice of the stored form, which the server holds anyway. */
  private final ByteBuffer packed;

  private Block(Codec<T> codec, int size, int rawBytes, ByteBuffer packed) {
    this.codec = codec;
    this.size = size;
    this.rawBytes = rawBytes;
    this.packed = packed;
  }

  static <T> List<Block<T>> pack(Codec<T> codec, Stream<T> records) {
    List<Block<T>> blocks = new ArrayList<>();
    Iterator<T> rest = records.iterator();
    while (rest.hasNext()) {
      ByteBuffersDataOutput raw = new ByteBuffersDataOutput();
      int size = 0;
      for (; rest.hasNext() && raw.size() < FULL_BYTES; size++) {
        codec.encoder.accept(rest.next(), raw);
      }
      blocks.add(
          new Block<>(codec, size, (int) raw.size(), ByteBuffer.wrap(deflate(raw.toArrayCopy()))));
    }
    return blocks;
  }

  private static byte[] deflate(byte[] raw) {
    Deflater deflater = new Deflater();
    try {
      deflater.setInput(raw);
      deflater.finish();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 13];
      while (!deflater.finished()) {
        packed.write(buffer, 0, deflater.deflate(buffer));
      }
      return packed.toByteArray();
    } finally {
      deflater.end();
    }
  }

  /** Reads a block from an input over these bytes, which it goes on to share. */
  static <T> Block<T> read(Codec<T> codec, ByteArrayDataInput in, byte[] bytes) {
    int size = in.readVInt();
    int rawBytes = in.readVInt();
    int packedBytes = in.readVInt();
    ByteBuffer packed = ByteBuffer.wrap(bytes, in.getPosition(), packedBytes);
    in.skipBytes(packedBytes);
    return new Block<>(codec, size, rawBytes, packed);
  }

  void write(ByteBuffersDataOutput out) throws IOException {
    out.writeVInt(size);
    out.writeVInt(rawBytes);
    out.writeVInt(packed.remaining());
    out.writeBytes(packed.duplicate());
  }

  int size() {
    return size;
  }

  int packedBytes() {
    return packed.remaining();
  }

  int rawBytes() {
    return rawBytes;
  }

  List<T> records() {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed.duplicate());
      byte[] raw = new byte[rawBytes];
      if (inflater.inflate(raw) != rawBytes || !inflater.finished()) {
        throw new DataFormatException("a block has the wrong length");
      }
      DataInput in = new ByteArrayDataInput(raw);
      List<T> records = new ArrayList<>(size);
      while (records.size() < size) {
        records.add(codec.decoder.read(in));
      }
      return records;
    } catch (DataFormatException | IOException e) {
      throw new IllegalArgumentException("the stored dictionary is damaged: " + e.getMessage(), e);
    } finally {
      inflater.end();
    }
  }
}
