package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.UnreadableTextException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what separates a table's cells: by Excel's sep= line, by a header, or by counting. */
final class Separators {
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([,;|:^~\\t])\"?[,;\\t ]*");
  private static final String IN_HEADERS = "\t,;|";

  private final Tally comma = new Tally(',');
  private final Tally semicolon = new Tally(';');
  private final Tally tab = new Tally('\t');
  private final Tally bar = new Tally('|');
  private final ColumnOptions columns;
  private final List<String> names;
  private @Nullable Character declared;

  /** The line that has columns which the options name, if one has. */
  private @Nullable NamedHeader namedHeader;

  /** A line that only its width makes a header, so that the lines below must bear it out. */
  private @Nullable WideHeader wideHeader;

  private boolean hasWideLine;
  private boolean hasTabs;
  private long rows;
  private long filledRows;

  /** Lines that certainly begin a row, being beyond the reach of any quote that was left open. */
  private long certainRows;

  private long lastRowInQuotes;

  private record NamedHeader(char separator, int cells, int commentLine) {}

  Separators(ColumnOptions columns) {
    this.columns = columns;
    this.names = columns.names();
  }

  /** Returns the separator that a line such as {@code sep=;} names, or null for any other line. */
  static @Nullable Character namedBy(String line) {
    Matcher sepLine = SEP_LINE.matcher(line);
    return sepLine.matches() ? sepLine.group(1).charAt(0) : null;
  }

  /** Counts a line that is neither blank nor a comment. */
  void count(String line) {
    if (rows == 0 && declared == null) {
      declared = namedBy(line);
    }
    WideHeader above = wideHeader;
    if (rows <= TableTop.MAX_TITLE_ROWS && declared == null) {
      findOurHeader(line);
    }
    // A title can be the very word that heads a column, and a comment can only stand in.
    if (rows <= TableTop.MAX_TITLE_ROWS
        && (namedHeader == null || namedHeader.cells() == 1 || namedHeader.commentLine() > 0)) {
      findNames(line, 0);
    }
    rows++;
    hasTabs |= line.indexOf('\t') >= 0;
    boolean beginsRow = rows > lastRowInQuotes && !line.startsWith("#");
    boolean filled = countOutsideQuotes(line);
    if (filled) {
      filledRows++;
      certainRows += beginsRow ? 1 : 0;
      if (above != null) {
        above.seeLineBelow();
      }
    }
    comma.endLine(filled);
    semicolon.endLine(filled);
    tab.endLine(filled);
    bar.endLine(filled);
  }

  /** Looks at a comment, since published tables often have their header in one. */
  void seeComment(String line, int number) {
    if (rows == 0) {
      findNames(line, number);
    }
  }

  private void findNames(String line, int commentLine) {
    // The column of phrases is enough: a file of exclusions needs no other.
    List<String> phrase = names.stream().filter(name -> name.equals(columns.phrase())).toList();
    boolean byPhrase = !phrase.isEmpty() && commentLine == 0 && commentedHeader() == 0;
    List<String> wanted = byPhrase ? phrase : names;
    for (int i = 0; i < IN_HEADERS.length() && !wanted.isEmpty(); i++) {
      List<String> cells = splitRoughly(line, IN_HEADERS.charAt(i));
      if (Headers.countNames(cells, wanted) == wanted.size()
          && (commentLine == 0 || cells.size() > 1)) {
        namedHeader = new NamedHeader(IN_HEADERS.charAt(i), cells.size(), commentLine);
        return;
      }
    }
  }

  /** Splits a line with no regard to what quotes protect, which is good enough for a header. */
  static List<String> splitRoughly(String line, char separator) {
    return Arrays.stream(line.replace("\"", "").split(Pattern.quote("" + separator), -1))
        .map(Cells::clean)
        .toList();
  }

  private void findOurHeader(String line) {
    for (Tally tally : List.of(tab, comma, semicolon, bar)) {
      List<String> cells = splitRoughly(line, tally.separator);
      // "word, phrase, clause, sentence" is a line that a list may hold.
      boolean prose =
          cells.size() > Headers.POSITIONAL_COLUMNS
              && line.contains(tally.separator + " ")
              && !Headers.namesLabelOrType(cells);
      if (prose) {
        continue;
      }
      if (Headers.isOursByNames(cells) || (tally == tab && Headers.isOurs(cells))) {
        declared = tally.separator;
        return;
      }
      // Below a line as wide as itself, it would be one more line of that kind.
      if (!hasWideLine && line.indexOf('\t') < 0 && Headers.isOurs(cells)) {
        wideHeader = new WideHeader(tally);
        hasWideLine = true;
      }
      hasWideLine |=
          cells.stream().filter(cell -> !cell.isEmpty()).count() > Headers.POSITIONAL_COLUMNS;
    }
  }

  /** Returns the separator that a sep= line or a header of ours shows, or null. */
  private @Nullable Character declared() {
    if (declared == null && wideHeader != null && wideHeader.isBorneOut()) {
      return wideHeader.tally.separator;
    }
    return declared;
  }

  /** Returns whether the line holds anything but separators. */
  private boolean countOutsideQuotes(String line) {
    boolean filled = false;
    boolean atCellStart = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      Tally tally = c == ',' ? comma : c == ';' ? semicolon : c == '\t' ? tab : null;
      if (tally != null) {
        tally.see(!isPunctuation(line, i));
        atCellStart = true;
      } else if (c == '"' && atCellStart) {
        // Still at the start afterwards, so that a doubled quote opens the next stretch.
        int closing = line.indexOf('"', i + 1);
        i = closing < 0 ? line.length() : closing;
        lastRowInQuotes = closing < 0 ? rows + TableReader.MAX_ROW_LINES : lastRowInQuotes;
        filled = true;
      } else if (!Cells.isBlank(c)) {
        if (c == '|') {
          bar.see(true);
        }
        atCellStart = false;
        filled = true;
      }
    }
    return filled;
  }

  /** In prose, a comma follows a word and is followed by a space. */
  private static boolean isPunctuation(String line, int at) {
    return line.startsWith(" ", at + 1) && at > 0 && !Cells.isBlank(line.charAt(at - 1));
  }

  /** Returns a number of entries that the lines so far hold at least, in any format. */
  long certainEntries() {
    // Less a sep= line, titles and a header.
    return certainRows - 1 - TableTop.MAX_TITLE_ROWS - 1;
  }

  boolean hasTabs() {
    return hasTabs;
  }

  /** Returns whether a sep= line or a header shows that this is CSV, whatever the file's name. */
  boolean isCsvDeclared() {
    Character separator = declared();
    return separator != null && separator != '\t';
  }

  /** Returns whether a sep= line or a header shows that only tabs separate cells. */
  boolean isTabDeclared() {
    Character separator = declared();
    return separator != null
        ? separator == '\t'
        : namedHeader != null && namedHeader.separator() == '\t';
  }

  /** Returns whether a line at the top has columns that the options name. */
  boolean hasNamedHeader() {
    return namedHeader != null;
  }

  /** Returns the line of a header that is written as a comment, or 0. */
  int commentedHeader() {
    return namedHeader == null ? 0 : namedHeader.commentLine();
  }

  /** Returns whether only bars can give every row the columns that the options count on. */
  boolean barsMakeColumns() {
    return columns.highestNumber() > 1
        && bar.regular
        && bar.usualCount >= columns.highestNumber() - 1
        && Math.max(comma.lines, semicolon.lines) < filledRows;
  }

  /** Returns whichever of comma and semicolon is on more lines. */
  char commonest() {
    return semicolon.lines > comma.lines ? ';' : ',';
  }

  boolean areOnMostLines() {
    return 2 * Math.max(comma.lines, semicolon.lines) > filledRows;
  }

  /** Returns the separator of a CSV file. */
  char choose(EntrySink sink) throws UnreadableTextException {
    Character separator = declared();
    if (separator != null) {
      return separator;
    }
    if (namedHeader != null && namedHeader.cells() > 1) {
      return namedHeader.separator();
    }
    Tally chosen = 2 * tab.lines > filledRows ? tab : barsMakeColumns() ? bar : commaOrSemicolon();
    if (chosen.lines > 0 && chosen.lines < filledRows && chosen.tightLines == 0) {
      sink.doubt(
          0,
          "",
          "what follows \""
              + chosen.separator
              + " \" on some lines was read as a label; if it belongs to the phrase, put the"
              + " phrase in quotes or set the format option to tsv");
    }
    return chosen.separator;
  }

  private Tally commaOrSemicolon() throws UnreadableTextException {
    // Semicolons with a space after them, on few lines, are punctuation.
    if (semicolon.lines == 0 || (semicolon.tightLines == 0 && 2 * semicolon.lines <= filledRows)) {
      return comma;
    }
    if (comma.lines == 0) {
      return semicolon;
    }
    String betweenAliases = Objects.requireNonNullElse(columns.aliasSeparator(), "").strip();
    if (betweenAliases.equals(";") && comma.lines == filledRows) {
      return comma;
    }
    if (betweenAliases.equals(",") && semicolon.lines == filledRows) {
      return semicolon;
    }
    List<Predicate<Tally>> signs =
        List.of(
            tally -> tally.lines == filledRows && tally.tightLines > 0,
            tally -> tally.tightLines > 0 && 2 * tally.lines >= filledRows,
            tally -> tally.lines == filledRows,
            tally -> tally.regular && tally.lines == filledRows,
            tally -> 2 * tally.tightLines > filledRows);
    for (Predicate<Tally> sign : signs) {
      if (sign.test(comma) != sign.test(semicolon)) {
        return sign.test(comma) ? comma : semicolon;
      }
    }
    throw new UnreadableTextException(
        "cannot tell whether commas or semicolons separate the cells; begin the file with a"
            + " header such as phrase;label, or with the line sep=; or sep=,");
  }

  /** Tells "phrase,notes,source,year" above its rows from "idiom,phrase,saying,motto" in a list. */
  private static final class WideHeader {
    final Tally tally;
    private long linesBelow;
    private long wideLinesBelow;

    WideHeader(Tally tally) {
      this.tally = tally;
    }

    /** Takes note of the line that the tally has just counted. */
    void seeLineBelow() {
      linesBelow++;
      wideLinesBelow += tally.count >= Headers.POSITIONAL_COLUMNS ? 1 : 0;
    }

    boolean isBorneOut() {
      return 2 * wideLinesBelow > linesBelow;
    }
  }

  private static final class Tally {
    final char separator;
    long lines;

    /** Lines where it cannot be punctuation. */
    long tightLines;

    /** Whether every line has the same number of it. */
    boolean regular = true;

    private int usualCount = -1;
    private int count;
    private boolean seenTight;

    Tally(char separator) {
      this.separator = separator;
    }

    void see(boolean tight) {
      count++;
      seenTight |= tight;
    }

    void endLine(boolean counts) {
      if (counts) {
        lines += count > 0 ? 1 : 0;
        tightLines += seenTight ? 1 : 0;
        regular &= usualCount < 0 || usualCount == count;
        usualCount = count;
      }
      count = 0;
      seenTight = false;
    }
  }
}
