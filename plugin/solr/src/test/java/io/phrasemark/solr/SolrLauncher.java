package io.phrasemark.solr;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/** The main class of a {@link SolrNode}: Solr's web application in Jetty, on a loopback port. */
public final class SolrLauncher {
  static final String PORT_FILE = "port";

  private SolrLauncher() {}

  public static void main(String[] args) {
    try {
      serve(Path.of(args[0]), Integer.parseInt(args[1]));
    } catch (Throwable e) {
      e.printStackTrace();
    } finally {
      // Jetty's threads would keep the process alive, also after a failed start.
      Runtime.getRuntime().halt(0);
    }
  }

  private static void serve(Path home, int port) throws Exception {
    JettySolrRunner solr =
        new JettySolrRunner(home.toString(), JettyConfig.builder().setPort(port).build());
    solr.start();
    Path written = Files.writeString(home.resolve("port.tmp"), "" + solr.getLocalPort());
    Files.move(written, home.resolve(PORT_FILE), StandardCopyOption.ATOMIC_MOVE);

    // Standard input ends when the test's JVM does, however it dies: no server outlives it.
    System.in.transferTo(OutputStream.nullOutputStream());
  }
}
