package io.phrasemark.cli.remote;

import io.phrasemark.cli.console.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the environment says about who is asking. It is no record, so that nothing prints it. */
final class Credentials {
  static final String HELP =
      "Credentials come from PHRASEMARK_USER and PHRASEMARK_PASSWORD, or from PHRASEMARK_API_KEY.";

  private final @Nullable String header;
  private final List<String> secrets;

  Credentials(Map<String, String> environment) throws BadInputException {
    String user = environment.getOrDefault("PHRASEMARK_USER", "");
    String password = environment.getOrDefault("PHRASEMARK_PASSWORD", "");
    String key = environment.getOrDefault("PHRASEMARK_API_KEY", "").strip();
    if (user.isEmpty() != password.isEmpty() || (!user.isEmpty() && !key.isEmpty())) {
      throw new BadInputException(
          "set both PHRASEMARK_USER and PHRASEMARK_PASSWORD, or else PHRASEMARK_API_KEY");
    }
    // The HTTP client would quote a header that it cannot send.
    if (!key.matches("[!-~]*")) {
      throw new BadInputException("PHRASEMARK_API_KEY takes the encoded key, without spaces");
    }
    String basic =
        Base64.getEncoder()
            .encodeToString((user + ":" + password).getBytes(StandardCharsets.UTF_8));
    header = !key.isEmpty() ? "ApiKey " + key : user.isEmpty() ? null : "Basic " + basic;
    secrets = !key.isEmpty() ? List.of(key) : user.isEmpty() ? List.of() : List.of(basic, password);
  }

  /** Returns the value of the header Authorization, or null if there are no credentials. */
  @Nullable String header() {
    return header;
  }

  /** Returns a server's words without any secret that it may have repeated. */
  String hide(String text) {
    return secrets.stream().reduce(text, (shown, secret) -> shown.replace(secret, "***"));
  }
}
