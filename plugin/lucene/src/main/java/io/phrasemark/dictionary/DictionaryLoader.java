package io.phrasemark.dictionary;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Reads files, resources and inline lines into one dictionary, in the order they were added. Files
 * may be packed with gzip, and each may have its own {@linkplain DictionaryFormat format}. Where a
 * file could be read in two ways, it is refused or a warning is logged to {@code io.phrasemark}.
 */
public final class DictionaryLoader {
  private final List<Source> sources = new ArrayList<>();
  private @Nullable DictionaryFormat format;
  private @Nullable Charset encoding;
  private boolean lenient;
  private String prefix = "";
  private int maxEntries = Limits.DEFAULT_MAX_ENTRIES;
  private long maxBytes = Limits.DEFAULT_MAX_BYTES;
  private ReadingListener listener = ReadingListener.LOG;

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
   * Sets whether bad lines are {@linkplain PhraseDictionary#skipped skipped} instead of failing the
   * load. A file that cannot be read as a whole fails it either way.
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

  /** Sets who is told how each source was read, in place of the log. */
  @InternalApi
  public DictionaryLoader listener(ReadingListener listener) {
    this.listener = listener;
    return this;
  }

  /** Adds a file. */
  public DictionaryLoader addFile(Path file) {
    sources.add(Source.ofFile(file));
    return this;
  }

  /** Adds a file that a resource loader finds. */
  public DictionaryLoader addResource(String name, ResourceLoader loader) {
    sources.add(Source.ofStreams(name, () -> loader.openResource(name)));
    return this;
  }

  /** Adds lines, under a name for messages. */
  public DictionaryLoader addLines(String name, List<String> lines) {
    sources.add(Source.ofText(name, String.join("\n", lines)));
    return this;
  }

  /**
   * Reads the sources.
   *
   * @throws DictionaryException if a file is missing, its content is bad, or there are no entries
   * @throws IOException if reading fails for another reason
   */
  public PhraseDictionary load() throws IOException {
    PhraseDictionary.Builder builder = PhraseDictionary.builder().prefix(prefix).lenient(lenient);
    List<Problem> fatal = new ArrayList<>();
    List<String> withoutEntries = new ArrayList<>();
    for (Source source : sources) {
      int before = builder.size();
      try {
        read(source, new EntrySink(source.name(), builder, maxEntries, listener));
      } catch (UnreadableTextException e) {
        fatal.add(e.in(source.name()));
      }
      if (builder.size() == before && !source.isInline()) {
        withoutEntries.add(source.name());
      }
    }
    if (fatal.isEmpty() && builder.size() == 0 && (lenient || builder.problems().count() == 0)) {
      String names = sources.stream().map(Source::name).collect(Collectors.joining(", "));
      fatal.add(
          new Problem(
              names.isEmpty() ? "dictionary" : names, 0, "", "the dictionary has no entries"));
    }
    if (!fatal.isEmpty()) {
      throw builder.problems().after(fatal);
    }
    PhraseDictionary dictionary = builder.build();
    withoutEntries.forEach(
        name -> listener.doubt(new Problem(name, 0, "", "the file has no entries")));
    return dictionary;
  }

  /** The first pass keeps nothing: it finds the format, and refuses a file that is too large. */
  private void read(Source source, EntrySink sink) throws IOException {
    Survey survey;
    try (LineReader lines = source.open(encoding, maxBytes)) {
      survey = Survey.of(lines, sink);
    }
    DictionaryFormat chosen = format != null ? format : survey.format(source.name(), sink);
    listener.format(chosen);
    try (LineReader lines = source.open(encoding, maxBytes)) {
      switch (chosen) {
        case TSV -> new TableReader(sink, source.isInline()).read(new TsvRows(lines, survey, sink));
        case CSV -> new TableReader(sink, source.isInline()).read(new CsvRows(lines, survey, sink));
        case SOLR -> new SolrRules(sink).read(lines);
        case MAPPING ->
            new MappingRules(sink, source.isInline(), survey.hasQuotedRules(), format == null)
                .read(lines);
      }
    }
  }
}
