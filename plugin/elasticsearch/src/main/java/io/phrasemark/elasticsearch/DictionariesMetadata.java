package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.NamedDiff;
import org.elasticsearch.cluster.metadata.Metadata;
import org.elasticsearch.common.io.stream.NamedWriteableRegistry;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.xcontent.NamedXContentRegistry;
import org.elasticsearch.xcontent.ParseField;
import org.elasticsearch.xcontent.XContentBuilder;
import org.elasticsearch.xcontent.XContentParser;
import org.jspecify.annotations.Nullable;

/**
 * The stored dictionaries in the cluster state. Their stored forms stay opaque here, so that a node
 * starts, and keeps them whole, even if it cannot read one.
 */
final class DictionariesMetadata extends ServerCustom {
  static final String TYPE = "phrasemark_dictionaries";

  private final Map<String, byte[]> forms;

  private DictionariesMetadata(Map<String, byte[]> forms) {
    this.forms = Map.copyOf(forms);
  }

  /**
   * Returns a state's stored forms by name. It is the same map for as long as they do not change.
   */
  static Map<String, byte[]> forms(ClusterState state) {
    DictionariesMetadata metadata = ServerMetadata.of(state).custom(TYPE);
    return metadata == null ? Map.of() : metadata.forms;
  }

  /**
   * With the last dictionary goes all trace of the plugin, which nodes without it could not read.
   */
  static ClusterState with(ClusterState state, Map<String, byte[]> forms) {
    return ServerCustom.put(state, TYPE, forms.isEmpty() ? null : new DictionariesMetadata(forms));
  }

  static List<NamedWriteableRegistry.Entry> readers() {
    return List.of(
        new NamedWriteableRegistry.Entry(CATEGORY, TYPE, in -> new DictionariesMetadata(read(in))),
        new NamedWriteableRegistry.Entry(
            NamedDiff.class, TYPE, in -> new Changes(in.readString().lines().toList(), read(in))));
  }

  static NamedXContentRegistry.Entry parser() {
    return new NamedXContentRegistry.Entry(
        CATEGORY, new ParseField(TYPE), DictionariesMetadata::parse);
  }

  private static DictionariesMetadata parse(XContentParser parser) throws IOException {
    Map<String, byte[]> forms = new HashMap<>();
    if (parser.currentToken() == null) {
      parser.nextToken();
    }
    while (parser.nextToken() == XContentParser.Token.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      forms.put(name, parser.binaryValue());
    }
    return new DictionariesMetadata(forms);
  }

  private static Map<String, byte[]> read(StreamInput in) throws IOException {
    Map<String, byte[]> forms = new HashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      forms.put(in.readString(), in.readByteArray());
    }
    return forms;
  }

  private static void write(Map<String, byte[]> forms, StreamOutput out) throws IOException {
    out.writeVInt(forms.size());
    for (Map.Entry<String, byte[]> form : forms.entrySet()) {
      out.writeString(form.getKey());
      out.writeByteArray(form.getValue());
    }
  }

  @Override
  public String getWriteableName() {
    return TYPE;
  }

  /** They are saved to disk and to snapshots, but would only clutter the cluster state API. */
  @Override
  public EnumSet<Metadata.XContentContext> context() {
    return EnumSet.of(Metadata.XContentContext.GATEWAY, Metadata.XContentContext.SNAPSHOT);
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    write(forms, out);
  }

  @Override
  XContentBuilder writeFields(XContentBuilder builder) throws IOException {
    for (Map.Entry<String, byte[]> form : new TreeMap<>(forms).entrySet()) {
      builder.field(form.getKey(), form.getValue());
    }
    return builder;
  }

  @Override
  Changes changesSince(ServerCustom earlier) {
    Map<String, byte[]> before = ((DictionariesMetadata) earlier).forms;
    Map<String, byte[]> changed = new HashMap<>(forms);
    changed.entrySet().removeIf(form -> Arrays.equals(form.getValue(), before.get(form.getKey())));
    return new Changes(
        before.keySet().stream().filter(name -> !forms.containsKey(name)).toList(), changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DictionariesMetadata metadata && changesSince(metadata).isEmpty();
  }

  @Override
  public int hashCode() {
    return forms.keySet().hashCode();
  }

  /** What the master sends to a node that has the state before: only the changed dictionaries. */
  static final class Changes extends ServerCustom.Difference {
    private final List<String> deleted;
    private final Map<String, byte[]> changed;

    private Changes(List<String> deleted, Map<String, byte[]> changed) {
      this.deleted = deleted;
      this.changed = changed;
    }

    private boolean isEmpty() {
      return deleted.isEmpty() && changed.isEmpty();
    }

    @Override
    ServerCustom applyTo(ServerCustom earlier) {
      if (isEmpty()) {
        return earlier;
      }
      Map<String, byte[]> forms = new HashMap<>(((DictionariesMetadata) earlier).forms);
      deleted.forEach(forms::remove);
      forms.putAll(changed);
      return new DictionariesMetadata(forms);
    }

    @Override
    public String getWriteableName() {
      return TYPE;
    }

    @Override
    public void writeTo(StreamOutput out) throws IOException {
      out.writeString(String.join("\n", deleted));
      write(changed, out);
    }
  }
}
