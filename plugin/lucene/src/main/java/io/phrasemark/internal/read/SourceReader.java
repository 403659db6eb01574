package io.phrasemark.internal.read;

import static io.phrasemark.internal.read.ReadingOption.PHRASE_COLUMN;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one source in two passes. The first keeps nothing: it finds the format, and refuses a file
 * that is too large before that takes memory. The second makes the entries.
 */
final class SourceReader {
  /** How far the options that describe a layout bind a source. */
  enum Role {
    /** The options describe this source, and it is an error if they do not fit. */
    DICTIONARY,
    /** Inline lines beside files. They follow the files' layout only if they show it. */
    ADDITION,
    /** Phrases to exclude. They follow the dictionary's layout only if they show it. */
    EXCLUSIONS
  }

  private final Source source;
  private final Role role;
  private final ReadingSettings settings;
  private final ColumnOptions columns;
  private final EntrySink sink;

  SourceReader(Source source, Role role, ReadingSettings settings, EntrySink sink) {
    this.source = source;
    this.role = role;
    this.settings = settings;
    this.columns = ColumnOptions.of(settings);
    this.sink = sink;
  }

  /** Reads the source, and returns the format that it was read in. */
  DictionaryFormat read(ReadingListener listener) throws IOException {
    LineStatistics statistics;
    try (LineReader lines = open()) {
      statistics = new LineStatistics(lines, settings, sink);
    }
    DictionaryFormat given = givenFormat(statistics);
    DictionaryFormat format =
        given != null
            ? given
            : new FormatDetector(source.name(), statistics, sink)
                .detect(columns, role == Role.DICTIONARY);
    listener.format(format);
    boolean detected = given == null;
    try (LineReader lines = open()) {
      switch (format) {
        case TSV -> readTable(new TsvRows(lines, statistics, sink), false, detected);
        case CSV -> readTable(new CsvRows(lines, statistics, sink), true, detected);
        case SOLR -> new SolrRules(sink).read(lines);
        case MAPPING ->
            new MappingRules(sink, source.isInline(), statistics.quotedRules.any(), detected)
                .read(lines);
        case WORDNET -> new WordnetFacts(sink).read(lines);
        case OBO -> new OboTerms(sink).read(lines);
        case GATE ->
            new GateList(sink, statistics.featureSeparator(), statistics.isFeatureSeparatorGiven())
                .read(lines);
      }
    }
    return format;
  }

  private LineReader open() throws IOException {
    return source.open(
        settings.get(ReadingOption.ENCODING, Charset.class),
        settings.get(ReadingOption.MAX_BYTES, Long.class, Limits.DEFAULT_MAX_BYTES));
  }

  /** Returns the format option, unless it is not binding and the source is evidently otherwise. */
  private @Nullable DictionaryFormat givenFormat(LineStatistics statistics) {
    DictionaryFormat format = settings.get(ReadingOption.FORMAT, DictionaryFormat.class);
    if (format == null || role == Role.DICTIONARY) {
      return format;
    }
    boolean isOurTable = statistics.separators().isTabDeclared();
    boolean fits =
        switch (format) {
          case WORDNET -> statistics.wordnetFacts.any();
          case OBO -> statistics.isObo();
          case MAPPING -> role == Role.ADDITION || (statistics.rules.any() && !isOurTable);
          case TSV, CSV, SOLR, GATE -> role == Role.ADDITION || !isOurTable;
        };
    return fits ? format : null;
  }

  private void readTable(Row.Supplier rows, boolean csv, boolean detected) throws IOException {
    TableTop top = new TableTop(rows);
    ColumnOptions options = role == Role.DICTIONARY ? columns : columnsShownBy(top);
    new TableReader(top, options, source.isInline(), sink).read(rows, csv, detected);
  }

  /** Returns as much of the column options as a table has, or none if it lacks their phrases. */
  private ColumnOptions columnsShownBy(TableTop top) {
    int header = top.headerNaming(columns.names());
    List<String> names = header == TableTop.NO_HEADER ? List.of() : top.row(header).cells();
    boolean ours = top.ourHeader(source.isInline()) != TableTop.NO_HEADER;
    int width = ours || top.width() < 2 ? 0 : top.width();
    ColumnOptions shown =
        columns.keeping(
            column ->
                column.number() > 0
                    ? column.number() <= width
                    : Headers.countNames(names, List.of(column.text())) > 0);
    // An exclusion needs only its phrase, but an entry with part of its columns would be wrong.
    boolean fits =
        shown.has(PHRASE_COLUMN) == columns.has(PHRASE_COLUMN)
            && (role == Role.EXCLUSIONS || shown.highestNumber() == columns.highestNumber());
    return fits ? shown : ColumnOptions.NONE;
  }
}
