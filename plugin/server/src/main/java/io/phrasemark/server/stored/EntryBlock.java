package io.phrasemark.server.stored;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;

/** A run of entries, compressed on its own so that a small change packs little again. */
final class EntryBlock {
  /** A block is closed once its entries take this much. */
  private static final int FULL_BYTES = 1 << 16;

  private final int size;
  private final int rawBytes;

  /** A slice of the stored form, which the server holds anyway. */
  private final ByteBuffer packed;

  private EntryBlock(int size, int rawBytes, ByteBuffer packed) {
    this.size = size;
    this.rawBytes = rawBytes;
    this.packed = packed;
  }

  static List<EntryBlock> pack(Stream<StoredEntry> entries) {
    List<EntryBlock> blocks = new ArrayList<>();
    Iterator<StoredEntry> rest = entries.iterator();
    while (rest.hasNext()) {
      ByteBuffersDataOutput raw = new ByteBuffersDataOutput();
      int size = 0;
      for (; rest.hasNext() && raw.size() < FULL_BYTES; size++) {
        rest.next().write(raw);
      }
      blocks.add(
          new EntryBlock(size, (int) raw.size(), ByteBuffer.wrap(deflate(raw.toArrayCopy()))));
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
  static EntryBlock read(ByteArrayDataInput in, byte[] bytes) {
    int size = in.readVInt();
    int rawBytes = in.readVInt();
    int packedBytes = in.readVInt();
    ByteBuffer packed = ByteBuffer.wrap(bytes, in.getPosition(), packedBytes);
    in.skipBytes(packedBytes);
    return new EntryBlock(size, rawBytes, packed);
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

  List<StoredEntry> entries() {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed.duplicate());
      byte[] raw = new byte[rawBytes];
      if (inflater.inflate(raw) != rawBytes || !inflater.finished()) {
        throw new DataFormatException("a block has the wrong length");
      }
      DataInput in = new ByteArrayDataInput(raw);
      List<StoredEntry> entries = new ArrayList<>(size);
      while (entries.size() < size) {
        entries.add(StoredEntry.read(in));
      }
      return entries;
    } catch (DataFormatException | IOException e) {
      throw new IllegalArgumentException("the stored dictionary is damaged: " + e.getMessage(), e);
    } finally {
      inflater.end();
    }
  }
}
