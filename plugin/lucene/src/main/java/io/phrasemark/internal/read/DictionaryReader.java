package io.phrasemark.internal.read;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.EntryCollector;
import io.phrasemark.internal.read.SourceReader.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** Reads all the sources of one dictionary, once, and judges what holds only of them together. */
public final class DictionaryReader {
  /** Reads SKOS, which takes a library that only the command line has. */
  public interface SkosReader {
    /**
     * Returns the concepts of a text, with their labels in some languages, or in all if none is
     * given.
     */
    List<Concept> read(String name, LineReader text, List<String> languages) throws IOException;
  }

  /** A concept of SKOS. Its label is empty if it has no URI. */
  public record Concept(int line, List<String> phrases, EntityData data) {}

  private final ReadingSettings settings;
  private final boolean exclusions;
  private final List<Source> sources = new ArrayList<>();
  private final EntryCollector entries = new EntryCollector();
  private ReadingListener listener = ReadingListener.LOG;

  /** Problems that not even a lenient load survives. */
  private final List<Problem> fatal = new ArrayList<>();

  private final List<Source> withoutEntries = new ArrayList<>();
  private final List<Problem> withoutColumns = new ArrayList<>();
  private @Nullable SkosReader skos;
  private boolean hasTable;
  private boolean hasSkos;

  /**
   * Creates a reader with no sources.
   *
   * @param exclusions whether the sources are phrases to exclude. The dictionary's format and
   *     columns then apply only to a source that has that layout, and no entries is no error.
   */
  public DictionaryReader(ReadingSettings settings, boolean exclusions) {
    this.settings = settings;
    this.exclusions = exclusions;
    entries.prefix(exclusions ? "" : settings.get(ReadingOption.PREFIX, String.class, ""));
  }

  /** Sets who is told how each source was read, in place of the log. */
  public DictionaryReader listener(ReadingListener listener) {
    this.listener = listener;
    return this;
  }

  /** Sets who is told, in steps, how many more bytes the entries take. It may throw to stop. */
  public DictionaryReader onGrowth(LongConsumer growth) {
    entries.onGrowth(growth);
    return this;
  }

  /** Sets what reads SKOS, which is otherwise refused. */
  public DictionaryReader skos(SkosReader reader) {
    this.skos = reader;
    return this;
  }

  /** Adds a source, to be read after the others. */
  public DictionaryReader add(Source source) {
    sources.add(source);
    return this;
  }

  /** Adds a file that a resource loader finds. */
  public DictionaryReader addResource(String name, ResourceLoader loader) {
    return add(Source.ofResource(name, () -> loader.openResource(name)));
  }

  /** Adds lines, under a name for messages. */
  public DictionaryReader addLines(String name, List<String> lines) {
    return add(Source.ofText(name, String.join("\n", lines)));
  }

  /** Reads the sources, or throws a {@link io.phrasemark.dictionary.DictionaryException}. */
  public Entries load() throws IOException {
    entries.onDisagreement(listener::doubt);
    boolean hasFiles = !sources.stream().allMatch(Source::isInline);
    for (Source source : sources) {
      Role role = hasFiles && source.isInline() ? Role.ADDITION : Role.DICTIONARY;
      readSource(source, exclusions ? Role.EXCLUSIONS : role);
    }
    if (!hasTable) {
      fatal.addAll(withoutColumns);
    }
    if (fatal.isEmpty() && entries.size() == 0 && !exclusions) {
      judgeEmptiness();
    }
    if (!fatal.isEmpty()) {
      throw entries.problems().after(fatal);
    }
    List<Problem> skipped = entries.problems().report(settings.lenient(), listener::skipped);
    for (Source source : withoutEntries) {
      if (!source.isInline()) {
        listener.doubt(new Problem(source.name(), 0, "", "the file has no entries"));
      } else if (entries.size() == 0 && !exclusions) {
        listener.doubt(new Problem(source.name(), 0, "", "there are no entries"));
      }
    }
    return build(skipped);
  }

  /**
   * An OBO file with a cycle loads in 1.1.0, which passes over is_a, so an index that names one
   * must still open.
   */
  private Entries build(List<Problem> skipped) {
    try {
      return entries.entries(skipped);
    } catch (DictionaryException e) {
      if (hasSkos || ColumnOptions.of(settings).has(ReadingOption.PARENT_COLUMN)) {
        throw e;
      }
      Problem fault = e.problems().get(0);
      listener.doubt(
          new Problem(
              fault.source(),
              fault.line(),
              fault.text(),
              "every is_a is passed over, since " + fault.reason()));
      entries.forgetParents();
      return entries.entries(skipped);
    }
  }

  private void readSource(Source source, Role role) throws IOException {
    int before = entries.size();
    try {
      EntrySink sink = new EntrySink(source.name(), entries, settings, listener, !exclusions);
      DictionaryFormat format = new SourceReader(source, role, settings, sink, skos).read(listener);
      hasSkos |= format == DictionaryFormat.SKOS;
      if (role == Role.DICTIONARY && ColumnOptions.of(settings).hasColumns()) {
        noteColumns(source, format);
      }
    } catch (UnreadableTextException e) {
      fatal.add(e.in(source.name()));
    }
    if (entries.size() == before) {
      withoutEntries.add(source);
    }
  }

  /** Among tables, a file of another format is fine; alone, it means the options do nothing. */
  private void noteColumns(Source source, DictionaryFormat format) {
    hasTable |=
        format == DictionaryFormat.TSV
            || format == DictionaryFormat.CSV
            || format == DictionaryFormat.JSON;
    String option = settings.spell(ReadingOption.FORMAT);
    String reason =
        ("the format is " + format.name().toLowerCase(Locale.ROOT) + ", which has no columns;")
            + (" remove the column options, or set " + option + " to csv or tsv");
    withoutColumns.add(new Problem(source.name(), 0, "", reason));
  }

  /** A placeholder is empty on purpose. A file whose every line is bad is not. */
  private void judgeEmptiness() {
    String names = sources.stream().map(Source::name).collect(Collectors.joining(", "));
    String reason = "the dictionary has no entries";
    boolean hasBadLines = entries.problems().count() > 0;
    if (sources.isEmpty()) {
      fatal.add(new Problem("dictionary", 0, "", reason));
    } else if (hasBadLines && settings.lenient()) {
      fatal.add(new Problem(names, 0, "", reason + ", since every line is bad"));
    } else if (!hasBadLines && !settings.lenient()) {
      String advice = "; to allow that, set " + settings.spell(ReadingOption.LENIENT);
      fatal.add(new Problem(names, 0, "", reason + advice));
    }
  }
}
