package io.phrasemark.cli.remote;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.DictionaryChange;
import io.phrasemark.server.stored.Lookup;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;

/** The routes of stored dictionaries on a loopback port, over the code that the servers run. */
public final class FakeServer implements AutoCloseable {
  public final Map<String, StoredDictionary> stored = new ConcurrentHashMap<>();
  final List<String> authorizations = new CopyOnWriteArrayList<>();

  /** If not 0, every request gets this status, with its credentials as the reason. */
  volatile int fixedStatus;

  private final HttpServer http;
  private final boolean solr;

  public FakeServer(boolean solr) throws IOException {
    this(solr, HttpServer.create());
  }

  private FakeServer(boolean solr, HttpServer http) throws IOException {
    this.solr = solr;
    this.http = http;
    http.bind(new InetSocketAddress("127.0.0.1", 0), 0);
    http.createContext("/", this::serve);
    http.start();
  }

  static FakeServer secure(SSLContext context) throws IOException {
    HttpsServer https = HttpsServer.create();
    https.setHttpsConfigurator(new HttpsConfigurator(context));
    return new FakeServer(false, https);
  }

  public String url() {
    return (http instanceof HttpsServer ? "https" : "http")
        + "://127.0.0.1:"
        + http.getAddress().getPort()
        + (solr ? "/news" : "/");
  }

  private void serve(HttpExchange exchange) throws IOException {
    String authorization = String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"));
    authorizations.add(authorization);
    byte[] body = exchange.getRequestBody().readAllBytes();
    String root = solr ? "/news/schema/analysis/phrasemark" : "/_phrasemark/dictionaries";
    String path = exchange.getRequestURI().getPath();
    int status = fixedStatus != 0 ? fixedStatus : path.startsWith(root) ? 200 : 404;
    Map<String, Object> answer = error(authorization);
    try {
      if (status == 200) {
        answer =
            path.equals(root)
                ? Map.of("dictionaries", List.of())
                : answer(path.substring(root.length() + 1), body);
      }
    } catch (RefusedChangeException e) {
      status = e.reason().status();
      answer = error(e.getMessage());
    }
    byte[] bytes = Json.write(answer).getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().add("Location", url() + "elsewhere");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  private Map<String, Object> error(String reason) {
    return Map.of("error", Map.of(solr ? "msg" : "reason", reason));
  }

  private Map<String, Object> answer(String name, byte[] body) throws IOException {
    if (body.length > 0) {
      return apply(name, ChangeRequest.replace(name, Json.read(body), spelling()));
    }
    if (!stored.containsKey(name)) {
      throw RefusedChangeException.missing(name);
    }
    return show(name);
  }

  public Map<String, Object> show(String name) {
    return new Lookup(parameter -> null).in(stored.get(name), bytes -> {});
  }

  public void post(String name, Map<String, ?> body) {
    apply(name, ChangeRequest.edit(name, body, spelling()));
  }

  private Map<String, Object> apply(String name, ChangeRequest request) {
    DictionaryChange change =
        request.applyTo(
            stored.get(name),
            UUID.randomUUID().toString(),
            new SizeLimit(10_000, "limit"),
            bytes -> {});
    stored.put(name, change.dictionary());
    return change.response(spelling());
  }

  private Spelling spelling() {
    return solr ? Spelling.CAMEL_CASE : Spelling.SNAKE_CASE;
  }

  @Override
  public void close() {
    http.stop(0);
  }
}
