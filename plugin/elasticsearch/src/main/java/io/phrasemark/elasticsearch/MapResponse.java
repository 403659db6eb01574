package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.util.Map;
import org.elasticsearch.action.ActionResponse;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.xcontent.ToXContentObject;
import org.elasticsearch.xcontent.XContentBuilder;

/** A response whose content is plain data. */
final class MapResponse extends ActionResponse implements ToXContentObject {
  private final Map<String, Object> content;

  MapResponse(Map<String, Object> content) {
    this.content = content;
  }

  MapResponse(StreamInput in) throws IOException {
    this(read(in));
  }

  @SuppressWarnings("unchecked") // The servers write a map's keys as strings.
  static Map<String, Object> read(StreamInput in) throws IOException {
    return (Map<String, Object>) in.readGenericValue();
  }

  Map<String, Object> content() {
    return content;
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeGenericValue(content);
  }

  @Override
  public XContentBuilder toXContent(XContentBuilder builder, Params params) throws IOException {
    return builder.map(content);
  }
}
