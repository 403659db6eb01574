package io.phrasemark.nodes;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** The server under test, as the build describes it in system properties. */
final class Server {
  static final String NAME = property("server.name");
  static final String VERSION = property("server.version");
  static final boolean ELASTICSEARCH = NAME.equals("elasticsearch");
  static final boolean EMBEDDED = Boolean.parseBoolean(property("node.embedded"));
  static final Path DOWNLOADS = Path.of(property("node.directory"));
  static final Path LOGS = Path.of(property("node.logs"));
  static final Path PLUGIN_ZIP = Path.of(property("plugin.zip"));
  static final Path EXAMPLES = Path.of(property("examples")).normalize();

  private Server() {}

  /** Returns the name of one of the start script's environment variables. */
  static String variable(String suffix) {
    return (ELASTICSEARCH ? "ES" : NAME.toUpperCase(Locale.ROOT)) + "_" + suffix;
  }

  private static String property(String name) {
    return Objects.requireNonNull(System.getProperty(name), name + " is set by `mvn verify`");
  }
}
