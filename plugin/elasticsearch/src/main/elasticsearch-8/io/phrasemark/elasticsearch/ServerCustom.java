package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.elasticsearch.TransportVersion;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.Diff;
import org.elasticsearch.cluster.NamedDiff;
import org.elasticsearch.cluster.metadata.Metadata;
import org.elasticsearch.xcontent.ToXContent;
import org.elasticsearch.xcontent.XContentBuilder;
import org.jspecify.annotations.Nullable;

/** How Elasticsearch 8 keeps a plugin's data in the cluster state. */
abstract class ServerCustom implements Metadata.Custom {
  static final Class<Metadata.Custom> CATEGORY = Metadata.Custom.class;

  /** Returns a state with other data of a type, or with none for null. */
  static ClusterState put(ClusterState state, String type, @Nullable ServerCustom custom) {
    Metadata.Builder metadata = Metadata.builder(state.metadata());
    return ClusterState.builder(state)
        .metadata(custom == null ? metadata.removeCustom(type) : metadata.putCustom(type, custom))
        .build();
  }

  abstract XContentBuilder writeFields(XContentBuilder builder) throws IOException;

  abstract Difference changesSince(ServerCustom earlier);

  @Override
  public Iterator<? extends ToXContent> toXContentChunked(ToXContent.Params params) {
    return List.<ToXContent>of((builder, sameParams) -> writeFields(builder)).iterator();
  }

  @Override
  public Diff<Metadata.Custom> diff(Metadata.Custom earlier) {
    return changesSince((ServerCustom) earlier);
  }

  /** The oldest that there is. */
  @Override
  public TransportVersion getMinimalSupportedVersion() {
    return TransportVersion.fromId(0);
  }

  /** What turns earlier data into later. */
  abstract static class Difference implements NamedDiff<Metadata.Custom> {
    abstract ServerCustom applyTo(ServerCustom earlier);

    @Override
    public Metadata.Custom apply(Metadata.Custom earlier) {
      return applyTo((ServerCustom) earlier);
    }

    /** The oldest that there is. */
    @Override
    public TransportVersion getMinimalSupportedVersion() {
      return TransportVersion.fromId(0);
    }
  }
}
