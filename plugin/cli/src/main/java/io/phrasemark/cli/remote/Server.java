package io.phrasemark.cli.remote;

import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.UserText;
import io.phrasemark.cli.remote.Connection.Reply;
import io.phrasemark.server.stored.Backup;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stored dictionaries of an Elasticsearch or OpenSearch cluster, or of a Solr collection. */
final class Server {
  private static final String ELASTIC = "/_phrasemark/dictionaries";
  private static final String SOLR = "/schema/analysis/phrasemark";

  static final String TOO_LARGE =
      "keep so large a dictionary in a file on the nodes, and name that with the option dictionary";

  /**
   * A server may close the connection on a body that is too large, but hardly on one below this.
   */
  private static final int SMALL_BYTES = 1 << 20;

  private final Connection connection;
  private final Terminal terminal;
  private final String root;

  /** Finds out which server an address belongs to. */
  Server(URI url, @Nullable Path authority, Map<String, String> environment, Terminal terminal)
      throws IOException {
    Credentials credentials = new Credentials(environment);
    if (credentials.header() != null
        && url.getScheme().equals("http")
        && !url.getHost().matches("localhost|127(\\.[0-9]+){3}|\\[::1]")) {
      terminal.warn("the credentials travel unencrypted; use https");
    }
    this.terminal = terminal;
    connection = new Connection(url, authority, credentials, terminal.progress());
    terminal.progress().begin("asking the server");
    root =
        findRoot(url.getPath().contains("/solr") ? List.of(SOLR, ELASTIC) : List.of(ELASTIC, SOLR));
  }

  private String findRoot(List<String> candidates) throws IOException {
    for (String candidate : candidates) {
      Reply reply = connection.get(candidate);
      // One who may not list the dictionaries may still be allowed to store one.
      if (reply.json().containsKey("dictionaries") || reply.status() == 403) {
        return candidate;
      }
      if (reply.status() == 401 || reply.status() == 429 || reply.status() >= 500) {
        throw refusal(reply);
      }
    }
    throw connection.failure(
        "found no Phrasemark here; give the address of Elasticsearch or OpenSearch with the plugin, or of a Solr collection that uses it, such as http://localhost:8983/solr/news");
  }

  /** Returns all that a dictionary holds, as the body that stores it again. */
  Map<String, Object> download(String name) throws IOException {
    terminal.progress().begin("fetching the dictionary");
    Reply reply = connection.get(root + "/" + name);
    if (reply.status() != 200 || !(reply.json().get("entries") instanceof List)) {
      throw refusal(reply);
    }
    return Backup.of(reply.json());
  }

  /** Stores a dictionary, and prints what that did. */
  void upload(String name, Map<String, Object> body) throws IOException {
    byte[] bytes = Json.write(body).getBytes(StandardCharsets.UTF_8);
    Reply reply;
    try {
      reply = connection.put(root + "/" + name, bytes);
    } catch (BadInputException e) {
      throw bytes.length < SMALL_BYTES
          ? e
          : new BadInputException(
              e.getMessage() + "; if the dictionary is over the server's limit, " + TOO_LARGE);
    }
    Map<String, Object> answer = reply.json();
    if (reply.status() != 200 || !answer.containsKey("version")) {
      throw refusal(reply);
    }
    if (answer.get("warnings") instanceof List<?> warnings) {
      warnings.forEach(warning -> terminal.warn(connection.shown(warning.toString())));
    }
    if (answer.containsKey("failures")) {
      terminal.warn(
          connection.shown("it is stored, but not yet used everywhere: " + answer.get("failures")));
    }
    terminal.println(
        UserText.visible(
            "%s: version %s, %s entries, %s added, %s removed"
                .formatted(
                    name,
                    answer.get("version"),
                    answer.get("count"),
                    answer.get("added"),
                    answer.get("removed"))));
  }

  private BadInputException refusal(Reply reply) {
    Object error = reply.json().getOrDefault("error", "no reason is given");
    Object reason =
        error instanceof Map<?, ?> members
            ? members.get(members.containsKey("msg") ? "msg" : "reason")
            : error;
    return connection.failure(
        switch (reply.status()) {
          case 401 -> "the server wants valid credentials. " + Credentials.HELP;
          case 413 -> "the request is too large for the server; " + TOO_LARGE;
          default -> "status " + reply.status() + ": " + Objects.requireNonNullElse(reason, error);
        });
  }
}
