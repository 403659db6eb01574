package io.phrasemark.server.stored;

import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.EntryCollector;
import io.phrasemark.internal.entries.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.jspecify.annotations.Nullable;

/**
 * The forms of what is stated about an entity. Stored, it is the label, the name, the parents, a
 * byte that says whether a weight follows, and the attributes. In JSON it is an object.
 */
final class StoredEntity {
  static final Block.Codec<EntityData> CODEC =
      new Block.Codec<>(StoredEntity::read, StoredEntity::write);

  /** An entity as a record or a map, with its containers but without its strings. */
  static final int BYTES_IN_HEAP = 512;

  private static final Set<String> MEMBERS =
      Set.of("label", "name", "parents", "weight", "attributes");

  private StoredEntity() {}

  private static EntityData read(DataInput in) throws IOException {
    String label = in.readString();
    String name = in.readString();
    List<String> parents = History.readTexts(in);
    double weight =
        in.readByte() == 0 ? EntityData.NO_WEIGHT : Double.longBitsToDouble(in.readLong());
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      attributes.put(in.readString(), in.readString());
    }
    return new EntityData(label, name, parents, weight, attributes);
  }

  private static void write(EntityData data, ByteBuffersDataOutput out) {
    try {
      out.writeString(data.label());
      out.writeString(data.name());
      History.writeTexts(out, data.parents());
      out.writeByte((byte) (data.hasWeight() ? 1 : 0));
      if (data.hasWeight()) {
        out.writeLong(Double.doubleToLongBits(data.weight()));
      }
      out.writeVInt(data.attributes().size());
      data.attributes()
          .forEach(
              (name, value) -> {
                out.writeString(name);
                out.writeString(value);
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the members that state something. */
  static Map<String, Object> toJson(EntityData data) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("label", data.label());
    if (!data.name().isEmpty()) {
      json.put("name", data.name());
    }
    if (!data.parents().isEmpty()) {
      json.put("parents", data.parents());
    }
    if (data.hasWeight()) {
      json.put("weight", data.weight());
    }
    if (!data.attributes().isEmpty()) {
      json.put("attributes", data.attributes());
    }
    return json;
  }

  static EntityData fromJson(@Nullable Object item) {
    if (!(item instanceof Map<?, ?> json)
        || !MEMBERS.containsAll(json.keySet())
        || Bodies.text("label", json.get("label")).isEmpty()) {
      throw new IllegalArgumentException(
          "each of entities is an object with a label, and perhaps name, parents, weight and attributes");
    }
    String label = Bodies.text("label", json.get("label"));
    return new EntityData(
        label,
        Bodies.text("name", json.get("name")),
        Bodies.texts("parents", json.get("parents")),
        weight(label, Bodies.text("weight", json.get("weight"))),
        Bodies.textsByName("attributes", json.get("attributes")));
  }

  private static double weight(String label, String text) {
    if (text.isEmpty()) {
      return EntityData.NO_WEIGHT;
    }
    if (!text.matches("-?[0-9]++(\\.[0-9]++)?([eE][-+]?[0-9]++)?")) {
      throw new IllegalArgumentException(
          "the weight of [%s] is not a number: %s"
              .formatted(Problems.excerpt(label), Problems.excerpt(text)));
    }
    return Double.parseDouble(text);
  }

  /** Returns an entity after lines were added. Parents add up, and of all else the later wins. */
  static EntityData merged(EntityData stored, EntityData added) {
    Map<String, String> attributes = new LinkedHashMap<>(stored.attributes());
    attributes.putAll(added.attributes());
    return new EntityData(
        stored.label(),
        added.name().isEmpty() ? stored.name() : added.name(),
        Stream.concat(stored.parents().stream(), added.parents().stream()).distinct().toList(),
        added.hasWeight() ? added.weight() : stored.weight(),
        attributes);
  }

  /**
   * Returns no entries, but a table of these entities.
   *
   * @throws DictionaryException if they break a limit, or their parents make a cycle
   */
  static Entries table(Stream<EntityData> entities, String source, LongConsumer onGrowth) {
    EntryCollector collector = new EntryCollector();
    collector.onGrowth(onGrowth);
    entities.forEach(data -> collector.describe(data, source, 0));
    return collector.entries(collector.problems().report(false));
  }
}
