package io.phrasemark.cli.remote;

import io.phrasemark.cli.console.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Saves a stored dictionary. */
@Command(
    name = "download",
    description = {
      "Saves a stored dictionary as JSON, from which upload brings it back whole.",
      Credentials.HELP
    },
    footer = "  phrasemark download --from http://localhost:9200 --name towns -o towns.backup.json")
public final class DownloadCommand extends RemoteCommand {
  @Option(names = "--from", required = true, paramLabel = "URL", description = URL_HELP)
  private String from = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. Default: standard output.")
  private @Nullable Path output;

  @Override
  protected void run(Terminal terminal) throws IOException {
    String name = name();
    if (output != null && Files.exists(output) && !Files.isRegularFile(output)) {
      throw badUsage("--output takes a regular file; leave it out to write to standard output");
    }
    String backup = Json.write(connect(address(from), terminal).download(name));
    if (output == null) {
      terminal.out().write(backup);
      return;
    }
    // An earlier backup must survive a full disk.
    Path partial = output.resolveSibling(output.getFileName() + "." + UUID.randomUUID());
    try {
      Files.move(Files.writeString(partial, backup), output, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
