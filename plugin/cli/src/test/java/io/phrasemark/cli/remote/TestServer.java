package io.phrasemark.cli.remote;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestServer {
  private static final Map<String, String> BASIC =
      Map.of("PHRASEMARK_USER", "me", "PHRASEMARK_PASSWORD", "sesame");
  private static final Map<String, String> KEY = Map.of("PHRASEMARK_API_KEY", "sesame");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Server connect(FakeServer server, Path authority, Map<String, String> environment)
      throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Server(
        URI.create(server.url()),
        authority,
        environment,
        new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false, false));
  }

  private static void assertRefused(
      FakeServer server, Path authority, Map<String, String> environment, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> connect(server, authority, environment))
            .getMessage();
    assertTrue(message, message.contains(cause));
    assertFalse(message, message.contains("sesame") || message.contains("bWU6c2VzYW1l"));
  }

  @Test
  public void credentialsAreSentButNeverShownOrRedirected() throws IOException {
    try (FakeServer server = new FakeServer(false)) {
      connect(server, null, BASIC);
      connect(server, null, KEY);
      server.fixedStatus = 307;
      assertRefused(server, null, KEY, "redirects");
      assertEquals(
          List.of("Basic bWU6c2VzYW1l", "ApiKey sesame", "ApiKey sesame"), server.authorizations);
      server.fixedStatus = 500;
      assertRefused(server, null, BASIC, "Basic ***");
      assertRefused(server, null, KEY, "ApiKey ***");
      server.fixedStatus = 401;
      assertRefused(server, null, Map.of(), "PHRASEMARK_USER");
      assertRefused(server, null, Map.of("PHRASEMARK_API_KEY", "sesame\nopen"), "without spaces");
      assertRefused(server, null, Map.of("PHRASEMARK_PASSWORD", "sesame"), "set both");
    }
  }

  @Test
  public void aPrivateAuthorityIsTrustedOnlyIfItIsGiven() throws Exception {
    Path keys = folder.getRoot().toPath().resolve("keys.p12");
    List<String> keytool =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                keys.toString()));
    keytool.addAll(
        List.of(
            "-genkeypair -alias node -keyalg EC -dname CN=node -ext san=ip:127.0.0.1 -storepass testing"
                .split(" ")));
    assertEquals(0, new ProcessBuilder(keytool).start().waitFor());
    char[] password = "testing".toCharArray();
    KeyStore store = KeyStore.getInstance(keys.toFile(), password);
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(store, password);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(managers.getKeyManagers(), null, null);
    Path authority =
        Files.write(keys.resolveSibling("ca.der"), store.getCertificate("node").getEncoded());
    try (FakeServer server = FakeServer.secure(context)) {
      assertRefused(server, null, KEY, "--ca");
      assertRefused(server, keys, KEY, "PEM or DER");
      assertEquals(List.of(), server.authorizations);
      connect(server, authority, KEY).upload("d", Map.of("entries", "a"));
      assertEquals(List.of("a"), server.stored.get("d").lines());
    }
  }
}
