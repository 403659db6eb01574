package io.phrasemark.internal.config;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.internal.read.ReadingListener;
import io.phrasemark.internal.read.ReadingOption;
import io.phrasemark.internal.read.ReadingSettings;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes the {@linkplain ReadingOption reading options} from a host's texts.
 *
 * <p>Each loader takes a consumer of warnings, so that a host can put them in its response. It is
 * given whole sentences, on the calling thread, with options in the host's spelling. They go to the
 * logger {@code io.phrasemark} as well.
 */
public final class ReadingOptions {
  /** The options' names, in camel case. */
  public static final List<String> NAMES =
      Arrays.stream(ReadingOption.values()).map(option -> option.key).toList();

  private final ReadingSettings settings;

  /**
   * Reads the options.
   *
   * @param defaultFormat null if the format is detected unless given
   */
  public ReadingOptions(Options options, @Nullable DictionaryFormat defaultFormat) {
    Map<ReadingOption, Object> given = new EnumMap<>(ReadingOption.class);
    for (ReadingOption option : ReadingOption.values()) {
      Object value = parse(option, options);
      if (value != null) {
        given.put(option, value);
      }
    }
    if (defaultFormat != null) {
      given.putIfAbsent(ReadingOption.FORMAT, defaultFormat);
    }
    settings = new ReadingSettings(given, options::spell);
    try {
      settings.validate();
    } catch (IllegalArgumentException e) {
      throw options.error(String.valueOf(e.getMessage()));
    }
  }

  private enum Answer {
    TRUE,
    FALSE
  }

  /** Returns null for an option that is not given. */
  private static @Nullable Object parse(ReadingOption option, Options options) {
    String name = option.key;
    return switch (option.shape) {
      case TEXT, COLUMN -> options.text(name);
      case COLUMNS, LIST -> options.list(name);
      case FORMAT -> options.choice(name, List.of(DictionaryFormat.values()));
      case ENCODING -> encoding(name, options);
      case CHARACTER -> character(name, options);
      case SWITCH, ANSWER -> {
        Answer answer = options.choice(name, List.of(Answer.values()));
        yield answer == null ? null : answer == Answer.TRUE;
      }
      case COUNT -> {
        int count = (int) options.positive(name, Integer.MAX_VALUE);
        yield count == 0 ? null : count;
      }
      case BYTES -> {
        long bytes = options.positive(name, Long.MAX_VALUE);
        yield bytes == 0 ? null : bytes;
      }
    };
  }

  /** A tab has an escape, because XML turns one in an attribute into a space. */
  private static @Nullable Character character(String option, Options options) {
    String text = options.text(option);
    if (text == null) {
      return null;
    }
    if (text.length() != 1 && !text.equals("\\t")) {
      throw options.badValue(option, text, "it takes one character, or \\t for a tab");
    }
    return text.length() == 1 ? text.charAt(0) : '\t';
  }

  private static @Nullable Charset encoding(String option, Options options) {
    String name = options.text(option);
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
                      option, name, "valid ones include UTF-8, UTF-16, windows-1252, GB18030"));
    }
  }

  /** Returns the options' values. */
  public ReadingSettings settings() {
    return settings;
  }

  /** Returns whether bad entries are skipped. */
  public boolean lenient() {
    return settings.lenient();
  }

  /** Returns a reader of phrases to exclude, with no sources. */
  public DictionaryReader exclusionLoader(Consumer<String> warnings) {
    return new DictionaryReader(settings, true).listener(new LoggedWarnings(warnings));
  }

  /** Returns a reader with these options and no sources. */
  public DictionaryReader loader(Consumer<String> warnings) {
    return new DictionaryReader(settings, false).listener(new LoggedWarnings(warnings));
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
