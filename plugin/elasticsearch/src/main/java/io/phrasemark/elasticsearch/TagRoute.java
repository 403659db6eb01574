package io.phrasemark.elasticsearch;

import static org.elasticsearch.rest.RestRequest.Method.POST;

import io.phrasemark.server.stored.RequestMemory;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.client.internal.node.NodeClient;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.rest.BaseRestHandler;
import org.elasticsearch.rest.RestRequest;
import org.elasticsearch.rest.action.RestToXContentListener;
import org.elasticsearch.xcontent.XContentParser;

/** Turns {@code POST _phrasemark/tag} into an action. */
final class TagRoute extends BaseRestHandler {
  /** A body of tiny values becomes a string or a list for every few bytes. */
  private static final int HEAP_PER_BODY_BYTE = 24;

  private final DictionaryService service;

  TagRoute(DictionaryService service) {
    this.service = service;
  }

  @Override
  public String getName() {
    return "phrasemark_tag";
  }

  @Override
  public List<Route> routes() {
    return List.of(new Route(POST, "/_phrasemark/tag"));
  }

  @Override
  protected RestChannelConsumer prepareRequest(RestRequest request, NodeClient client)
      throws IOException {
    Map<String, Object> body;
    try (RequestMemory memory = service.newMemory();
        XContentParser parser = request.contentParser()) {
      memory.accept((long) HEAP_PER_BODY_BYTE * request.content().length());
      body = new HashMap<>(parser.map());
    }
    Object index = body.remove("index");
    if (index != null && !(index instanceof String name && name.matches("[^*,]+"))) {
      throw new IllegalArgumentException("index takes the name of one index, alias or data stream");
    }
    Map<String, Object> content = new HashMap<>();
    content.put(TextTagger.BODY, body);
    content.put("index", Objects.toString(index, ""));
    content.put("timeout", request.paramAsTime("timeout", TimeValue.timeValueSeconds(30)).millis());
    return channel -> {
      ActionListener<MapResponse> listener = new RestToXContentListener<MapResponse>(channel);
      if (index == null) {
        client.execute(Actions.TAG, new MapRequest(content), listener);
      } else {
        client.execute(Actions.TAG_IN_INDEX, new MapRequest.OfIndex(content), listener);
      }
    };
  }
}
