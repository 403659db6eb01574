package io.phrasemark.cli.remote;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.Failures;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.UserText;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Stores a dictionary on a server. */
@Command(
    name = "upload",
    description = {
      "Checks a dictionary, or a file that download wrote, and stores it on a server.",
      "It replaces all entries of a stored dictionary of that name.",
      Credentials.HELP
    },
    footer = {
      "  phrasemark upload -d places.tsv --to http://localhost:9200 --name places",
      "  phrasemark upload -d doid.obo --to http://localhost:8983/solr/news --name doid"
    })
public final class UploadCommand extends RemoteCommand {
  /** How {@link Backup} begins, and no dictionary does. */
  private static final Pattern BACKUP =
      Pattern.compile(
          "\\s*\\{\\s*\"format\"\\s*:\\s*\"tsv\"\\s*,\\s*\"header\"\\s*:\\s*false\\s*,");

  private static final int BEGINNING_BYTES = 200;

  /** Only the server knows its limit. This one keeps a request within an array. */
  private static final SizeLimit ANY_SERVERS = new SizeLimit(1 << 29, "the most that upload sends");

  @Mixin private DictionaryOptions dictionary = new DictionaryOptions();

  @Option(names = "--to", required = true, paramLabel = "URL", description = URL_HELP)
  private String to = "";

  @Override
  protected void run(Terminal terminal) throws IOException {
    String name = name();
    URI url = address(to);
    Map<String, Object> body;
    try {
      body = read(terminal);
      terminal.progress().begin("checking the dictionary");
      ChangeRequest.replace(name, body, Spelling.CAMEL_CASE)
          .applyTo(null, "check", ANY_SERVERS, bytes -> {});
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Failures.withoutName(e));
    }
    connect(url, terminal).upload(name, body);
  }

  private Map<String, Object> read(Terminal terminal) throws IOException {
    for (Path file : dictionary.files()) {
      if (isBackup(file)) {
        if (!dictionary.isOneFileAsItIs()) {
          throw badUsage(
              "a file that download wrote takes no other file, entries or reading options");
        }
        try {
          return Json.read(Files.readAllBytes(file));
        } catch (JsonProcessingException e) {
          throw new BadInputException(
              file + ": the backup is damaged: " + UserText.visible(e.getOriginalMessage()));
        }
      }
    }
    LayoutNotes notes = new LayoutNotes();
    return notes.body(
        dictionary.load(dictionary.lenient(), notes, terminal).entries(), dictionary.settings());
  }

  private static boolean isBackup(Path file) throws IOException {
    // A pipe can be read only once.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return BACKUP
          .matcher(new String(in.readNBytes(BEGINNING_BYTES), StandardCharsets.ISO_8859_1))
          .lookingAt();
    }
  }
}
