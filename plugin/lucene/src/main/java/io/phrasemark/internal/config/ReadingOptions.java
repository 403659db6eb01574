package io.phrasemark.internal.config;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** The options that say how a dictionary's lines are read. */
public final class ReadingOptions {
  private final @Nullable DictionaryFormat format;
  private final @Nullable Charset encoding;
  private final boolean lenient;
  private final String prefix;
  private final long maxEntries;
  private final long maxBytes;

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

  /** Reads files and then inline lines, which messages call by the given name. */
  public PhraseDictionary read(
      ResourceLoader resources, List<String> files, @Nullable String entries, String entriesName)
      throws IOException {
    DictionaryLoader loader = new DictionaryLoader().lenient(lenient).prefix(prefix);
    if (format != null) {
      loader.format(format);
    }
    if (encoding != null) {
      loader.encoding(encoding);
    }
    if (maxEntries > 0) {
      loader.maxEntries((int) maxEntries);
    }
    if (maxBytes > 0) {
      loader.maxBytes(maxBytes);
    }
    for (String file : files) {
      loader.addResource(file, resources);
    }
    if (entries != null) {
      loader.addLines(entriesName, entries.lines().toList());
    }
    return loader.load();
  }
}
