package io.phrasemark.elasticsearch;

import static org.elasticsearch.rest.RestRequest.Method.DELETE;
import static org.elasticsearch.rest.RestRequest.Method.GET;
import static org.elasticsearch.rest.RestRequest.Method.POST;
import static org.elasticsearch.rest.RestRequest.Method.PUT;

import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.Lookup;
import io.phrasemark.server.stored.RequestMemory;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionType;
import org.elasticsearch.client.internal.node.NodeClient;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.rest.BaseRestHandler;
import org.elasticsearch.rest.RestRequest;
import org.elasticsearch.rest.action.RestToXContentListener;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.XContentParser.Token;
import org.jspecify.annotations.Nullable;

/** Turns the HTTP requests below {@code _phrasemark} into actions. */
final class Routes extends BaseRestHandler {
  private static final String DICTIONARIES = "/_phrasemark/dictionaries";
  private static final String NAMED = DICTIONARIES + "/{name}";
  private static final TimeValue NODE_TIMEOUT = TimeValue.timeValueSeconds(60);

  /** Bounds the arrays that are options, and the number of options. */
  private static final int MAX_OPTION_VALUES = 1000;

  /** Quotes, escapes and columns that are passed over make a body larger than what it stores. */
  private static final int BODY_PER_STORED_BYTE = 2;

  /** A body may be one string, which the parser holds three times at two bytes a character. */
  private static final int HEAP_PER_BODY_BYTE = 6;

  /** Lines are joined into texts of this length, which take far less than a string for each. */
  private static final int CHUNK_CHARS = 1 << 15;

  /** An array of entities, an entity, and its parents or attributes. */
  private static final int MAX_DEPTH = 3;

  private static final List<String> STRUCTURED =
      ChangeRequest.STRUCTURED.stream().map(Spelling.SNAKE_CASE::of).toList();
  private static final List<String> LISTS =
      ChangeRequest.LISTS.stream().map(Spelling.SNAKE_CASE::of).toList();

  private final DictionaryService service;
  private final boolean urgent;

  /** Makes the handler of the routes that are wanted just when memory is short, or of the rest. */
  Routes(DictionaryService service, boolean urgent) {
    this.service = service;
    this.urgent = urgent;
  }

  @Override
  public String getName() {
    return urgent ? "phrasemark_urgent" : "phrasemark";
  }

  @Override
  public boolean canTripCircuitBreaker() {
    return !urgent;
  }

  @Override
  public List<Route> routes() {
    return urgent
        ? List.of(new Route(DELETE, NAMED), new Route(GET, "/_phrasemark/stats"))
        : List.of(
            new Route(GET, DICTIONARIES),
            new Route(GET, NAMED),
            new Route(GET, NAMED + "/retag"),
            new Route(PUT, NAMED),
            new Route(POST, NAMED),
            new Route(POST, "/_phrasemark/reload"));
  }

  @Override
  protected RestChannelConsumer prepareRequest(RestRequest request, NodeClient client)
      throws IOException {
    Map<String, Object> content = new HashMap<>();
    long timeout = request.paramAsTime("timeout", NODE_TIMEOUT).millis();
    if (timeout <= 0) {
      throw new IllegalArgumentException("timeout must be at least 1ms, such as 60s");
    }
    content.put("timeout", timeout);
    String name = request.param("name");
    ActionType<MapResponse> action = request.method() == GET ? Actions.READ : Actions.WRITE;
    if (name == null) {
      action =
          request.method() == POST
              ? Actions.RELOAD
              : request.path().contains("/stats") ? Actions.STATS : Actions.READ;
    } else {
      content.put("name", StoredDictionary.checkName(name));
      if (request.method() != GET) {
        addChange(request, content);
      } else if (request
          .path()
          .replaceFirst("/+$", "")
          .endsWith("/dictionaries/" + name + "/retag")) {
        content.put("operation", "retag");
        RetagRequest.PARAMETERS.forEach(
            parameter -> content.put(parameter, request.param(parameter, "")));
      } else if (!new Lookup(request::param).isWhole()) {
        content.put("operation", "lookup");
        Lookup.PARAMETERS.stream()
            .filter(request::hasParam)
            .forEach(parameter -> content.put("lookup." + parameter, request.param(parameter)));
      }
    }
    ActionType<MapResponse> chosen = action;
    long relayed =
        name == null || content.containsKey("operation") ? 0 : service.bytesToRelay(name);
    return channel -> {
      RequestMemory memory = service.newMemory();
      ActionListener<MapResponse> listener =
          ActionListener.runAfter(new RestToXContentListener<MapResponse>(channel), memory::close);
      try {
        memory.accept(relayed);
        client.execute(chosen, new MapRequest(content), listener);
      } catch (RuntimeException e) {
        listener.onFailure(e);
      }
    };
  }

  private void addChange(RestRequest request, Map<String, Object> content) throws IOException {
    content.put("operation", request.method().name());
    content.put("id", UUID.randomUUID().toString());
    String version = request.param("version");
    if (request.method() == DELETE) {
      content.put(
          "version", version == null ? "" : Long.toString(ChangeRequest.parseVersion(version)));
      return;
    }
    Map<String, Object> body = body(request);
    if (version != null && body.put("version", version) != null) {
      throw new IllegalArgumentException("give version either in the URL or in the body");
    }
    content.put("body", body);
  }

  /** Reads the body as it comes, so that one of millions of tiny values is refused in time. */
  private Map<String, Object> body(RestRequest request) throws IOException {
    SizeLimit limit = service.limit(DictionaryService.MAX_SIZE);
    if (request.content().length() / BODY_PER_STORED_BYTE > limit.maxBytes()) {
      throw limit.exceeded();
    }
    Map<String, Object> body = new HashMap<>();
    try (RequestMemory memory = service.newMemory();
        XContentParser parser = request.contentParser()) {
      memory.accept((long) HEAP_PER_BODY_BYTE * request.content().length());
      if (parser.nextToken() != Token.START_OBJECT) {
        throw new IllegalArgumentException("the body must be an object");
      }
      while (parser.nextToken() == Token.FIELD_NAME && body.size() < MAX_OPTION_VALUES) {
        String key = parser.currentName();
        Token token = parser.nextToken();
        if (STRUCTURED.contains(key)) {
          body.put(key, structure(key, parser, memory, 0));
        } else if (token != Token.VALUE_NULL) {
          body.put(
              key, token == Token.START_ARRAY ? array(key, parser, memory) : text(key, parser));
        }
      }
      if (parser.currentToken() == Token.END_OBJECT && parser.nextToken() != null) {
        throw new IllegalArgumentException("the body must be one object, with nothing after it");
      }
    }
    return body;
  }

  private static List<String> array(String key, XContentParser parser, RequestMemory memory)
      throws IOException {
    List<String> items = new ArrayList<>();
    if (key.equals("entries") || key.equals("add")) {
      StringJoiner chunk = new StringJoiner("\n");
      while (parser.nextToken() != Token.END_ARRAY) {
        if (chunk.length() > CHUNK_CHARS) {
          items.add(chunk.toString());
          chunk = new StringJoiner("\n");
        }
        chunk.add(text(key, parser));
      }
      items.add(chunk.toString());
      return items;
    }
    while (parser.nextToken() != Token.END_ARRAY) {
      memory.accept(ChangeRequest.BYTES_PER_TEXT);
      items.add(text(key, parser));
      if (LISTS.contains(key) && items.size() > SizeLimit.MAX_ENTRIES) {
        throw SizeLimit.tooManyEntries();
      }
      if (!LISTS.contains(key) && items.size() > MAX_OPTION_VALUES) {
        throw new IllegalArgumentException(key + " is unknown, or takes fewer values");
      }
    }
    return items;
  }

  private static @Nullable Object structure(
      String key, XContentParser parser, RequestMemory memory, int depth) throws IOException {
    memory.accept(2L * ChangeRequest.BYTES_PER_TEXT);
    Token token = parser.currentToken();
    if (token == Token.START_OBJECT && depth < MAX_DEPTH) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      while (parser.nextToken() == Token.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, structure(key, parser, memory, depth + 1));
      }
      return members;
    }
    if (token == Token.START_ARRAY && depth < MAX_DEPTH) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != Token.END_ARRAY) {
        items.add(structure(key, parser, memory, depth + 1));
      }
      return items;
    }
    return token == Token.VALUE_NULL ? null : text("the inmost part of " + key, parser);
  }

  private static String text(String key, XContentParser parser) throws IOException {
    if (parser.currentToken() == null || !parser.currentToken().isValue()) {
      throw new IllegalArgumentException(key + " takes text, not objects, nulls or nested arrays");
    }
    return parser.text();
  }
}
