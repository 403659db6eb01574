package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.phrasemark.soak.Soak;
import io.phrasemark.soak.SoakedServer;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Test;

/** The soak test on Elasticsearch or OpenSearch. Its name keeps it out of {@code mvn verify}. */
public class NodeSoak implements SoakedServer {
  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

  private Node node;
  private Http http;

  @Test
  public void soak() throws Exception {
    try (Node started = Node.withRealCollector("soak", "")) {
      node = started;
      http = started.http();
      Soak.run(this);
    }
  }

  @Override
  public void writeDictionary(String name, String lines) throws IOException {
    node.write("analysis/" + name, lines);
  }

  @Override
  public void createMainIndex() {
    http.ok("PUT", "/main", definition(MAIN_DICTIONARY));
    http.ok(
        "PUT",
        "/_ingest/pipeline/hits",
        "{processors: [{phrasemark: {field: 'field0', entries: ['a'], hits_field: 'hits'}}]}");
  }

  private static String definition(String dictionary) {
    return """
    {settings: {number_of_replicas: 0, analysis: {
       filter: {tags: {type: 'phrasemark', dictionary: 'analysis/%s', prefix: '#',
                       match: 'words', case: 'smart', fold: 'all'}},
       analyzer: {tagged: {char_filter: ['phrasemark_text'], tokenizer: 'standard',
                           filter: ['lowercase', 'tags']}}}},
     mappings: {
       dynamic_templates: [{plain: {match: '*', mapping: {type: 'text'}}}],
       properties: {id: {type: 'keyword'}, kind: {type: 'keyword'},
                    hits: {type: 'object', enabled: false},
                    body: {type: 'text', analyzer: 'tagged', search_analyzer: 'standard'}}}}"""
        .formatted(dictionary);
  }

  @Override
  public Reply add(List<Map<String, String>> documents) {
    StringBuilder lines = new StringBuilder();
    for (Map<String, String> document : documents) {
      lines.append(GSON.toJson(Map.of("index", Map.of("_id", document.get("id"))))).append('\n');
      lines.append(GSON.toJson(document)).append('\n');
    }
    Reply reply = send("POST", "/main/_bulk", lines.toString());
    if (reply.isOk()) {
      for (JsonElement item : at(json(reply.body()), "items").getAsJsonArray()) {
        Reply part = new Reply(at(item, "index/status").getAsInt(), item.toString());
        if (!part.isOk()) {
          return part;
        }
      }
    }
    return reply;
  }

  @Override
  public Reply addWithHits(Map<String, String> document) {
    return send(
        "PUT", "/main/_doc/" + document.get("id") + "?pipeline=hits", GSON.toJson(document));
  }

  @Override
  public Reply stored(String method, String name, String body) {
    HttpResponse<String> response =
        http.sendVerbatim(method, "/_phrasemark/dictionaries/" + name, body);
    return new Reply(response.statusCode(), response.body());
  }

  @Override
  public void refresh() {
    http.ok("POST", "/main/_refresh", "");
  }

  @Override
  public int countTagged(List<String> ids, String label) {
    String query =
        "{query: {bool: {filter: [{ids: {values: %s}}, {term: {body: '#%s'}}]}}}"
            .formatted(GSON.toJson(ids), label);
    return http.ok("POST", "/main/_count", query).get("count").getAsInt();
  }

  @Override
  public Reply search(String words) {
    return send(
        "POST",
        "/main/_search",
        """
        {_source: false, query: {match: {body: '%s'}},
         highlight: {type: 'phrasemark', fields: {body: {}}}}"""
            .formatted(words));
  }

  @Override
  public Reply search(PatternSearch search) {
    String tag = search.output() == Output.LONG_TAGS ? LONG_TAG : "<em>";
    String output =
        switch (search.output()) {
          case HITS -> "output: 'hits'";
          case LABELLED -> "markup: 'labelled'";
          case LONG_TAGS -> "markup: 'nested'";
        };
    return send(
        "POST",
        "/main/_search",
        """
        {_source: false, size: %d, query: {term: {kind: '%s'}},
         highlight: {type: 'phrasemark', number_of_fragments: 0, fields: {'*': {}},
           pre_tags: ['%s'], post_tags: ['</em>'],
           options: {patterns: %s, match: 'substring', fold: 'forms', max_hits: 1000000, %s}}}"""
            .formatted(
                search.documents(), search.kind(), tag, GSON.toJson(search.patterns()), output));
  }

  @Override
  public Reply createIndex(String name, String dictionary) {
    return send("PUT", "/" + name, definition(dictionary));
  }

  @Override
  public Reply analyze(String index, String text) {
    return send("POST", "/" + index + "/_analyze", "{field: 'body', text: '" + text + "'}");
  }

  @Override
  public Reply deleteIndex(String name) {
    return send("DELETE", "/" + name, "");
  }

  @Override
  public Reply reload() {
    Reply reply = send("POST", "/_phrasemark/reload", "");
    boolean failed = reply.isOk() && !at(json(reply.body()), "acknowledged").getAsBoolean();
    return failed ? new Reply(500, reply.body()) : reply;
  }

  @Override
  public boolean isAlive() {
    return node.isAlive();
  }

  @Override
  public long liveHeapBytes() throws IOException, InterruptedException {
    return node.liveHeapBytes();
  }

  @Override
  public Map<String, Long> breakers() {
    JsonObject breakers = statsOfTheNode("/_nodes/stats/breaker").getAsJsonObject("breakers");
    Map<String, Long> used = new TreeMap<>();
    for (String name : breakers.keySet()) {
      used.put(name, at(breakers, name + "/estimated_size_in_bytes").getAsLong());
    }
    used.put("dictionaries", at(statsOfTheNode("/_phrasemark/stats"), "size_in_bytes").getAsLong());
    return used;
  }

  private JsonObject statsOfTheNode(String path) {
    JsonObject nodes = http.ok("GET", path, "").getAsJsonObject("nodes");
    return nodes.getAsJsonObject(nodes.keySet().iterator().next());
  }

  private Reply send(String method, String path, String body) {
    HttpResponse<String> response = http.send(method, path, body);
    return new Reply(response.statusCode(), response.body());
  }
}
