package io.phrasemark.cli.remote;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.read.ReadingListener;
import io.phrasemark.internal.read.ReadingOption;
import io.phrasemark.internal.read.ReadingSettings;
import io.phrasemark.server.stored.Backup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Notes how the first file is laid out, so that a server reads later lines alike. */
final class LayoutNotes implements ReadingListener {
  /** These concern files, and not the lines of a request. */
  private static final Set<ReadingOption> OF_FILES =
      Set.of(ReadingOption.ENCODING, ReadingOption.LANGUAGES, ReadingOption.MAX_BYTES);

  private final List<DictionaryFormat> formats = new ArrayList<>();
  private String header = "";

  @Override
  public void doubt(Problem doubt) {
    LOG.doubt(doubt);
  }

  @Override
  public void format(DictionaryFormat format) {
    formats.add(format);
  }

  /** Only titles and then the header are decided about a single line. */
  @Override
  public void decision(Problem decision) {
    if (formats.size() == 1 && decision.line() > 0) {
      header = decision.text();
    }
  }

  /** Returns the body of the request that stores what was read. */
  Map<String, Object> body(Entries entries, ReadingSettings settings) {
    Map<String, String> options = new TreeMap<>();
    settings
        .given()
        .forEach(
            (option, value) -> {
              if (!OF_FILES.contains(option)
                  && value != DictionaryFormat.SKOS
                  && !text(value).isEmpty()) {
                options.put(option.key, text(value));
              }
            });
    // No server reads SKOS, so its later lines have tabs.
    String format =
        formats.stream()
            .limit(1)
            .filter(first -> first != DictionaryFormat.TSV && first != DictionaryFormat.SKOS)
            .map(LayoutNotes::text)
            .findAny()
            .orElse("");
    return Backup.of(entries, options, format, header);
  }

  private static String text(Object value) {
    if (value instanceof List<?> items) {
      return items.stream()
          .map(item -> item.toString().replace(",", "\\,"))
          .collect(Collectors.joining(","));
    }
    return value instanceof DictionaryFormat format
        ? format.name().toLowerCase(Locale.ROOT)
        : value.toString();
  }
}
