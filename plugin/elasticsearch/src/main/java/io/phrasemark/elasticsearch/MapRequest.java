package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.elasticsearch.action.ActionRequestValidationException;
import org.elasticsearch.action.IndicesRequest;
import org.elasticsearch.action.support.IndicesOptions;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.jspecify.annotations.Nullable;

/** A request whose content is plain data. */
class MapRequest extends ServerActions.MasterRequest<MapRequest> {
  private final Map<String, Object> content;

  MapRequest(Map<String, Object> content) {
    this.content = content;
  }

  MapRequest(StreamInput in) throws IOException {
    super(in);
    content = MapResponse.read(in);
  }

  Map<String, Object> content() {
    return content;
  }

  /** Returns a value as text, or the empty string if there is none. */
  String text(String key) {
    return Objects.toString(content.get(key), "");
  }

  /** Returns how long to wait for each node. */
  Duration nodeTimeout() {
    return Duration.ofMillis(Long.parseLong(text("timeout")));
  }

  @Override
  public @Nullable ActionRequestValidationException validate() {
    return null;
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    super.writeTo(out);
    out.writeGenericValue(content);
  }

  /** A request that the security layer grants by the one index that it names. */
  static final class OfIndex extends MapRequest implements IndicesRequest {
    OfIndex(Map<String, Object> content) {
      super(content);
    }

    @Override
    public String[] indices() {
      return new String[] {text("index")};
    }

    @Override
    public IndicesOptions indicesOptions() {
      return IndicesOptions.strictSingleIndexNoExpandForbidClosed();
    }
  }
}
