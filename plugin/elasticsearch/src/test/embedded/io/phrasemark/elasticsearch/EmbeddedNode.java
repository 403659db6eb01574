package io.phrasemark.elasticsearch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.elasticsearch.common.logging.LogConfigurator;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.node.Node;
import org.elasticsearch.plugins.PluginsLoader;

/** Runs Elasticsearch 9 from its jars, with the server's own loader reading the plugins folder. */
public final class EmbeddedNode {
  private EmbeddedNode() {}

  /** Takes the home folder and the config folder, and runs until it is killed. */
  public static void main(String[] args) throws Exception {
    Path config = Path.of(args[1]);
    Settings settings =
        Settings.builder()
            .loadFromPath(config.resolve("elasticsearch.yml"))
            .put("path.home", args[0])
            .build();
    LogConfigurator.configureESLogging();
    LogConfigurator.configureWithoutConfig(settings);
    Environment environment = new Environment(settings, config);
    Files.createDirectories(environment.logsDir());
    PluginsLoader plugins =
        PluginsLoader.createPluginsLoader(
            PluginsLoader.loadModulesBundles(environment.modulesDir(), false),
            PluginsLoader.loadPluginsBundles(environment.pluginsDir(), false),
            Map.of(),
            false);
    new Node(environment, plugins).start();
    Thread.currentThread().join();
  }
}
