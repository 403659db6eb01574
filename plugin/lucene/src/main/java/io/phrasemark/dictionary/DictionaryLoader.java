package io.phrasemark.dictionary;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.entries.EntryCollector;
import io.phrasemark.internal.entries.Limits;
import io.phrasemark.internal.read.ColumnOptions;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.internal.read.ReadingListener;
import io.phrasemark.internal.read.ReadingSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Reads files, resources and inline lines into one dictionary, in the order they were added. Files
 * may be packed with gzip, and each may have its own {@linkplain DictionaryFormat format}.
 *
 * <pre>{@code
 * // drugs.csv begins with the header id,name,aliases
 * PhraseDictionary drugs =
 *     new DictionaryLoader()
 *         .addFile(Path.of("drugs.csv"))
 *         .phraseColumn("name")
 *         .labelColumn("id")
 *         .aliasColumn("aliases")
 *         .load();
 * }</pre>
 *
 * <p>Where a file could be read in two ways, it is refused or there is a {@linkplain #onWarning
 * warning}.
 */
public final class DictionaryLoader {
  private final List<Supplier<Source>> sources = new ArrayList<>();
  private @Nullable DictionaryFormat format;
  private @Nullable Charset encoding;
  private boolean lenient;
  private String prefix = "";
  private int maxEntries = Limits.DEFAULT_MAX_ENTRIES;
  private long maxBytes = Limits.DEFAULT_MAX_BYTES;
  private @Nullable String phraseColumn;
  private @Nullable String labelColumn;
  private @Nullable String typeColumn;
  private @Nullable String caseColumn;
  private List<String> aliasColumns = List.of();
  private @Nullable String aliasSeparator;
  private @Nullable Boolean header;
  private ReadingListener listener = ReadingListener.LOG;
  private UnaryOperator<String> spelling = UnaryOperator.identity();
  private LongConsumer growthListener = bytes -> {};
  private boolean exclusions;

  /** Creates a loader with no sources. */
  public DictionaryLoader() {}

  /** Sets the format of every source, which is otherwise detected for each. */
  public DictionaryLoader format(DictionaryFormat format) {
    this.format = Objects.requireNonNull(format, "format");
    return this;
  }

  /** Sets the encoding of those files that are not recognisably UTF-8, UTF-16 or UTF-32. */
  public DictionaryLoader encoding(Charset encoding) {
    this.encoding = Objects.requireNonNull(encoding, "encoding");
    return this;
  }

  /**
   * Sets the column of a table that holds the phrases. Columns that nothing names are then passed
   * over.
   *
   * @param column a name in the header, in any case, or a number from 1
   */
  public DictionaryLoader phraseColumn(String column) {
    this.phraseColumn = Objects.requireNonNull(column, "column");
    return this;
  }

  /** Sets the column that holds the labels, by name or number. */
  public DictionaryLoader labelColumn(String column) {
    this.labelColumn = Objects.requireNonNull(column, "column");
    return this;
  }

  /** Sets the column that holds the types, by name or number. */
  public DictionaryLoader typeColumn(String column) {
    this.typeColumn = Objects.requireNonNull(column, "column");
    return this;
  }

  /**
   * Sets the columns, by name or number, that hold further phrases for each row's label and type.
   * If one is the column of phrases too, each cell of that is a list of phrases.
   */
  public DictionaryLoader aliasColumn(String... columns) {
    this.aliasColumns = List.of(columns);
    return this;
  }

  /** Sets what stands between two aliases in a cell; by default a vertical bar. */
  public DictionaryLoader aliasSeparator(String separator) {
    this.aliasSeparator = Objects.requireNonNull(separator, "separator");
    return this;
  }

  /**
   * Sets the column, by name or number, that holds each row's {@link CaseMode}: {@code any}, {@code
   * exact} or {@code smart}. An empty cell leaves case to the matcher.
   */
  public DictionaryLoader caseColumn(String column) {
    this.caseColumn = Objects.requireNonNull(column, "column");
    return this;
  }

  /** Says whether tables have a header, where they do not show it. Naming a column implies one. */
  public DictionaryLoader header(boolean header) {
    this.header = header;
    return this;
  }

  /**
   * Sets whether bad lines are {@linkplain PhraseDictionary#skipped skipped} instead of failing the
   * load, and whether sources of only comments give an empty dictionary. A file that cannot be read
   * as a whole fails the load either way.
   */
  public DictionaryLoader lenient(boolean lenient) {
    this.lenient = lenient;
    return this;
  }

  /** Puts a prefix before each label that is not empty. */
  public DictionaryLoader prefix(String prefix) {
    this.prefix = Objects.requireNonNull(prefix, "prefix");
    return this;
  }

  /** Sets how many entries the sources may hold together; by default 20 million. */
  public DictionaryLoader maxEntries(int maxEntries) {
    requirePositive("maxEntries", maxEntries);
    this.maxEntries = maxEntries;
    return this;
  }

  /** Sets how many bytes each file may hold once unpacked; by default 1 GiB. */
  public DictionaryLoader maxBytes(long maxBytes) {
    requirePositive("maxBytes", maxBytes);
    this.maxBytes = maxBytes;
    return this;
  }

  private static void requirePositive(String name, long value) {
    if (value < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, not " + value);
    }
  }

  /**
   * Sets who is told when something was read by the rules but may be meant otherwise. By default
   * that is the logger {@code io.phrasemark}.
   */
  public DictionaryLoader onWarning(Consumer<Problem> warnings) {
    return listener(warnings::accept);
  }

  /** Sets who is told, in steps, how many more bytes the entries take. It may throw to stop. */
  @InternalApi
  public DictionaryLoader onGrowth(LongConsumer listener) {
    this.growthListener = listener;
    return this;
  }

  /** Sets how messages spell an option's camel-case name. */
  @InternalApi
  public DictionaryLoader spelling(UnaryOperator<String> spelling) {
    this.spelling = spelling;
    return this;
  }

  /**
   * Says that the sources are phrases to exclude. The format and the columns, which are those of
   * the dictionary, then apply only to a source that has that layout, and no entries is no error.
   */
  @InternalApi
  public DictionaryLoader exclusions() {
    this.exclusions = true;
    return this;
  }

  /** Sets who is told how each source was read, in place of the log. */
  @InternalApi
  public DictionaryLoader listener(ReadingListener listener) {
    this.listener = listener;
    return this;
  }

  /** Adds a file. If it is a pipe, this loader holds its bytes in memory. */
  public DictionaryLoader addFile(Path file) {
    Source source = Source.ofFile(file);
    sources.add(() -> source);
    return this;
  }

  /** Adds a file that a resource loader finds. */
  public DictionaryLoader addResource(String name, ResourceLoader loader) {
    sources.add(() -> Source.ofResource(name, () -> loader.openResource(name)));
    return this;
  }

  /** Adds lines, under a name for messages. */
  public DictionaryLoader addLines(String name, List<String> lines) {
    Source source = Source.ofText(name, String.join("\n", lines));
    sources.add(() -> source);
    return this;
  }

  /**
   * Reads the sources.
   *
   * @throws DictionaryException if a file is missing, its content is bad, or there are no entries
   * @throws IllegalArgumentException if the column options contradict each other
   * @throws IOException if reading fails for another reason
   */
  public PhraseDictionary load() throws IOException {
    ColumnOptions columns =
        new ColumnOptions(
            phraseColumn,
            labelColumn,
            typeColumn,
            caseColumn,
            aliasColumns,
            aliasSeparator,
            header);
    columns.validate(spelling);
    ReadingSettings settings =
        new ReadingSettings(
            format, encoding, columns, lenient, maxEntries, maxBytes, spelling, listener);
    EntryCollector entries = new EntryCollector();
    entries.prefix(prefix);
    entries.onGrowth(growthListener);
    List<Problem> skipped =
        new DictionaryReader(settings, exclusions, entries)
            .read(sources.stream().map(Supplier::get).toList());
    return new PhraseDictionary(entries.entries(), skipped);
  }
}
