package io.phrasemark.opensearch;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.opensearch.Version;
import org.opensearch.cluster.ClusterState;
import org.opensearch.cluster.Diff;
import org.opensearch.cluster.NamedDiff;
import org.opensearch.cluster.metadata.Metadata;
import org.opensearch.core.xcontent.XContentBuilder;

/** How OpenSearch keeps a plugin's data in the cluster state. */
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
  public XContentBuilder toXContent(XContentBuilder builder, Params params) throws IOException {
    return writeFields(builder);
  }

  @Override
  public Diff<Metadata.Custom> diff(Metadata.Custom earlier) {
    return changesSince((ServerCustom) earlier);
  }

  @Override
  public Version getMinimalSupportedVersion() {
    return Version.CURRENT.minimumCompatibilityVersion();
  }

  /** What turns earlier data into later. */
  abstract static class Difference implements NamedDiff<Metadata.Custom> {
    abstract ServerCustom applyTo(ServerCustom earlier);

    @Override
    public Metadata.Custom apply(Metadata.Custom earlier) {
      return applyTo((ServerCustom) earlier);
    }
  }
}
