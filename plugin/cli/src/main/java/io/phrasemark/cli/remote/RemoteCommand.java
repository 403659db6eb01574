package io.phrasemark.cli.remote;

import io.phrasemark.cli.console.Failures;
import io.phrasemark.cli.console.Subcommand;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.UserText;
import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that talk to a server share. */
abstract class RemoteCommand extends Subcommand {
  static final String URL_HELP = "Elasticsearch or OpenSearch, or a collection of Solr.";

  @Option(
      names = "--name",
      required = true,
      paramLabel = "NAME",
      description = "The stored dictionary.")
  private String name = "";

  @Option(
      names = "--ca",
      paramLabel = "FILE",
      description = "Trust only these certificates for https, in PEM or DER.")
  private @Nullable Path authority;

  final String name() {
    try {
      return StoredDictionary.checkName(name);
    } catch (IllegalArgumentException e) {
      throw badUsage(UserText.visible(Failures.withoutName(e)));
    }
  }

  /** The error never quotes the address, which may hold a password. */
  final URI address(String text) {
    String advice =
        "give an address such as http://localhost:9200, with no user, password or query. "
            + Credentials.HELP;
    try {
      URI url = new URI(text);
      if (!text.matches("https?://[^@?#]+") || url.getHost() == null || url.getPort() > 0xFFFF) {
        throw badUsage(advice);
      }
      return url;
    } catch (URISyntaxException e) {
      throw badUsage(advice);
    }
  }

  final Server connect(URI url, Terminal terminal) throws IOException {
    return new Server(url, authority, System.getenv(), terminal);
  }
}
