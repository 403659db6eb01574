package io.phrasemark.cli.explain;

import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.UserText;
import io.phrasemark.internal.count.AutomatonView;
import io.phrasemark.internal.count.AutomatonView.State;
import io.phrasemark.internal.count.AutomatonView.Step;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The table of {@code explain}: a row for each character of a text. */
final class StepTable {
  private static final List<String> HEADER =
      List.of("offset", "char", "state", "failure", "last links", "");

  // Beyond these, a row would be too wide to read.
  private static final int MAX_NAME = 40;
  private static final int MAX_LAST_LINKS = 8;

  private StepTable() {}

  static void write(AutomatonView view, String text, Terminal terminal) throws IOException {
    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    view.steps(text).forEachOrdered(step -> rows.add(row(step, text)));
    int[] widths = new int[HEADER.size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(widths[column] - width(cell) + 2));
      }
      terminal.println(line.toString().stripTrailing());
    }
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }

  private static List<String> row(Step step, String text) {
    State state = step.state();
    boolean endsAnEntry = state.isEntry() || !state.lastLinks().isEmpty();
    return List.of(
        Integer.toString(step.start()),
        name(text.substring(step.start(), step.end())),
        name(state.name()) + (state.isEntry() ? "*" : ""),
        state.name().isEmpty() ? "-" : name(state.failure()),
        lastLinks(state.lastLinks()),
        endsAnEntry && !step.atEdge() ? "no hit: the word goes on" : "");
  }

  private static String lastLinks(List<String> names) {
    if (names.isEmpty()) {
      return "-";
    }
    return names.stream()
            .limit(MAX_LAST_LINKS)
            .map(StepTable::name)
            .collect(Collectors.joining(" "))
        + (names.size() > MAX_LAST_LINKS
            ? " and " + (names.size() - MAX_LAST_LINKS) + " more"
            : "");
  }

  private static String name(String name) {
    if (width(name) > MAX_NAME) {
      int tail = name.offsetByCodePoints(name.length(), -MAX_NAME);
      return "..." + UserText.quote(name.substring(tail));
    }
    return name.isEmpty() ? "root" : UserText.quote(name);
  }
}
