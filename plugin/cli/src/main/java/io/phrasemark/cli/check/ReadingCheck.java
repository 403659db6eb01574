package io.phrasemark.cli.check;

import io.phrasemark.cli.console.Terminal;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.read.ReadingListener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The sections of {@code check} on how the files were read, and where that is open to doubt. */
final class ReadingCheck implements ReadingListener {
  /**
   * Controls, the soft hyphen, zero-width and direction marks, and what a failed conversion leaves.
   */
  private static final Pattern UNINTENDED =
      Pattern.compile("[\\p{Cc}\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\uFEFF\\uFFFD]");

  private final List<String> decisions = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private final Terminal terminal;
  private boolean allMapping = true;

  ReadingCheck(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void format(DictionaryFormat format) {
    allMapping &= format == DictionaryFormat.MAPPING;
  }

  /** Returns whether there were only mapping rules, which are meant for the char filter. */
  boolean isAllMapping() {
    return allMapping;
  }

  @Override
  public void decision(Problem decision) {
    decisions.add(decision.toString());
  }

  @Override
  public void doubt(Problem doubt) {
    doubts.add(doubt.toString());
    terminal.warn(doubt);
  }

  /** The report lists the skipped lines. */
  @Override
  public void skipped(String summary) {}

  /** Says how each file was read. */
  void writeDecisions() throws IOException {
    for (String decision : decisions) {
      terminal.println(decision);
    }
  }

  /** Mapping rules are often about the very characters that would be suspect elsewhere. */
  void writeDoubts(CheckReport report, PhraseDictionary dictionary) throws IOException {
    for (int entry = 0; entry < dictionary.size() && !allMapping; entry++) {
      if (UNINTENDED.matcher(dictionary.phrase(entry) + dictionary.label(entry)).find()) {
        doubts.add(
            report.describe(entry) + " or its label holds an invisible or damaged character");
      }
    }
    report.section("Warnings", doubts);
  }
}
