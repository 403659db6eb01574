package io.phrasemark.internal.fieldtype;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.TokenFilterOptions;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.read.ReadingOption;
import io.phrasemark.internal.token.Tagging;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.Preset;
import java.util.List;
import java.util.Map;

/**
 * The options of the field type, on any host.
 *
 * @param narrower whether a hit is also tagged with its entity's ancestors
 * @param overlaps which hits are tagged
 * @param maxBuffered how many tokens or hits the tagger may hold at once
 */
public record FieldOptions(
    DictionarySource source, boolean narrower, Overlaps overlaps, int maxBuffered) {
  private static final List<Match> MATCHES = List.of(Match.WORDS, Match.SUBSTRING, Match.TOKENS);

  /** Reads the options, and refuses any that nobody has asked for. */
  public static FieldOptions read(Options options) {
    FieldOptions read = ask(options);
    read.source.validate(options);
    return read;
  }

  /** Returns the options' names, as the host of some options spells them. */
  public static List<String> names(Options spelling) {
    Options none =
        spelling.isSnakeCase() ? Options.snakeCase(Map.of()) : Options.camelCase(Map.of());
    ask(none);
    return none.asked();
  }

  /**
   * Reads just the matching options, whose preset is {@code general} unless one is given, or tokens
   * are matched.
   */
  public static Rules rules(Options options) {
    Match match = options.choice(Rule.MATCH.name(), MATCHES);
    Rules given =
        match == null ? Rules.parse(options) : Rules.parse(options).with(Rule.MATCH, match);
    // The preset is made for characters.
    Rules defaults =
        match == Match.TOKENS ? Rules.DEFAULTS : Rules.DEFAULTS.with(Rule.PRESET, Preset.GENERAL);
    return given.over(defaults, options);
  }

  private static FieldOptions ask(Options options) {
    int maxBuffered = (int) options.positive("maxBuffered", Integer.MAX_VALUE);
    return new FieldOptions(
        new DictionarySource(options, rules(options)),
        options.flag("narrower", false),
        options.choice("overlaps", Overlaps.ALL),
        maxBuffered > 0 ? maxBuffered : Tagging.DEFAULT_MAX_BUFFERED);
  }

  /** Returns the value of {@code attributeColumns}. A stored dictionary may have others. */
  public List<String> attributes() {
    return source.reading().settings().list(ReadingOption.ATTRIBUTE_COLUMNS);
  }

  /** Returns which hits count in a query: a name within a longer one is not what was asked for. */
  public static Overlaps ofQueries(Overlaps overlaps) {
    return overlaps == Overlaps.ALL ? Overlaps.OUTERMOST : overlaps;
  }

  /** Returns the options of a token filter that has the same hits as the field's documents. */
  public TokenFilterOptions filterOptions() {
    return new TokenFilterOptions(source, tagging(false), false);
  }

  Tagging tagging(boolean ofQuery) {
    return new Tagging(
        source.rules().matchesCharacters(),
        Mode.TAG,
        ofQuery ? ofQueries(overlaps) : overlaps,
        maxBuffered);
  }
}
