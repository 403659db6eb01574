package io.phrasemark.internal.read;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.read.LineStatistics.Kind;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses the format of a source that was given none, and warns where another would fit too. */
final class FormatDetector {
  private static final Pattern EXTENSION = Pattern.compile("\\.(\\w+)(?:\\.gz)?$");

  /** In lower case, and without .gz; or empty. */
  private final String extension;

  private final LineStatistics lines;
  private final Separators separators;
  private final EntrySink sink;

  FormatDetector(String name, LineStatistics lines, EntrySink sink) {
    this.extension = extension(name);
    this.lines = lines;
    this.separators = lines.separators();
    this.sink = sink;
  }

  static String extension(String name) {
    Matcher ending = EXTENSION.matcher(name.toLowerCase(Locale.ROOT));
    return ending.find() ? ending.group(1) : "";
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
    if (ForeignFiles.isRdf(extension, lines)) {
      return DictionaryFormat.SKOS;
    }
    String refusal = ForeignFiles.refusal(extension, lines);
    if (refusal != null) {
      throw new UnreadableTextException(
          sink.spell("%s; to read it as it is, set {format}", refusal));
    }
    if (extension.equals("csv")) {
      return DictionaryFormat.CSV;
    }
    if (separators.namedHeader() != null) {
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
    if (lines.isFeatureSeparatorGiven() && lines.featureRows().any()) {
      return DictionaryFormat.GATE;
    }
    if (isGate()) {
      return gate();
    }
    return lines.rules.any() && !lines.tabRows.any() ? rules() : tabSeparated();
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
      doubt(
          features,
          "read as a GATE list, so the end of this line is passed over; if it belongs to"
              + " the phrase, set {format=tsv}; if not, set {format=gate}");
    }
    return DictionaryFormat.GATE;
  }

  private void doubt(Kind kind, String template) {
    sink.doubt(kind.firstLine, kind.firstText, template);
  }

  private boolean hasGateName() {
    return extension.equals("lst");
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
    if (lines.listRows.any() && 2 * rules < rows && (rules == 1 || 4 * rules <= rows)) {
      doubt(
          lines.rules,
          "because of this =>, all lines were read as synonym rules, in which a comma"
              + " separates phrases and # begins a comment; if it is a plain list, set"
              + " {format=tsv}; if not, set {format=solr}");
    } else if (lines.characterRules.any() && rules == rows) {
      doubt(
          lines.characterRules,
          "read as a synonym rule, which is cut at its commas and has no \\u escapes; if"
              + " these are mapping rules, set {format=mapping}; if not, set {format=solr}");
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
      doubt(
          lines.rules,
          "read as a phrase, not a rule, since other lines have tabs; to confirm, set"
              + " {format=tsv}");
    } else if (mayBeGate() || (features.any() && hasGateName() && !lines.tabRows.any())) {
      doubt(
          features,
          "read as it stands; if it is a GATE list with features, set {format=gate}; if"
              + " not, set {format=tsv}");
    } else if (!lines.tabRows.any() && separators.areOnMostLines() && mayListSeveral()) {
      sink.doubt(
          0,
          "",
          "read as a plain list, with its commas and semicolons as part of each phrase; if"
              + " they separate columns, set {format=csv}; if each line lists synonyms, set"
              + " {format=solr}; if neither, set {format=tsv}");
    }
    return DictionaryFormat.TSV;
  }

  /** One line with one comma, such as "Paris, Texas", says nothing. */
  private boolean mayListSeveral() {
    String first = lines.rows.firstText;
    return lines.rows.count > 1 || first.indexOf(", ") != first.lastIndexOf(", ");
  }
}
