package io.phrasemark.dictionary;

import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.internal.read.ReadingListener;
import io.phrasemark.internal.read.ReadingOption;
import io.phrasemark.internal.read.ReadingSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.ResourceLoader;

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
  private ReadingSettings settings = new ReadingSettings(Map.of(), UnaryOperator.identity());
  private ReadingListener listener = ReadingListener.LOG;

  /** Creates a loader with no sources. */
  public DictionaryLoader() {}

  /** Sets the format of every source, which is otherwise detected for each. */
  public DictionaryLoader format(DictionaryFormat format) {
    return set(ReadingOption.FORMAT, format);
  }

  /** Sets the encoding of those files that are not recognisably UTF-8, UTF-16 or UTF-32. */
  public DictionaryLoader encoding(Charset encoding) {
    return set(ReadingOption.ENCODING, encoding);
  }

  /**
   * Sets the column of a table that holds the phrases. Columns that nothing names are then passed
   * over.
   *
   * @param column a name in the header, in any case, or a number from 1
   */
  public DictionaryLoader phraseColumn(String column) {
    return set(ReadingOption.PHRASE_COLUMN, column);
  }

  /** Sets the column that holds the labels, by name or number. */
  public DictionaryLoader labelColumn(String column) {
    return set(ReadingOption.LABEL_COLUMN, column);
  }

  /** Sets the column that holds the types, by name or number. */
  public DictionaryLoader typeColumn(String column) {
    return set(ReadingOption.TYPE_COLUMN, column);
  }

  /**
   * Sets the columns, by name or number, that hold further phrases for each row's label and type.
   * If one is the column of phrases too, each cell of that is a list of phrases.
   */
  public DictionaryLoader aliasColumn(String... columns) {
    return set(ReadingOption.ALIAS_COLUMN, List.of(columns));
  }

  /** Sets what stands between two aliases or parents in a cell; by default a vertical bar. */
  public DictionaryLoader aliasSeparator(String separator) {
    return set(ReadingOption.ALIAS_SEPARATOR, separator);
  }

  /**
   * Sets the column, by name or number, that holds each row's {@link CaseMode}: {@code any}, {@code
   * exact} or {@code smart}. An empty cell leaves case to the matcher.
   */
  public DictionaryLoader caseColumn(String column) {
    return set(ReadingOption.CASE_COLUMN, column);
  }

  /**
   * Sets the column with each {@linkplain Entity entity}'s name; by default that is its first
   * phrase.
   */
  public DictionaryLoader nameColumn(String column) {
    return set(ReadingOption.NAME_COLUMN, column);
  }

  /** Sets the column with the labels of broader entities, which are separated as aliases are. */
  public DictionaryLoader parentColumn(String column) {
    return set(ReadingOption.PARENT_COLUMN, column);
  }

  /** Sets the column with each entity's weight: a number, by which it wins over its namesakes. */
  public DictionaryLoader weightColumn(String column) {
    return set(ReadingOption.WEIGHT_COLUMN, column);
  }

  /** Sets further columns to keep as attributes, under their names in the header. */
  public DictionaryLoader attributeColumns(String... columns) {
    return set(ReadingOption.ATTRIBUTE_COLUMNS, List.of(columns));
  }

  /**
   * Sets which OBO synonyms are taken: any of {@code exact}, the default, {@code related}, {@code
   * broad} and {@code narrow}.
   */
  public DictionaryLoader synonymScopes(String... scopes) {
    return set(ReadingOption.SYNONYM_SCOPES, List.of(scopes));
  }

  /** Says whether tables have a header, where they do not show it. Naming a column implies one. */
  public DictionaryLoader header(boolean header) {
    return set(ReadingOption.HEADER, header);
  }

  /**
   * Sets what ends the phrase in a GATE list, which is otherwise detected for each. A source that
   * has a feature after this character is read as such a list.
   */
  public DictionaryLoader featureSeparator(char separator) {
    return set(ReadingOption.FEATURE_SEPARATOR, separator);
  }

  /**
   * Sets whether bad lines are {@linkplain PhraseDictionary#skipped skipped} instead of failing the
   * load, and whether sources of only comments give an empty dictionary. A file that cannot be read
   * as a whole fails the load either way.
   */
  public DictionaryLoader lenient(boolean lenient) {
    return set(ReadingOption.LENIENT, lenient);
  }

  /** Puts a prefix before each label that is not empty. */
  public DictionaryLoader prefix(String prefix) {
    return set(ReadingOption.PREFIX, prefix);
  }

  /** Sets how many entries the sources may hold together; by default 20 million. */
  public DictionaryLoader maxEntries(int maxEntries) {
    requirePositive("maxEntries", maxEntries);
    return set(ReadingOption.MAX_ENTRIES, maxEntries);
  }

  /** Sets how many bytes each file may hold once unpacked; by default 1 GiB. */
  public DictionaryLoader maxBytes(long maxBytes) {
    requirePositive("maxBytes", maxBytes);
    return set(ReadingOption.MAX_BYTES, maxBytes);
  }

  private DictionaryLoader set(ReadingOption option, Object value) {
    settings = settings.with(option, Objects.requireNonNull(value, option.key));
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
    listener = warnings::accept;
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
    settings.validate();
    DictionaryReader reader = new DictionaryReader(settings, false).listener(listener);
    sources.forEach(source -> reader.add(source.get()));
    return PhraseDictionary.of(reader.load());
  }
}
