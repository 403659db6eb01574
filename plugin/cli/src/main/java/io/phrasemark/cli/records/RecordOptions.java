package io.phrasemark.cli.records;

import io.phrasemark.cli.console.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say that the files hold records, and which of their fields are texts. */
public final class RecordOptions {
  @Option(names = "--jsonl", description = "The files have a JSON object on each line.")
  private boolean jsonl;

  @Option(names = "--csv", description = "The files are CSV with a header.")
  private boolean csv;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description =
          "The field or column to tag; may be repeated. In JSON, a.b is the field b within a.")
  private List<String> fields = new ArrayList<>();

  @Option(
      names = "--id",
      paramLabel = "NAME",
      description = "The field or column to print with each hit.")
  private @Nullable String id;

  /** Returns whether the files hold records. */
  public boolean isGiven() {
    return jsonl || csv;
  }

  /** Returns why the options make no sense together, or null if they do. */
  public @Nullable String contradiction() {
    if (jsonl && csv) {
      return "Give only one of --jsonl and --csv";
    }
    if (isGiven()) {
      return fields.isEmpty() ? "Missing field: say what to tag with --field NAME" : null;
    }
    return fields.isEmpty() && id == null ? null : "--field and --id need --jsonl or --csv";
  }

  /**
   * Visits the texts of a file's records. A bad record is reported, and the others are still read.
   */
  public void read(String name, Reader text, Terminal terminal, FieldValue.Visitor visitor)
      throws IOException {
    List<String> names = fields.stream().distinct().toList();
    BiConsumer<Long, String> faults =
        (line, reason) -> terminal.error(name + ", line " + line + ": " + reason);
    if (jsonl) {
      new JsonFields(names, id).read(new BufferedReader(text), faults, visitor);
    } else {
      new CsvFields(names, id).read(new BufferedReader(text), faults, visitor);
    }
  }
}
