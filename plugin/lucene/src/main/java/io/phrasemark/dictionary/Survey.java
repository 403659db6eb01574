package io.phrasemark.dictionary;

import java.io.IOException;
import java.util.regex.Pattern;

/** What one pass over all of a source's lines says about how they are written. */
final class Survey {
  private static final Pattern CSV_NAME = Pattern.compile("(?i)\\.csv(\\.gz)?$");

  /** First lines of text that is no list at all: a failed download, a paste, a word processor's. */
  private static final Pattern FOREIGN_START =
      Pattern.compile(
          "(?i)\\{\\\\rtf\\d|<\\?xml\\s|<!DOCTYPE\\s|<html\\s+\\w+\\S*="
              + "|```\\w+$|version https://git-lfs");

  private static final Pattern FOREIGN_NAME =
      Pattern.compile("(?i)\\.(jsonl?|xml|html?|xls)(\\.gz)?$");

  private final Separators separators = new Separators();
  private String firstLine = "";
  private long rows;
  private long tabRows;
  private long rules;
  private long quotedRules;
  private int firstTabLine;
  private int firstRuleLine;
  private long quotedRows;
  private boolean hasBareQuote;
  private boolean hasSpreadsheetQuoting;

  private Survey() {}

  static Survey of(LineReader lines, EntrySink sink) throws IOException {
    Survey survey = new Survey();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = Cells.trim(line);
      if (text.isEmpty()) {
        continue;
      }
      if (!Cells.isComment(line, '\t')) {
        survey.separators.count(line);
      }
      // Formats differ on whether such a line is a comment, so it is no evidence for any.
      if (text.charAt(0) != '#') {
        survey.count(text, lines.number());
        sink.requireRoom(survey.separators.certainEntries());
      }
    }
    return survey;
  }

  private void count(String text, int line) {
    if (rows++ == 0) {
      firstLine = text;
    }
    int arrow = text.indexOf("=>");
    boolean quotedRule = arrow > 0 && MappingRules.looksQuoted(text);
    if (text.indexOf('\t') >= 0 && !quotedRule && !isAlignedRule(text, arrow)) {
      firstTabLine = tabRows++ == 0 ? line : firstTabLine;
    } else if (arrow >= 0) {
      firstRuleLine = rules++ == 0 ? line : firstRuleLine;
      quotedRules += quotedRule ? 1 : 0;
    }
    if (text.indexOf('"') >= 0) {
      String content = TsvRows.unquote(text);
      hasBareQuote |= content == null;
      quotedRows += content == null ? 0 : 1;
      hasSpreadsheetQuoting |=
          content != null && (content.contains("\"") || (rows == 1 && Columns.isPhrase(content)));
    }
  }

  /** Returns whether the only tabs are those that line up a rule's arrow. */
  private static boolean isAlignedRule(String text, int arrow) {
    if (arrow <= 0) {
      return false;
    }
    String right = Cells.trim(text.substring(arrow + 2));
    // A tab after the arrow alone separates a phrase that ends in => from its label.
    return Cells.isBlank(text.charAt(arrow - 1))
        && Cells.trim(text.substring(0, arrow)).indexOf('\t') < 0
        && right.indexOf('\t') < 0;
  }

  /** Returns the format of a source that was given none. */
  DictionaryFormat format(String name, EntrySink sink) throws UnreadableTextException {
    if (rules == 0
        && tabRows == 0
        && (FOREIGN_START.matcher(firstLine).lookingAt()
            || (FOREIGN_NAME.matcher(name).find() && firstLine.matches("[\\[{<].*")))) {
      throw new UnreadableTextException(
          "the file looks like rich text, markup or JSON, not a list with an entry a line; save"
              + " it as plain text or CSV, or set the format option to read it as it is");
    }
    if (CSV_NAME.matcher(name).find() || (separators.isDeclared() && rules == 0)) {
      return DictionaryFormat.CSV;
    }
    if (rules > 0 && tabRows == 0) {
      return 2 * quotedRules >= rules ? DictionaryFormat.MAPPING : DictionaryFormat.SOLR;
    }
    if (rules > 2 * tabRows) {
      throw new UnreadableTextException(
          firstTabLine,
          "this line has a tab, as in tsv, but most are rules with =>; remove the tab, or set the"
              + " format option to solr, mapping or tsv");
    }
    if (rules > 0) {
      sink.doubt(firstRuleLine, "", "read as a phrase, not a rule, since other lines have tabs");
    } else if (tabRows == 0 && rows > 1 && separators.areOnMostLines()) {
      sink.doubt(
          0,
          "",
          "read as a plain list, with its commas and semicolons as part of each phrase; set the"
              + " format option to csv or solr if they separate, or to tsv to confirm");
    } else if (tabRows == 0 && rows > 1 && quotedRows == rows && !quotesCells()) {
      sink.doubt(0, "", "read as a plain list, quotes included; format csv would remove them");
    }
    return DictionaryFormat.TSV;
  }

  /**
   * Returns whether tab-separated cells in quotes lose them. A plain list keeps its quotes, unless
   * only a spreadsheet can have written them.
   */
  boolean quotesCells() {
    return separators.hasTabs() || (hasSpreadsheetQuoting && !hasBareQuote);
  }

  boolean hasQuotedRules() {
    return quotedRules > 0;
  }

  Separators separators() {
    return separators;
  }
}
