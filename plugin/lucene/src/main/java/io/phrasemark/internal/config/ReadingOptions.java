package io.phrasemark.internal.config;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.read.ColumnOptions;
import io.phrasemark.internal.read.ReadingListener;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The options that say how a dictionary's lines are read, for every host.
 *
 * <p>Each loader takes a consumer of warnings, so that a host can put them in its response. It is
 * given whole sentences, on the calling thread, with options in the host's spelling. They go to the
 * logger {@code io.phrasemark} as well.
 */
public final class ReadingOptions {
  /** The options' names, in camel case. */
  public static final List<String> NAMES =
      List.of(
          "format",
          "encoding",
          "lenient",
          "prefix",
          "maxEntries",
          "maxBytes",
          "phraseColumn",
          "labelColumn",
          "typeColumn",
          "caseColumn",
          "aliasColumn",
          "aliasSeparator",
          "header");

  private final @Nullable DictionaryFormat format;
  private final @Nullable Charset encoding;
  private final boolean lenient;
  private final String prefix;
  private final long maxEntries;
  private final long maxBytes;
  private final ColumnOptions columns;
  private final UnaryOperator<String> spelling;

  /**
   * Reads the options.
   *
   * @param defaultFormat null if the format is detected unless given
   */
  public ReadingOptions(Options options, @Nullable DictionaryFormat defaultFormat) {
    DictionaryFormat chosen = options.choice("format", List.of(DictionaryFormat.values()));
    format = chosen == null ? defaultFormat : chosen;
    encoding = encoding(options);
    lenient = options.flag("lenient", false);
    prefix = options.text("prefix", "");
    maxEntries = options.positive("maxEntries", Integer.MAX_VALUE);
    maxBytes = options.positive("maxBytes", Long.MAX_VALUE);
    spelling = options::spell;
    columns = columns(options);
  }

  private enum Answer {
    TRUE,
    FALSE
  }

  private static ColumnOptions columns(Options options) {
    Answer header = options.choice("header", List.of(Answer.values()));
    ColumnOptions columns =
        new ColumnOptions(
            options.text("phraseColumn"),
            options.text("labelColumn"),
            options.text("typeColumn"),
            options.text("caseColumn"),
            options.list("aliasColumn"),
            options.text("aliasSeparator"),
            header == null ? null : header == Answer.TRUE);
    try {
      columns.validate(options::spell);
    } catch (IllegalArgumentException e) {
      throw options.error(String.valueOf(e.getMessage()));
    }
    return columns;
  }

  private static @Nullable Charset encoding(Options options) {
    String name = options.text("encoding");
    if (name == null) {
      return null;
    }
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      String wanted = name.replaceAll("[-_ ]", "");
      return Charset.availableCharsets().values().stream()
          .filter(charset -> charset.name().replaceAll("[-_]", "").equalsIgnoreCase(wanted))
          .findFirst()
          .orElseThrow(
              () ->
                  options.badValue(
                      "encoding", name, "valid ones include UTF-8, UTF-16, windows-1252, GB18030"));
    }
  }

  /** Returns whether bad entries are skipped. */
  public boolean lenient() {
    return lenient;
  }

  /** Returns a loader for phrases to exclude, with no sources. */
  public DictionaryLoader exclusionLoader(Consumer<String> warnings) {
    return loader(warnings).prefix("").exclusions();
  }

  /** Returns a loader with these options and no sources. */
  public DictionaryLoader loader(Consumer<String> warnings) {
    DictionaryLoader loader =
        new DictionaryLoader()
            .lenient(lenient)
            .prefix(prefix)
            .aliasColumn(columns.aliases().toArray(String[]::new))
            .spelling(spelling)
            .listener(new LoggedWarnings(warnings));
    Optional.ofNullable(format).ifPresent(loader::format);
    Optional.ofNullable(encoding).ifPresent(loader::encoding);
    Optional.ofNullable(columns.phrase()).ifPresent(loader::phraseColumn);
    Optional.ofNullable(columns.label()).ifPresent(loader::labelColumn);
    Optional.ofNullable(columns.type()).ifPresent(loader::typeColumn);
    Optional.ofNullable(columns.caseMode()).ifPresent(loader::caseColumn);
    Optional.ofNullable(columns.aliasSeparator()).ifPresent(loader::aliasSeparator);
    Optional.ofNullable(columns.header()).ifPresent(loader::header);
    if (maxEntries > 0) {
      loader.maxEntries((int) maxEntries);
    }
    if (maxBytes > 0) {
      loader.maxBytes(maxBytes);
    }
    return loader;
  }

  private record LoggedWarnings(Consumer<String> warnings) implements ReadingListener {
    @Override
    public void doubt(Problem doubt) {
      LOG.doubt(doubt);
      warnings.accept(doubt.toString());
    }

    @Override
    public void skipped(String summary) {
      LOG.skipped(summary);
      warnings.accept(summary);
    }
  }
}
