package io.phrasemark.internal.read;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.EntryCollector;
import io.phrasemark.internal.read.SourceReader.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Reads all the sources of one dictionary, and judges what holds only of them together. */
public final class DictionaryReader {
  private final ReadingSettings settings;
  private final boolean exclusions;
  private final EntryCollector entries;

  /** Problems that not even a lenient load survives. */
  private final List<Problem> fatal = new ArrayList<>();

  private final List<Source> withoutEntries = new ArrayList<>();
  private final List<Problem> withoutColumns = new ArrayList<>();
  private boolean hasTable;

  /**
   * Creates a reader for one use.
   *
   * @param exclusions whether the sources are phrases to exclude, read with a dictionary's settings
   */
  public DictionaryReader(ReadingSettings settings, boolean exclusions, EntryCollector entries) {
    this.settings = settings;
    this.exclusions = exclusions;
    this.entries = entries;
  }

  /**
   * Adds the sources' entries to the collector, and returns the bad lines that were skipped.
   *
   * @throws io.phrasemark.dictionary.DictionaryException if the dictionary cannot be used
   */
  public List<Problem> read(List<Source> sources) throws IOException {
    boolean hasFiles = !sources.stream().allMatch(Source::isInline);
    for (Source source : sources) {
      Role role = hasFiles && source.isInline() ? Role.ADDITION : Role.DICTIONARY;
      readSource(source, exclusions ? Role.EXCLUSIONS : role);
    }
    if (!hasTable) {
      fatal.addAll(withoutColumns);
    }
    if (fatal.isEmpty() && entries.size() == 0) {
      judgeEmptiness(sources);
    }
    if (!fatal.isEmpty()) {
      throw entries.problems().after(fatal);
    }
    List<Problem> skipped =
        entries.problems().report(settings.lenient(), settings.listener()::skipped);
    for (Source source : withoutEntries) {
      if (!source.isInline()) {
        settings.listener().doubt(new Problem(source.name(), 0, "", "the file has no entries"));
      } else if (entries.size() == 0 && !exclusions) {
        settings.listener().doubt(new Problem(source.name(), 0, "", "there are no entries"));
      }
    }
    return skipped;
  }

  private void readSource(Source source, Role role) throws IOException {
    int before = entries.size();
    try {
      DictionaryFormat format = new SourceReader(source, role, settings, entries).read();
      if (role == Role.DICTIONARY && settings.columns().hasColumns()) {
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
    hasTable |= format == DictionaryFormat.TSV || format == DictionaryFormat.CSV;
    String option = settings.spelling().apply("format");
    String reason =
        ("the format is " + format.name().toLowerCase(Locale.ROOT) + ", which has no columns;")
            + (" remove the column options, or set " + option + " to csv or tsv");
    withoutColumns.add(new Problem(source.name(), 0, "", reason));
  }

  /** A placeholder is empty on purpose. A file whose every line is bad is not. */
  private void judgeEmptiness(List<Source> sources) {
    boolean hasBadLines = entries.problems().count() > 0;
    boolean refused = hasBadLines ? settings.lenient() : sources.isEmpty() || !settings.lenient();
    if (refused && !exclusions) {
      String names = sources.stream().map(Source::name).collect(Collectors.joining(", "));
      String advice =
          hasBadLines
              ? ", since every line is bad"
              : sources.isEmpty()
                  ? ""
                  : "; to allow that, set " + settings.spelling().apply("lenient");
      fatal.add(
          new Problem(
              names.isEmpty() ? "dictionary" : names,
              0,
              "",
              "the dictionary has no entries" + advice));
    }
  }
}
