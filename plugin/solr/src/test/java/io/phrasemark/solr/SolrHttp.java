package io.phrasemark.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** Requests to one Solr node. A parameter is written {@code name=value}, not encoded. */
final class SolrHttp {
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();
  private static final String FORM = "application/x-www-form-urlencoded; charset=UTF-8";

  record Reply(int status, String body) {
    JsonNode ok() throws IOException {
      assertEquals(body, 200, status);
      return json(body);
    }

    void assertRefused(String... partsOfMessage) throws IOException {
      assertEquals(body, 400, status);
      assertErrorSays(partsOfMessage);
    }

    void assertErrorSays(String... parts) throws IOException {
      // Solr 10 nests the message of another node.
      String message = String.join("\n", json(body).path("error").findValuesAsText("msg"));
      for (String part : parts) {
        assertTrue("no '" + part + "' in: " + body, message.contains(part));
      }
    }
  }

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final int port;

  SolrHttp(int port) {
    this.port = port;
  }

  /** Parses JSON in which strings may stand in single quotes. */
  static JsonNode json(String text) throws IOException {
    return JSON.readTree(text);
  }

  String nodeName() {
    return "127.0.0.1:" + port + "_solr";
  }

  Reply send(String path, String... params) throws Exception {
    StringJoiner form = new StringJoiner("&");
    for (String param : params) {
      String[] parts = param.split("=", 2);
      form.add(parts[0] + "=" + URLEncoder.encode(parts[1], UTF_8));
    }
    return post(path, FORM, form.toString().getBytes(UTF_8));
  }

  Reply post(String path, String json) throws Exception {
    return post(path, "application/json", JSON.writeValueAsBytes(json(json)));
  }

  Reply post(String path, String contentType, byte[] body) throws Exception {
    return request("POST", path, contentType, body);
  }

  Reply put(String path, String json) throws Exception {
    return request("PUT", path, "application/json", JSON.writeValueAsBytes(json(json)));
  }

  Reply get(String path) throws Exception {
    return request("GET", path, "application/json", new byte[0]);
  }

  Reply delete(String path) throws Exception {
    return request("DELETE", path, "application/json", new byte[0]);
  }

  Reply request(String method, String path, String contentType, byte[] body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/solr/" + path))
            .timeout(Duration.ofMinutes(3))
            .header("Content-Type", contentType)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
    return new Reply(response.statusCode(), response.body());
  }

  void index(String core, String documents) throws Exception {
    post(core + "/update?commit=true", documents).ok();
  }

  JsonNode select(String core, String... params) throws Exception {
    return send(core + "/select", params).ok();
  }

  /** The ids of the documents that a search finds, sorted. */
  List<String> ids(String core, String... params) throws Exception {
    return send(core + "/select?fl=id&rows=100&sort=id+asc", params)
        .ok()
        .at("/response/docs")
        .findValuesAsText("id");
  }

  /** What a field type indexes for a text: {@code term[start,end)} a token, joined by spaces. */
  String analyze(String core, String fieldType, String text) throws Exception {
    List<String> tokens = new ArrayList<>();
    for (JsonNode token : tokens(core, fieldType, text)) {
      tokens.add(
          token.get("text").asText() + "[" + token.get("start") + "," + token.get("end") + ")");
    }
    return String.join(" ", tokens);
  }

  List<String> terms(String core, String fieldType, String text) throws Exception {
    return tokens(core, fieldType, text).stream().map(token -> token.get("text").asText()).toList();
  }

  /** By position, then longest first; Solr orders them for its analysis screen. */
  List<JsonNode> tokens(String core, String fieldType, String text) throws Exception {
    JsonNode stages =
        send(
                core + "/analysis/field",
                "analysis.fieldtype=" + fieldType,
                "analysis.fieldvalue=" + text)
            .ok()
            .at("/analysis/field_types/" + fieldType + "/index");
    List<JsonNode> tokens = new ArrayList<>();
    stages.get(stages.size() - 1).forEach(tokens::add);
    tokens.sort(
        Comparator.comparingInt((JsonNode token) -> token.get("position").asInt())
            .thenComparingInt(token -> -token.get("end").asInt()));
    return tokens;
  }
}
