package io.phrasemark.internal.read;

import static io.phrasemark.internal.read.ReadingOption.PHRASE_COLUMN;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Limits;
import io.phrasemark.internal.json.JsonOutline;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads one source in two passes or more. The first keeps nothing: it finds the format, and refuses
 * a file that is too large before that takes memory. The last makes the entries.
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
  private final DictionaryReader.@Nullable SkosReader skos;

  SourceReader(
      Source source,
      Role role,
      ReadingSettings settings,
      EntrySink sink,
      DictionaryReader.@Nullable SkosReader skos) {
    this.skos = skos;
    this.source = source;
    this.role = role;
    this.settings = settings;
    this.columns = ColumnOptions.of(settings);
    this.sink = sink;
  }

  /** Reads the source, and returns the format that it was read in. */
  DictionaryFormat read(ReadingListener listener) throws IOException {
    DictionaryFormat option = settings.get(ReadingOption.FORMAT, DictionaryFormat.class);
    // The lines of JSON and RDF mean nothing and may be of any length, so their head must tell.
    DictionaryFormat byHead = null;
    try (LineReader lines = open()) {
      if (option == null || option == DictionaryFormat.JSON || option == DictionaryFormat.SKOS) {
        boolean binding = option != null && role == Role.DICTIONARY && !isPlaceholder(lines.head());
        byHead = binding ? option : suggestedBy(lines.head());
      }
      if (byHead == null) {
        return readLines(new LineStatistics(lines, settings, sink), listener);
      }
      // A pipe can be read again only if its first pass has reached the end.
      lines.text().transferTo(Writer.nullWriter());
    }
    if (byHead == DictionaryFormat.SKOS) {
      listener.format(byHead);
      readSkos();
      return byHead;
    }
    JsonOutline outline = outlineOfJson(option != null && role == Role.DICTIONARY);
    try (LineReader lines = open()) {
      if (outline == null) {
        return readLines(new LineStatistics(lines, settings, sink), listener);
      }
      listener.format(byHead);
      ColumnOptions shown =
          columns.keeping(column -> Headers.countNames(outline.keys(), List.of(column.text())) > 0);
      new JsonEntries(outline, role == Role.DICTIONARY ? columns : shown, sink).read(lines.text());
      return byHead;
    }
  }

  private static boolean isPlaceholder(String head) {
    return head.lines().allMatch(line -> line.isBlank() || line.startsWith("#"));
  }

  private @Nullable DictionaryFormat suggestedBy(String head) {
    String text = head.stripLeading();
    if (text.startsWith("[") || text.startsWith("{")) {
      return DictionaryFormat.JSON;
    }
    return ForeignFiles.beginsAsRdf(FormatDetector.extension(source.name()), head)
        ? DictionaryFormat.SKOS
        : null;
  }

  /** Returns null if the source only begins like JSON, as "[Term]" and "[sic]" do. */
  private @Nullable JsonOutline outlineOfJson(boolean given) throws IOException {
    boolean declared = given || FormatDetector.extension(source.name()).matches("jsonl?");
    try (LineReader lines = open()) {
      JsonOutline outline = new JsonOutline(lines.text());
      return declared || outline.hasText() ? outline : null;
    } catch (UnreadableTextException e) {
      if (declared) {
        throw e;
      }
      return null;
    }
  }

  private void readSkos() throws IOException {
    if (skos == null) {
      throw new UnreadableTextException(
          sink.spell(
              "the file is RDF/XML, Turtle or N-Triples, and only the command line reads SKOS: use its upload command; to read the file as it is, set {format=tsv}"));
    }
    sink.decision(0, "", "read as skos");
    try (LineReader lines = open()) {
      for (DictionaryReader.Concept concept :
          skos.read(source.name(), lines, settings.list(ReadingOption.LANGUAGES))) {
        String label = concept.data().label();
        if (label.isEmpty()) {
          sink.reject(concept.line(), concept.data().name(), "the concept has no URI");
          continue;
        }
        for (String phrase : concept.phrases().stream().map(Cells::clean).distinct().toList()) {
          sink.add(concept.line(), phrase, label);
        }
        sink.describe(concept.line(), concept.data());
      }
    }
  }

  private DictionaryFormat readLines(LineStatistics statistics, ReadingListener listener)
      throws IOException {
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
        case OBO -> {
          Set<String> obsoleteIds = OboTerms.obsoleteIds(lines);
          try (LineReader again = open()) {
            new OboTerms(sink, settings, obsoleteIds).read(again);
          }
        }
        case SKOS -> {
          if (statistics.rows.any()) {
            readSkos();
          }
        }
        case JSON -> {
          if (statistics.rows.any()) {
            throw new UnreadableTextException(
                statistics.rows.firstLine,
                "JSON must begin within the first 8,000 characters, and has no comments");
          }
        }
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
          case JSON, SKOS -> false;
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
