package io.phrasemark.internal.read;

/** How the characters that may separate cells are spread over some lines, outside quotes. */
final class SeparatorCounts {
  /** The characters, in the order in which a header is tried with them. */
  static final String CANDIDATES = "\t,;|";

  /** What is known of one character. Lines of nothing but separators are not counted. */
  static final class Spread {
    /** Lines that have it. */
    long lines;

    /** Lines where it cannot be punctuation. */
    long tightLines;

    /** Lines that it cuts into more cells than phrase, label and type. */
    long wideLines;

    /** The fewest and the most of it on a line. */
    int fewest = Integer.MAX_VALUE;

    int most;

    boolean isRegular() {
      return fewest == most;
    }
  }

  private final Spread[] spreads = {new Spread(), new Spread(), new Spread(), new Spread()};
  private long seenLines;
  private long lastLineInQuotes;

  /** Lines that hold anything but separators. */
  long lines;

  /** Those that certainly begin a row, being beyond the reach of any quote that was left open. */
  long certainRows;

  Spread of(char separator) {
    return spreads[CANDIDATES.indexOf(separator)];
  }

  /** Counts a line that is neither blank nor a comment. */
  void add(String line) {
    boolean beginsRow = ++seenLines > lastLineInQuotes && !line.startsWith("#");
    int[] counts = new int[spreads.length];
    boolean[] tight = new boolean[spreads.length];
    boolean filled = false;
    boolean atCellStart = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean endsCell = c == '\t' || c == ',' || c == ';';
      if (endsCell || c == '|') {
        counts[CANDIDATES.indexOf(c)]++;
        tight[CANDIDATES.indexOf(c)] |= !endsCell || !isPunctuation(line, i);
      }
      if (endsCell) {
        atCellStart = true;
      } else if (c == '"' && atCellStart) {
        // Still at the start afterwards, so that a doubled quote opens the next stretch.
        int closing = line.indexOf('"', i + 1);
        i = closing < 0 ? line.length() : closing;
        lastLineInQuotes = closing < 0 ? seenLines + TableReader.MAX_ROW_LINES : lastLineInQuotes;
        filled = true;
      } else if (!Cells.isBlank(c)) {
        atCellStart = false;
        filled = true;
      }
    }
    if (filled) {
      lines++;
      certainRows += beginsRow ? 1 : 0;
      for (int i = 0; i < spreads.length; i++) {
        Spread spread = spreads[i];
        spread.lines += counts[i] > 0 ? 1 : 0;
        spread.tightLines += tight[i] ? 1 : 0;
        spread.wideLines += counts[i] >= Headers.POSITIONAL_COLUMNS ? 1 : 0;
        spread.fewest = Math.min(spread.fewest, counts[i]);
        spread.most = Math.max(spread.most, counts[i]);
      }
    }
  }

  /** In prose, a comma follows a word and is followed by a space. */
  private static boolean isPunctuation(String line, int at) {
    return line.startsWith(" ", at + 1) && at > 0 && !Cells.isBlank(line.charAt(at - 1));
  }
}
