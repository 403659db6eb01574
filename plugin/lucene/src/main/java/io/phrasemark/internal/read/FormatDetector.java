package io.phrasemark.internal.read;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.read.LineStatistics.Kind;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Chooses the format of a source that was given none, and warns where another would fit too. */
final class FormatDetector {
  private static final String FORMAT = "format";

  /** So much of a first line tells its kind of file, and bounds what the patterns can cost. */
  private static final int TELLING_CHARS = 200;

  private static final Pattern CSV_NAME = Pattern.compile("(?i)\\.csv(\\.gz)?$");
  private static final Pattern GATE_NAME = Pattern.compile("(?i)\\.lst(\\.gz)?$");
  private static final Pattern FOREIGN_NAME =
      Pattern.compile("(?i)\\.(jsonl?|xml|html?|xls)(\\.gz)?$");

  /** First lines of text that is no list at all: a failed download, a paste, a word processor's. */
  private static final Pattern FOREIGN_START =
      Pattern.compile(
          "(?i)\\{\\\\rtf\\d|<\\?xml\\s|<!DOCTYPE\\s|<html\\s+\\w+\\S*="
              + "|```\\w+$|version https://git-lfs");

  /** WordNet's other Prolog files, and its database files with or without their licence. */
  private static final Pattern OTHER_WORDNET_START =
      Pattern.compile(
          "[a-z]{1,6}\\(\\d{9},"
              + "|1 This software and database is being provided"
              + "|\\d{8} \\d\\d [nvasr] \\p{XDigit}{2} \\S+ \\p{XDigit} "
              + "|\\S+%\\d:\\d\\d:\\d\\d:\\S* \\d{8} ");

  private static final Pattern GATE_INDEX_START = Pattern.compile("[^:\\s]+\\.lst:\\w");

  private final String name;
  private final LineStatistics lines;
  private final Separators separators;
  private final EntrySink sink;

  FormatDetector(String name, LineStatistics lines, EntrySink sink) {
    this.name = name;
    this.lines = lines;
    this.separators = lines.separators();
    this.sink = sink;
  }

  /**
   * Returns the format.
   *
   * @param binding whether the column options must fit the source, and so count as evidence
   */
  DictionaryFormat detect(ColumnOptions columns, boolean binding) throws UnreadableTextException {
    if (lines.isObo()) {
      return DictionaryFormat.OBO;
    }
    if (lines.isWordnet()) {
      return DictionaryFormat.WORDNET;
    }
    refuseOtherFiles();
    if (CSV_NAME.matcher(name).find()) {
      return DictionaryFormat.CSV;
    }
    if (separators.hasNamedHeader()) {
      return separators.isTabDeclared() ? DictionaryFormat.TSV : DictionaryFormat.CSV;
    }
    if (separators.isCsvDeclared() && !lines.rules.any()) {
      return DictionaryFormat.CSV;
    }
    boolean severalColumns = binding && (columns.highestNumber() > 1 || !columns.names().isEmpty());
    if (severalColumns && 2 * lines.rules.count <= lines.rows.count) {
      if (2 * lines.tabRows.count > lines.rows.count) {
        return DictionaryFormat.TSV;
      }
      if (separators.areOnMostLines() || separators.barsMakeColumns()) {
        return DictionaryFormat.CSV;
      }
    }
    if (isGate()) {
      return gate();
    }
    return lines.rules.any() && !lines.tabRows.any() ? rules() : tabSeparated();
  }

  private void refuseOtherFiles() throws UnreadableTextException {
    if (lines.tabRows.any()) {
      return;
    }
    String whole = lines.rows.firstText;
    String first = whole.substring(0, Math.min(whole.length(), TELLING_CHARS));
    String anyway = "; to read it as it is, set " + sink.spell(FORMAT);
    if (!lines.rules.any()
        && (FOREIGN_START.matcher(first).lookingAt()
            || (FOREIGN_NAME.matcher(name).find() && first.matches("[\\[{<].*")))) {
      throw new UnreadableTextException(
          "the file looks like rich text, markup or JSON, not a list with an entry a line; save"
              + (" it as plain text or CSV" + anyway));
    }
    if (OTHER_WORDNET_START.matcher(first).lookingAt()) {
      throw new UnreadableTextException(
          "of WordNet's files, only wn_s.pl from its Prolog edition can be read; use that one"
              + anyway);
    }
    if (GATE_INDEX_START.matcher(first).lookingAt()) {
      throw new UnreadableTextException(
          "this is GATE's index of lists; give the .lst files that it names instead" + anyway);
    }
  }

  private boolean isGate() {
    if (!mayBeGate() || 2 * lines.rules.count > lines.rows.count) {
      return false;
    }
    Kind features = lines.featureRows();
    boolean tabs = lines.featureSeparator() == '\t';
    // GATE accepts nothing but a feature after its separator, so anything else there is a label.
    if (tabs && lines.tabRows.count > features.count) {
      return false;
    }
    // After a tab, "colour=red" is a fair label; but hardly anyone has types of that form too.
    boolean typical =
        lines.hasEvidentFeatures() && (!tabs || GateList.hasSeveralFeatures(features.firstText));
    boolean widespread =
        features.count == lines.rows.count
            || (features.count > 1 && 2 * features.count >= lines.rows.count);
    return hasGateName() || (typical && widespread);
  }

  /** Plain lists are named .lst too, and the odd phrase in one may look like a feature. */
  private DictionaryFormat gate() {
    Kind features = lines.featureRows();
    if (4 * features.count < lines.rows.count) {
      sink.doubt(
          features.firstLine,
          features.firstText,
          "read as a GATE list, so the end of this line is passed over; if it belongs to the"
              + (" phrase, set " + setting("tsv") + "; if not, set " + setting("gate")));
    }
    return DictionaryFormat.GATE;
  }

  private boolean hasGateName() {
    return GATE_NAME.matcher(name).find();
  }

  /** The odd line such as "Chapter 1: E = mc2" says nothing, nor do a few among labelled ones. */
  private boolean mayBeGate() {
    long features = lines.featureRows().count;
    return (lines.hasEvidentFeatures() || 2 * features > lines.rows.count)
        && (lines.featureSeparator() == '\t' || features > lines.tabRows.count);
  }

  private DictionaryFormat rules() {
    long rules = lines.rules.count;
    long rows = lines.rows.count;
    if (2 * lines.quotedRules.count >= rules) {
      return DictionaryFormat.MAPPING;
    }
    // A line with neither an arrow nor a comma says nothing as a synonym, but is usual in a list.
    boolean hasLonePhrases = rules + lines.commaRows.count < rows;
    boolean readsOtherwise = lines.commaRows.any() || (hasLonePhrases && lines.hashRows.any());
    if (readsOtherwise && 2 * rules < rows && (rules == 1 || 4 * rules <= rows || hasLonePhrases)) {
      sink.doubt(
          lines.rules.firstLine,
          lines.rules.firstText,
          "because of this =>, all lines were read as synonym rules, in which a comma separates"
              + (" phrases and # begins a comment; if it is a plain list, set " + suggest("tsv"))
              + ("; if not, set " + setting("solr")));
    } else if (lines.characterRules.any() && rules == rows) {
      sink.doubt(
          lines.characterRules.firstLine,
          lines.characterRules.firstText,
          "read as a synonym rule, which is cut at its commas and has no \\u escapes; if these are"
              + (" mapping rules, set " + suggest("mapping") + "; if not, set " + setting("solr")));
    }
    return DictionaryFormat.SOLR;
  }

  private DictionaryFormat tabSeparated() throws UnreadableTextException {
    if (lines.rules.count > 2 * lines.tabRows.count && !separators.isTabDeclared()) {
      throw new UnreadableTextException(
          lines.tabRows.firstLine,
          "this line has a tab, as in tsv, but most are rules with =>; remove the tab, or set the"
              + " format option to solr, mapping or tsv");
    }
    if (separators.isTabDeclared()) {
      return DictionaryFormat.TSV;
    }
    Kind features = lines.featureRows();
    if (lines.rules.any()) {
      sink.doubt(
          lines.rules.firstLine,
          lines.rules.firstText,
          "read as a phrase, not a rule, since other lines have tabs; to confirm, set "
              + setting("tsv"));
    } else if (mayBeGate() || (features.any() && hasGateName() && !lines.tabRows.any())) {
      sink.doubt(
          features.firstLine,
          features.firstText,
          ("read as it stands; if it is a GATE list with features, set " + suggest("gate"))
              + ("; if not, set " + setting("tsv")));
    } else if (!lines.tabRows.any()) {
      doubtPlainList();
    }
    return DictionaryFormat.TSV;
  }

  private void doubtPlainList() {
    long rows = lines.rows.count;
    String first = lines.rows.firstText;
    boolean listsThree = first.indexOf(", ") != first.lastIndexOf(", ");
    if (separators.areOnMostLines() && (rows > 1 || listsThree)) {
      sink.doubt(
          0,
          "",
          "read as a plain list, with its commas and semicolons as part of each phrase; "
              + (adviceOnCommas() + "; if they belong to the phrases, set " + setting("tsv")));
    } else if (rows > 1 && lines.quotedRows.count == rows && !lines.quotesCells()) {
      sink.doubt(
          0, "", "read as a plain list, quotes included; to remove them, set " + suggest("csv"));
    }
  }

  private String adviceOnCommas() {
    char separator = separators.commonest();
    List<Row> rows =
        lines.firstRows().stream()
            .map(text -> new Row(0, text, Separators.splitRoughly(text, separator)))
            .toList();
    if (rows.isEmpty()) {
      return "if they separate columns, set " + setting("csv");
    }
    List<Row> below = rows.subList(1, rows.size());
    boolean spaced = rows.get(0).text().contains(", ");
    boolean ragged = rows.stream().map(Row::width).distinct().count() > 1;
    boolean synonyms = separator == ',' && (spaced || ragged);
    if (TableGuess.isHeader(rows.get(0), below, false)) {
      return "if the first line is a header, set "
          + sink.suggest(TableGuess.options(rows.get(0), below))
          + (synonyms ? "; if each line lists synonyms, set " + setting("solr") : "");
    }
    return ("if each line lists synonyms, set " + (synonyms ? suggest("solr") : setting("solr")))
        + ("; if it has columns, set " + (synonyms ? setting("csv") : suggest("csv")));
  }

  private String setting(String format) {
    return sink.setting(FORMAT, format);
  }

  private String suggest(String format) {
    return sink.suggest(Map.of(FORMAT, format));
  }
}
