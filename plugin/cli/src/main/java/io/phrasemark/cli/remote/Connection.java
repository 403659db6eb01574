package io.phrasemark.cli.remote;

import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.Progress;
import io.phrasemark.cli.console.UserText;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Sends requests to one server. It follows no redirect, so credentials reach no other. */
final class Connection {
  private static final Duration TO_CONNECT = Duration.ofSeconds(20);

  /** A change is answered once every node has compiled it. */
  private static final Duration TO_ANSWER = Duration.ofMinutes(10);

  /**
   * An answer.
   *
   * @param json empty if the body is no JSON object
   */
  record Reply(int status, Map<String, Object> json) {}

  private final String base;
  private final Credentials credentials;
  private final Progress progress;
  private final HttpClient client;

  Connection(URI url, @Nullable Path authority, Credentials credentials, Progress progress)
      throws IOException {
    this.base = url.toString().replaceFirst("/+$", "");
    this.credentials = credentials;
    this.progress = progress;
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(TO_CONNECT);
    client = (authority == null ? builder : builder.sslContext(trusting(authority))).build();
  }

  private static SSLContext trusting(Path authority) throws IOException {
    try (InputStream in = Files.newInputStream(authority)) {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        trusted.setCertificateEntry("ca" + trusted.size(), certificate);
      }
      if (trusted.size() == 0) {
        throw new BadInputException(authority + ": the file holds no certificate");
      }
      TrustManagerFactory managers =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      managers.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new BadInputException(authority + ": --ca takes certificates in PEM or DER");
    }
  }

  Reply get(String path) throws IOException {
    return send(request(path).GET());
  }

  Reply put(String path, byte[] body) throws IOException {
    progress.begin("sending the dictionary", body.length);
    return send(
        request(path)
            .header("Content-Type", "application/json; charset=UTF-8")
            .PUT(
                BodyPublishers.fromPublisher(
                    BodyPublishers.ofInputStream(() -> counted(body)), body.length)));
  }

  private InputStream counted(byte[] body) {
    return new FilterInputStream(new ByteArrayInputStream(body)) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        progress.advance(Math.max(0, count));
        return count;
      }
    };
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(base + path))
            .timeout(TO_ANSWER)
            .header("Accept", "application/json");
    String authorization = credentials.header();
    return authorization == null ? request : request.header("Authorization", authorization);
  }

  private Reply send(HttpRequest.Builder request) throws IOException {
    HttpResponse<byte[]> response;
    try {
      response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (SSLException e) {
      throw failure(
          "no secure connection; for a private authority, give its certificate with --ca ("
              + e.getMessage()
              + ")");
    } catch (ConnectException e) {
      throw failure("cannot connect");
    } catch (IOException e) {
      throw failure("no answer (" + e.getMessage() + ")");
    }
    if (response.statusCode() / 100 == 3) {
      throw failure("the server redirects, which is not followed; give the address that it means");
    }
    try {
      return new Reply(response.statusCode(), Json.read(response.body()));
    } catch (IOException e) {
      return new Reply(response.statusCode(), Map.of());
    }
  }

  /** Returns an error that names the server. */
  BadInputException failure(String message) {
    return new BadInputException(base + ": " + shown(message));
  }

  /** Makes a server's words safe to print. */
  String shown(String text) {
    return credentials.hide(text).lines().map(UserText::visible).collect(Collectors.joining("\n"));
  }
}
