package io.phrasemark.internal.read;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.internal.decode.LineReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How many of a source's lines are of each kind that speaks for a format. */
final class LineStatistics {
  /** The lines of one kind: how many there are, and the first of them. */
  static final class Kind {
    long count;
    int firstLine;
    String firstText = "";

    private void add(int line, String text) {
      if (count++ == 0) {
        firstLine = line;
        firstText = text;
      }
    }

    boolean any() {
      return count > 0;
    }
  }

  /** Lines that are not blank and that no format takes for a comment of ours. */
  final Kind rows = new Kind();

  final Kind tabRows = new Kind();
  final Kind rules = new Kind();
  final Kind quotedRules = new Kind();

  /** Rules that reading as Solr's would evidently spoil. */
  final Kind characterRules = new Kind();

  /**
   * Lines with a comma but no arrow, which are one phrase in a list but several in Solr's rules.
   */
  final Kind commaRows = new Kind();

  /** Lines such as "#1 seed", which are phrases in a list but comments in Solr's rules. */
  final Kind hashRows = new Kind();

  final Kind wordnetFacts = new Kind();
  final Kind prologComments = new Kind();
  final Kind quotedRows = new Kind();

  /** Lines that end in GATE's features, by the separator before those. */
  private final Map<Character, Kind> featureRows = new LinkedHashMap<>();

  private final Set<Character> evidentSeparators = new HashSet<>();
  private final Separators separators;
  private final List<String> firstRows = new ArrayList<>();
  private boolean obo;
  private boolean afterTermStart;
  private boolean hasBareQuote;
  private boolean hasSpreadsheetQuoting;

  private LineStatistics(ColumnOptions columns) {
    separators = new Separators(columns);
  }

  static LineStatistics of(LineReader lines, ReadingSettings settings, EntrySink sink)
      throws IOException {
    LineStatistics statistics = new LineStatistics(settings.columns());
    DictionaryFormat format = settings.format();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = Cells.trim(line);
      if (text.isEmpty()) {
        continue;
      }
      boolean comment = Cells.isComment(line, '\t');
      if (comment) {
        statistics.separators.seeComment(line, lines.number());
      } else {
        statistics.separators.count(line);
      }
      // Formats differ on whether such a line is a comment, so it is no evidence for any.
      if (text.charAt(0) != '#') {
        statistics.count(text, lines.number());
        sink.requireRoom(statistics.certainEntries(format));
      } else if (!comment) {
        statistics.hashRows.add(lines.number(), text);
      }
    }
    return statistics;
  }

  /** Returns a number of entries that the lines so far hold at least. */
  private long certainEntries(@Nullable DictionaryFormat format) {
    // An OBO term takes many lines, and a WordNet file can hold other facts than words.
    if (format == DictionaryFormat.OBO || (format == null && obo)) {
      return 0;
    }
    return format == DictionaryFormat.WORDNET || (format == null && isWordnet())
        ? wordnetFacts.count
        : separators.certainEntries() - prologComments.count;
  }

  private void count(String text, int line) {
    rows.add(line, text);
    if (firstRows.size() < TableTop.ROWS) {
      firstRows.add(text);
    }
    countRuleOrRow(text, line);
    countQuotes(text, line);
    obo |= OboTerms.isVersion(text) ? rows.count == 1 : afterTermStart && OboTerms.isTag(text);
    afterTermStart = OboTerms.startsTerm(text) || (afterTermStart && text.startsWith("!"));
    if (WordnetFacts.isWord(text)) {
      wordnetFacts.add(line, text);
    } else if (WordnetFacts.isComment(text)) {
      prologComments.add(line, text);
    }
    int features = GateList.featuresStart(text);
    if (features >= 0) {
      featureRows.computeIfAbsent(text.charAt(features), unused -> new Kind()).add(line, text);
      if (GateList.areEvident(text, features)) {
        evidentSeparators.add(text.charAt(features));
      }
    }
  }

  private void countRuleOrRow(String text, int line) {
    int arrow = text.indexOf("=>");
    boolean quotedRule = arrow > 0 && MappingRules.looksQuoted(text);
    if (text.indexOf('\t') >= 0 && !quotedRule && !isAlignedRule(text, arrow)) {
      tabRows.add(line, text);
    } else if (arrow >= 0) {
      rules.add(line, text);
      if (quotedRule) {
        quotedRules.add(line, text);
      } else if (SolrRules.wouldSpoil(text)) {
        characterRules.add(line, text);
      }
    } else if (text.indexOf(',') >= 0) {
      commaRows.add(line, text);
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

  private void countQuotes(String text, int line) {
    if (text.indexOf('"') < 0) {
      return;
    }
    String content = TsvRows.unquote(text);
    if (content == null) {
      hasBareQuote = true;
    } else {
      quotedRows.add(line, text);
      hasSpreadsheetQuoting |=
          content.contains("\"") || (rows.count == 1 && Headers.isPhrase(content));
    }
  }

  boolean isObo() {
    return obo;
  }

  /** Returns whether the lines begin with, or mostly are, WordNet's facts about words. */
  boolean isWordnet() {
    return wordnetFacts.any()
        && (wordnetFacts.firstLine == rows.firstLine
            || 2 * wordnetFacts.count >= rows.count - prologComments.count);
  }

  /** Returns the character that most often begins GATE's features; a colon if none does. */
  char featureSeparator() {
    return featureRows.entrySet().stream()
        .filter(entry -> hasEvidentFeatures() == evidentSeparators.contains(entry.getKey()))
        .max(Comparator.comparingLong(entry -> entry.getValue().count))
        .map(Map.Entry::getKey)
        .orElse(GateList.DEFAULT_SEPARATOR);
  }

  /** Returns the lines on which that character begins features. */
  Kind featureRows() {
    return featureRows.getOrDefault(featureSeparator(), new Kind());
  }

  /** Returns whether any line has features that could hardly be part of a phrase. */
  boolean hasEvidentFeatures() {
    return !evidentSeparators.isEmpty();
  }

  /**
   * Returns whether tab-separated cells in quotes lose them. A plain list keeps its quotes, unless
   * only a spreadsheet can have written them.
   */
  boolean quotesCells() {
    return separators.hasTabs() || (hasSpreadsheetQuoting && !hasBareQuote);
  }

  /** Returns the first few of the {@link #rows}, trimmed. */
  List<String> firstRows() {
    return firstRows;
  }

  Separators separators() {
    return separators;
  }
}
