package io.phrasemark.server.elastic;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Opens files in a node's config folder, and no others. Symbolic links are followed while they stay
 * inside it, since Kubernetes mounts every file through links.
 */
final class ConfigFolder implements ResourceLoader {
  /** Errors quote bad lines and labels repeat phrases, so whatever is read can be read back. */
  private static final Pattern SERVER_FILES =
      Pattern.compile(
          "(?i).*\\.(ya?ml|options|properties|keystore|jks|p12|pfx|pem|key)|users|users_roles|service_tokens");

  private final Path folder;

  ConfigFolder(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  @Override
  public InputStream openResource(String name) throws IOException {
    Path named = folder.resolve(name).normalize();
    if (!named.startsWith(folder)) {
      throw outside(name);
    }
    refuseServerFile(name, named);
    Path file = follow(name, named);
    refuseServerFile(name, file);
    if (!Files.isRegularFile(file)) {
      throw refusal(name, "is not a file");
    }
    return Files.newInputStream(file);
  }

  /** Resolves one step at a time, so that no answer tells what exists beyond a link leading out. */
  private Path follow(String name, Path named) throws IOException {
    try {
      Path root = folder.toRealPath();
      Path real = root;
      for (Path step : folder.relativize(named)) {
        real = real.resolve(step).toRealPath();
        if (!real.startsWith(root)) {
          throw outside(name);
        }
      }
      return real;
    } catch (NoSuchFileException e) {
      throw refusal(name, "is not in this node's config folder");
    } catch (IOException | RuntimeException e) {
      if (isFromSandbox(e)) {
        throw outside(name);
      }
      throw e;
    }
  }

  /** The server's sandbox may notice a link leading out before we can. */
  private static boolean isFromSandbox(@Nullable Throwable e) {
    return e != null
        && (e instanceof SecurityException
            || e.getClass().getSimpleName().equals("NotEntitledException")
            || isFromSandbox(e.getCause()));
  }

  private static void refuseServerFile(String name, Path file) {
    if (SERVER_FILES.matcher(String.valueOf(file.getFileName())).matches()) {
      throw refusal(
          name, "is named like the server's settings or keys; rename it if it is a dictionary");
    }
  }

  private static IllegalArgumentException outside(String name) {
    return refusal(name, "is outside the config folder");
  }

  private static IllegalArgumentException refusal(String name, String reason) {
    return new IllegalArgumentException("[" + name + "] " + reason);
  }

  @Override
  public <T> Class<? extends T> findClass(String name, Class<T> expectedType) {
    throw new IllegalArgumentException("settings cannot name a class, such as [" + name + "]");
  }
}
