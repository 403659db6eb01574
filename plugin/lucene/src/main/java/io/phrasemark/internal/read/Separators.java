package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.read.SeparatorCounts.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells what separates a table's cells. The first of these that the file has decides: Excel's
 * {@code sep=} line, a header of ours, a header with the columns that the options name, and the
 * counts over all lines.
 *
 * @param declared the separator of a {@code sep=} line or of a header of ours
 * @param namedHeader the line at the top that has the columns which the options name
 */
record Separators(
    @Nullable Character declared,
    @Nullable Split namedHeader,
    SeparatorCounts counts,
    ColumnOptions columns) {
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([,;|:^~\\t])\"?[,;\\t ]*");

  /** A line cut at one character, with no regard to quotes, which is good enough for a header. */
  record Split(String line, char separator, List<String> cells) {
    /** Returns a line cut at each candidate in turn. */
    static List<Split> of(String line) {
      List<Split> splits = new ArrayList<>();
      for (char separator : SeparatorCounts.CANDIDATES.toCharArray()) {
        String[] cells = line.replace("\"", "").split(Pattern.quote("" + separator), -1);
        splits.add(new Split(line, separator, Arrays.stream(cells).map(Cells::clean).toList()));
      }
      return splits;
    }

    /** Returns the first way to cut a line that gives it all of some names, or null. */
    static @Nullable Split naming(List<String> names, String line, int leastCells) {
      return names.isEmpty()
          ? null
          : of(line).stream()
              .filter(
                  split ->
                      split.cells.size() >= leastCells
                          && Headers.countNames(split.cells, names) == names.size())
              .findFirst()
              .orElse(null);
    }

    /** Such as "word, phrase, clause, sentence", which a list may hold. */
    boolean isProse() {
      return cells.size() > Headers.POSITIONAL_COLUMNS
          && line.contains(separator + " ")
          && !Headers.namesLabelOrType(cells);
    }
  }

  /**
   * Judges a file.
   *
   * @param top its first lines, as far down as a header may stand
   * @param commentedHeader a comment above those that has the columns which the options name
   */
  static Separators of(
      List<String> top,
      @Nullable Split commentedHeader,
      SeparatorCounts counts,
      ColumnOptions columns) {
    Character declared = top.isEmpty() ? null : namedBy(top.get(0));
    return new Separators(
        declared != null ? declared : ofOurHeader(top, counts),
        namedHeader(top, commentedHeader, columns),
        counts,
        columns);
  }

  /** Returns the separator that a line such as {@code sep=;} names, or null for any other line. */
  static @Nullable Character namedBy(String line) {
    Matcher sepLine = SEP_LINE.matcher(line);
    return sepLine.matches() ? sepLine.group(1).charAt(0) : null;
  }

  private static @Nullable Character ofOurHeader(List<String> top, SeparatorCounts counts) {
    List<Split> splits =
        top.stream()
            .flatMap(line -> Split.of(line).stream())
            .filter(split -> !split.isProse())
            .toList();
    for (Split split : splits) {
      if (split.separator == '\t'
          ? Headers.isOurs(split.cells)
          : Headers.isOursByNames(split.cells)) {
        return split.separator;
      }
    }
    // Only its width makes "phrase,notes,source,year" a header. So no line above it may be as wide,
    // and most lines below must be, unlike those below "idiom,phrase,saying,motto" in a list.
    for (Split split : splits) {
      if (Headers.isOurs(split.cells) && split.line.indexOf('\t') < 0) {
        SeparatorCounts above = new SeparatorCounts();
        top.subList(0, top.indexOf(split.line) + 1).forEach(above::add);
        long wideBelow = counts.of(split.separator).wideLines - above.of(split.separator).wideLines;
        return 2 * wideBelow > counts.lines - above.lines ? split.separator : null;
      }
      if (split.cells.stream().filter(cell -> !cell.isEmpty()).count()
          > Headers.POSITIONAL_COLUMNS) {
        break;
      }
    }
    return null;
  }

  private static @Nullable Split namedHeader(
      List<String> top, @Nullable Split comment, ColumnOptions columns) {
    // The column of phrases is enough, since a file of exclusions needs no other. But it takes all
    // the names to outdo a comment that has them.
    List<String> phrase =
        columns.keeping(column -> column.option() == ReadingOption.PHRASE_COLUMN).names();
    List<String> wanted = phrase.isEmpty() || comment != null ? columns.names() : phrase;
    Split found = comment;
    for (String line : top) {
      Split split = Split.naming(wanted, line, 1);
      // A title can be the very word that heads a column, so one cell is not the last word.
      if (split != null && split.cells.size() > 1) {
        return split;
      }
      found = split != null ? split : found;
    }
    return found;
  }

  /** Returns whether a sep= line or a header shows that this is CSV, whatever the file's name. */
  boolean isCsvDeclared() {
    return declared != null && declared != '\t';
  }

  /** Returns whether a sep= line or a header shows that only tabs separate cells. */
  boolean isTabDeclared() {
    return declared != null
        ? declared == '\t'
        : namedHeader != null && namedHeader.separator == '\t';
  }

  /** Returns whether only bars can give every row the columns that the options count on. */
  boolean barsMakeColumns() {
    Spread bar = counts.of('|');
    return columns.highestNumber() > 1
        && bar.isRegular()
        && bar.most >= columns.highestNumber() - 1
        && !isOnAll(counts.of(','))
        && !isOnAll(counts.of(';'));
  }

  /** Returns whether most lines have a comma, or most a semicolon. */
  boolean areOnMostLines() {
    return isOnMost(counts.of(',')) || isOnMost(counts.of(';'));
  }

  private boolean isOnMost(Spread spread) {
    return 2 * spread.lines > counts.lines;
  }

  private boolean isOnAll(Spread spread) {
    return spread.lines == counts.lines;
  }

  /** Returns the separator of a CSV file. */
  char choose(EntrySink sink) throws UnreadableTextException {
    if (declared != null) {
      return declared;
    }
    if (namedHeader != null && namedHeader.cells.size() > 1) {
      return namedHeader.separator;
    }
    char chosen = isOnMost(counts.of('\t')) ? '\t' : barsMakeColumns() ? '|' : commaOrSemicolon();
    Spread spread = counts.of(chosen);
    if (spread.lines > 0 && !isOnAll(spread) && spread.tightLines == 0) {
      sink.doubt(
          0,
          "",
          "what follows \"%s \" on some lines was read as a label; if it belongs to the phrase,"
              + " put the phrase in quotes or set {format=tsv}",
          chosen);
    }
    return chosen;
  }

  private char commaOrSemicolon() throws UnreadableTextException {
    Spread comma = counts.of(',');
    Spread semicolon = counts.of(';');
    // Semicolons with a space after them, on few lines, are punctuation.
    if (semicolon.tightLines == 0 && !isOnMost(semicolon)) {
      return ',';
    }
    String betweenAliases = Objects.requireNonNullElse(columns.aliasSeparator(), "").strip();
    // The first sign that only one of the two shows decides.
    List<Predicate<Spread>> signs =
        List.of(
            spread -> spread.lines > 0,
            spread -> isOnAll(spread) && betweenAliases.equals(spread == comma ? ";" : ","),
            spread -> isOnAll(spread) && spread.tightLines > 0,
            spread -> spread.tightLines > 0 && 2 * spread.lines >= counts.lines,
            this::isOnAll,
            spread -> isOnAll(spread) && spread.isRegular(),
            spread -> 2 * spread.tightLines > counts.lines);
    for (Predicate<Spread> sign : signs) {
      if (sign.test(comma) != sign.test(semicolon)) {
        return sign.test(comma) ? ',' : ';';
      }
    }
    throw new UnreadableTextException(
        "cannot tell whether commas or semicolons separate the cells; begin the file with a"
            + " header such as phrase;label, or with the line sep=; or sep=,");
  }
}
