package io.phrasemark.internal.read;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.read.Separators.Split;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Lines such as "Paris, Texas" and "#1 seed", which Solr's rules read otherwise than a list. */
  final Kind listRows = new Kind();

  final Kind wordnetFacts = new Kind();
  final Kind prologComments = new Kind();

  /** Lines that end in GATE's features, by the separator before those. */
  private final Map<Character, Kind> featureRows = new LinkedHashMap<>();

  private final Set<Character> evidentSeparators = new HashSet<>();
  private final @Nullable Character givenFeatureSeparator;
  private final SeparatorCounts counts = new SeparatorCounts();
  private final Separators separators;
  private final int commentedHeader;
  private boolean hasTabs;
  private boolean obo;
  private boolean afterTermStart;
  private boolean hasBareQuote;
  private boolean hasSpreadsheetQuoting;

  /** Reads all the lines. */
  LineStatistics(LineReader lines, ReadingSettings settings, EntrySink sink) throws IOException {
    givenFeatureSeparator = settings.get(ReadingOption.FEATURE_SEPARATOR, Character.class);
    DictionaryFormat format = settings.get(ReadingOption.FORMAT, DictionaryFormat.class);
    ColumnOptions columns = ColumnOptions.of(settings);
    List<String> top = new ArrayList<>();
    Split comment = null;
    int commentLine = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = Cells.trim(line);
      if (Cells.isComment(line, '\t')) {
        // Published tables often have their header in a comment.
        Split names = top.isEmpty() ? Split.naming(columns.names(), line, 2) : null;
        comment = names != null ? names : comment;
        commentLine = names != null ? lines.number() : commentLine;
      } else if (!text.isEmpty()) {
        if (top.size() <= TableTop.MAX_TITLE_ROWS) {
          top.add(line);
        }
        counts.add(line);
        hasTabs |= line.indexOf('\t') >= 0;
        // Formats differ on whether such a line is a comment, so it is no evidence for any.
        if (text.charAt(0) == '#') {
          listRows.add(lines.number(), text);
        } else {
          count(text, lines.number());
          sink.requireRoom(certainEntries(format));
        }
      }
    }
    separators = Separators.of(top, comment, counts, columns);
    commentedHeader = Objects.equals(separators.namedHeader(), comment) ? commentLine : 0;
  }

  /** Returns a number of entries that the lines so far hold at least. */
  private long certainEntries(@Nullable DictionaryFormat format) {
    // An OBO term takes many lines, and a WordNet file can hold other facts than words.
    if (format == DictionaryFormat.OBO || (format == null && obo)) {
      return 0;
    }
    // A sep= line, titles and a header are no entries.
    return format == DictionaryFormat.WORDNET || (format == null && isWordnet())
        ? wordnetFacts.count
        : counts.certainRows - (TableTop.MAX_TITLE_ROWS + 2) - prologComments.count;
  }

  private void count(String text, int line) {
    rows.add(line, text);
    countRuleOrRow(text, line);
    countQuotes(text);
    obo |= OboTerms.isVersion(text) ? rows.count == 1 : afterTermStart && OboTerms.isTag(text);
    afterTermStart = OboTerms.startsTerm(text) || (afterTermStart && text.startsWith("!"));
    if (WordnetFacts.isWord(text)) {
      wordnetFacts.add(line, text);
    } else if (WordnetFacts.isComment(text)) {
      prologComments.add(line, text);
    }
    int features = GateList.featuresStart(text, givenFeatureSeparator);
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
      listRows.add(line, text);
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

  private void countQuotes(String text) {
    if (text.indexOf('"') < 0) {
      return;
    }
    String content = TsvRows.unquote(text);
    if (content == null) {
      hasBareQuote = true;
    } else {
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
        .orElse(Objects.requireNonNullElse(givenFeatureSeparator, GateList.DEFAULT_SEPARATOR));
  }

  boolean isFeatureSeparatorGiven() {
    return givenFeatureSeparator != null;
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
    return hasTabs || (hasSpreadsheetQuoting && !hasBareQuote);
  }

  boolean hasTabs() {
    return hasTabs;
  }

  /** Returns the line of a header that is written as a comment, or 0. */
  int commentedHeader() {
    return commentedHeader;
  }

  Separators separators() {
    return separators;
  }
}
