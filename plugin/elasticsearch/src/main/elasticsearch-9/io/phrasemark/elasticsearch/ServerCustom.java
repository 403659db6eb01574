package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.elasticsearch.TransportVersion;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.Diff;
import org.elasticsearch.cluster.NamedDiff;
import org.elasticsearch.cluster.metadata.Metadata;
import org.elasticsearch.cluster.metadata.ProjectId;
import org.elasticsearch.xcontent.ToXContent;
import org.elasticsearch.xcontent.XContentBuilder;
import org.jspecify.annotations.Nullable;

/** How Elasticsearch 9 keeps a plugin's data in the cluster state. */
abstract class ServerCustom implements Metadata.ProjectCustom {
  static final Class<Metadata.ProjectCustom> CATEGORY = Metadata.ProjectCustom.class;

  /** Returns a state with other data of a type, or with none for null. */
  static ClusterState put(ClusterState state, String type, @Nullable ServerCustom custom) {
    return state.copyAndUpdateProject(
        ProjectId.DEFAULT,
        project -> {
          if (custom == null) {
            project.removeCustom(type);
          } else {
            project.putCustom(type, custom);
          }
        });
  }

  abstract XContentBuilder writeFields(XContentBuilder builder) throws IOException;

  abstract Difference changesSince(ServerCustom earlier);

  @Override
  public Iterator<? extends ToXContent> toXContentChunked(ToXContent.Params params) {
    return List.<ToXContent>of((builder, sameParams) -> writeFields(builder)).iterator();
  }

  @Override
  public Diff<Metadata.ProjectCustom> diff(Metadata.ProjectCustom earlier) {
    return changesSince((ServerCustom) earlier);
  }

  /** The oldest that there is. */
  @Override
  public TransportVersion getMinimalSupportedVersion() {
    return TransportVersion.fromId(0);
  }

  /** What turns earlier data into later. */
  abstract static class Difference implements NamedDiff<Metadata.ProjectCustom> {
    abstract ServerCustom applyTo(ServerCustom earlier);

    @Override
    public Metadata.ProjectCustom apply(Metadata.ProjectCustom earlier) {
      return applyTo((ServerCustom) earlier);
    }

    /** The oldest that there is. */
    @Override
    public TransportVersion getMinimalSupportedVersion() {
      return TransportVersion.fromId(0);
    }
  }
}
