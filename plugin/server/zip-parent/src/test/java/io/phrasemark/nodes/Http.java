package io.phrasemark.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Talks JSON to one node. Bodies may use single quotes, which Gson reads and rewrites. */
final class Http {
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final String address;

  Http(String address) {
    this.address = address;
  }

  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  /** Follows member names and array indexes, separated by slashes. */
  static JsonElement at(JsonElement root, String path) {
    JsonElement element = root;
    for (String step : path.split("/")) {
      element =
          element.isJsonArray()
              ? element.getAsJsonArray().get(Integer.parseInt(step))
              : element.getAsJsonObject().get(step);
      assertTrue("no " + path + " in " + root, element != null);
    }
    return element;
  }

  /** Sends a request that must succeed, on every shard and for every document. */
  JsonObject ok(String method, String path, String body) {
    HttpResponse<String> response = send(method, path, body);
    assertEquals(response.body(), 2, response.statusCode() / 100);
    JsonObject answer = json(response.body()).getAsJsonObject();
    if (answer.has("_shards")) {
      assertEquals(response.body(), 0, at(answer, "_shards/failed").getAsInt());
    }
    assertTrue(response.body(), !answer.has("errors") || !answer.get("errors").getAsBoolean());
    return answer;
  }

  /** Sends a request that must get status 400 with all these words, and returns the answer. */
  String refused(String method, String path, String body, String... words) {
    HttpResponse<String> response = send(method, path, body);
    assertEquals(response.body(), 400, response.statusCode());
    for (String word : words) {
      assertTrue("no " + word + " in " + response.body(), response.body().contains(word));
    }
    return response.body();
  }

  HttpResponse<String> send(String method, String path, String body) {
    boolean hasLines = path.contains("_bulk") || path.contains("_msearch");
    return sendVerbatim(method, path, body.isEmpty() || hasLines ? body : json(body).toString());
  }

  HttpResponse<String> sendVerbatim(String method, String path, String content) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://" + address + path))
            .method(method, HttpRequest.BodyPublishers.ofString(content))
            .header("Content-Type", "application/json")
            .timeout(Duration.ofMinutes(4))
            .build();
    try {
      return client.send(request, HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }
}
