package io.phrasemark.internal.config;

import io.phrasemark.internal.options.Options;
import io.phrasemark.match.Overlaps;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of the char filter, on any host.
 *
 * @param template null if a hit gives way to its first label
 */
public record CharFilterOptions(
    DictionarySource source, Overlaps overlaps, @Nullable String template) {
  static final List<Overlaps> DISJOINT =
      Stream.of(Overlaps.values()).filter(Overlaps::isDisjoint).toList();

  private enum Mode {
    REPLACE,
    TAG
  }

  /** Reads the options, and refuses any that nobody has asked for. */
  public static CharFilterOptions read(Options options) {
    DictionarySource source = DictionarySource.orMapping(options);
    Overlaps overlaps =
        Objects.requireNonNullElse(options.choice("overlaps", DISJOINT), Overlaps.LEFTMOST_LONGEST);
    Mode mode = options.choice("mode", Mode.REPLACE);
    String template = options.text("template");
    source.validate(options);
    if (mode == Mode.REPLACE && template != null) {
      throw options.error("template is written only in mode tag; set mode=tag");
    }
    return new CharFilterOptions(
        source, overlaps, mode == Mode.TAG && template == null ? "{text} {label}" : template);
  }
}
