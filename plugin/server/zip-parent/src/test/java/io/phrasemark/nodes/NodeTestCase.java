package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.After;
import org.junit.BeforeClass;

/** Tests of one node, which all test classes share and which stops with the JVM. */
public abstract class NodeTestCase {
  static Node node;
  static Http http;
  private static boolean started;

  @BeforeClass
  public static void startNode() throws IOException, InterruptedException {
    if (!started) {
      started = true;
      node = Node.first("first");
      http = node.http();
    }
    if (node == null) {
      throw new AssertionError("The node did not start: see the first failure");
    }
  }

  @After
  public void deleteIndices() {
    http.ok("DELETE", "/*?expand_wildcards=open,closed", "");
  }

  static String example(String name) throws IOException {
    return Files.readString(Server.EXAMPLES.resolve(name));
  }

  /** Returns an index whose field {@code body} has the analyzer {@code main}. */
  static String definition(String analysis) {
    return """
    {settings: {number_of_replicas: 0, analysis: %s},
     mappings: {properties: {body: {type: 'text', analyzer: 'main'}}}}"""
        .formatted(analysis);
  }

  /** Returns an index that lower-cases words and then applies a token filter named tags. */
  static String tagging(String options) {
    return definition(
        """
        {filter: {tags: {type: 'phrasemark', %s}},
         analyzer: {main: {tokenizer: 'standard', filter: ['lowercase', 'tags']}}}"""
            .formatted(options));
  }

  /** Creates the index {@code test} and adds documents 1, 2, ... with these JSON bodies. */
  static void create(String definition, String... bodies) {
    http.ok("PUT", "/test", definition);
    for (int i = 0; i < bodies.length; i++) {
      http.ok("PUT", "/test/_doc/" + (i + 1), "{body: " + bodies[i] + "}");
    }
    http.ok("POST", "/test/_refresh", "");
  }

  /** Returns the ids, in order, of the documents in the index {@code test} that match. */
  static List<String> matches(String query) {
    return ids(http.ok("POST", "/test/_search", "{query: " + query + "}"));
  }

  static List<String> ids(JsonObject answer) {
    return list(answer, "hits/hits").stream()
        .map(hit -> at(hit, "_id").getAsString())
        .sorted()
        .toList();
  }

  /** Returns each token of an analysis as term:start-end. */
  static List<String> tokens(String path, String request) {
    return list(http.ok("POST", path, request), "tokens").stream()
        .map(
            token ->
                at(token, "token").getAsString()
                    + (":" + at(token, "start_offset") + "-" + at(token, "end_offset")))
        .toList();
  }

  static List<JsonElement> list(JsonElement root, String path) {
    return at(root, path).getAsJsonArray().asList();
  }
}
