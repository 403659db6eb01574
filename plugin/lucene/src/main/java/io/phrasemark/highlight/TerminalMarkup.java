package io.phrasemark.highlight;

import java.util.ArrayList;
import java.util.List;

/**
 * Markup by ANSI colours. They cannot nest, so each stretch shows the latest hit that covers it.
 */
final class TerminalMarkup extends Markup {
  private static final String RESET = "\033[0m";
  private static final int FIRST_COLOUR = 31;
  private static final int COLOURS = 6;
  private static final char PICTURE_OF_NUL = '\u2400';
  private static final char REPLACEMENT_CHARACTER = '\uFFFD';

  @Override
  void write(Passage passage, StringBuilder out) {
    List<Hit> hits = passage.hits();
    List<Hit> covering = new ArrayList<>();
    int next = 0;
    int offset = passage.start();
    while (offset < passage.end()) {
      for (; next < hits.size() && hits.get(next).start() == offset; next++) {
        covering.add(hits.get(next));
      }
      int start = offset;
      covering.removeIf(hit -> hit.end() <= start);
      offset = next < hits.size() ? hits.get(next).start() : passage.end();
      for (Hit hit : covering) {
        offset = Math.min(offset, hit.end());
      }
      if (covering.isEmpty()) {
        writeText(passage.value(), start, offset, out);
      } else {
        String type = covering.get(covering.size() - 1).type();
        out.append(covering.size() > 1 ? "\033[1;4;" : "\033[1;")
            .append(FIRST_COLOUR + Math.floorMod(type.hashCode(), COLOURS))
            .append('m');
        writeText(passage.value(), start, offset, out);
        out.append(RESET);
      }
    }
  }

  private static void writeText(String text, int from, int to, StringBuilder out) {
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (!Character.isISOControl(c) || c == '\n' || c == '\t' || text.startsWith("\r\n", i)) {
        out.append(c);
      } else {
        out.append(c < ' ' ? (char) (PICTURE_OF_NUL + c) : REPLACEMENT_CHARACTER);
      }
    }
  }
}
