package io.phrasemark.cli.explain;

import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.UserText;
import io.phrasemark.internal.count.AutomatonView;
import io.phrasemark.internal.count.AutomatonView.State;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes an automaton in Graphviz's language. Users' text appears only inside quoted labels. */
final class DotGraph {
  private static final int MAX_STATES = 500;

  private static final List<String> PREAMBLE =
      List.of(
          "digraph automaton {",
          "  rankdir=LR;",
          "  fontname=\"sans-serif\";",
          "  label=\"solid: trie; dashed: failure link, unless to the root; dotted: last link\";",
          "  node [shape=box, style=rounded, fontname=\"sans-serif\"];",
          "  edge [fontname=\"sans-serif\"];");
  private static final String ENTRY = ", peripheries=2";
  private static final String VISITED = ", style=\"rounded,filled\", fillcolor=lightyellow";
  private static final String FAILURE = "style=dashed, color=firebrick, constraint=false";
  private static final String LAST = "style=dotted, penwidth=2, color=royalblue, constraint=false";

  private DotGraph() {}

  static void write(AutomatonView view, String text, Terminal terminal) throws IOException {
    if (view.stateCount() > MAX_STATES) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the automaton has %,d states, and --dot draws at most %d; give fewer entries",
              view.stateCount(),
              MAX_STATES));
    }
    Set<String> visited =
        view.steps(text).map(step -> step.state().name()).collect(Collectors.toSet());
    for (String line : PREAMBLE) {
      terminal.println(line);
    }
    // Links lead to shorter names, which come earlier.
    Map<String, Integer> ids = new HashMap<>();
    for (State state : view.states()) {
      String name = state.name();
      int id = ids.size();
      ids.put(name, id);
      String node = name.isEmpty() ? "label=\"\", shape=circle, width=0.3" : label(name);
      node += (state.isEntry() ? ENTRY : "") + (visited.contains(name) ? VISITED : "");
      terminal.println(statement(Integer.toString(id), node));
      if (!name.isEmpty()) {
        int last = name.length() - 1;
        String parent = name.substring(0, last);
        terminal.println(statement(ids.get(parent) + " -> " + id, label(name.substring(last))));
      }
      if (!state.failure().isEmpty()) {
        terminal.println(statement(id + " -> " + ids.get(state.failure()), FAILURE));
      }
      if (!state.lastLinks().isEmpty()) {
        terminal.println(statement(id + " -> " + ids.get(state.lastLinks().get(0)), LAST));
      }
    }
    terminal.println("}");
  }

  private static String statement(String subject, String attributes) {
    return "  " + subject + " [" + attributes + "];";
  }

  /** Graphviz reads backslash escapes and HTML entities in a label, and cannot show a space. */
  private static String label(String text) {
    StringBuilder label = new StringBuilder("label=\"");
    for (int c : UserText.visible(text).codePoints().toArray()) {
      switch (c) {
        case '"' -> label.append("\\\"");
        case '\\' -> label.append("\\\\");
        case '&' -> label.append("&amp;");
        case ' ' -> label.append("&#9251;");
        default -> {
          if (Character.getType(c) == Character.SURROGATE) {
            label.append(String.format(Locale.ROOT, "\\\\u%04X", c));
          } else {
            label.appendCodePoint(c);
          }
        }
      }
    }
    return label.append('"').toString();
  }
}
