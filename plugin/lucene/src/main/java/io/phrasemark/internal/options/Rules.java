package io.phrasemark.internal.options;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.match.Breaks;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of the options in {@link Rule}'s table, and which of them were given. Immutable. */
public final class Rules {
  /** No option is given. */
  public static final Rules DEFAULTS = new Rules(Map.of());

  /** The defaults for the rules of a mapping char filter, which matches as Lucene's does. */
  public static final Rules MAPPING =
      DEFAULTS.with(Rule.MATCH, Match.SUBSTRING).with(Rule.CASE, CaseMode.EXACT);

  /** By the options' names. */
  private final Map<String, Object> given;

  /** Those of them that only a preset gave. */
  private final Set<String> implied;

  private final boolean forQueries;

  private Rules(Map<String, Object> given) {
    this(given, Set.of(), false);
  }

  private Rules(Map<String, Object> given, Set<String> implied, boolean forQueries) {
    this.given = Map.copyOf(given);
    this.implied = Set.copyOf(implied);
    this.forQueries = forQueries;
  }

  /**
   * Reads a component's options, and refuses those that cannot work together.
   *
   * @param matches the valid values of {@code match}, the default first
   */
  public static Rules read(Options options, List<Match> matches) {
    return read(options, matches, DEFAULTS);
  }

  /** Does the same for a component that has other defaults too. */
  public static Rules read(Options options, List<Match> matches, Rules defaults) {
    Match match = options.choice(Rule.MATCH.name(), matches);
    Rules given = match == null ? parse(options) : parse(options).with(Rule.MATCH, match);
    return given.over(defaults.with(Rule.MATCH, matches.get(0)), options);
  }

  /** Returns just the options that are given, without checking them against each other. */
  public static Rules parse(Options options) {
    Map<String, Object> given = new HashMap<>();
    for (Rule<?> rule : Rule.all()) {
      Object value = rule.parser().apply(options, rule.name());
      if (value != null) {
        given.put(rule.name(), value);
      }
    }
    return new Rules(given);
  }

  /**
   * Returns these options over those of their preset, and over a component's defaults, which may
   * name a preset too.
   *
   * @param host spells the options' names in errors
   * @throws IllegalArgumentException if they cannot work together
   */
  public Rules over(Rules defaults, Options host) {
    if (isGiven(Rule.CASE)
        && isGiven(Rule.IGNORE_CASE)
        && get(Rule.IGNORE_CASE) == (caseMode() == CaseMode.EXACT)) {
      throw host.error(
          "%s contradicts %2$s; give only %2$s"
              .formatted(host.spell("ignoreCase"), host.spell("case")));
    }
    Rules own = defaults.overriddenBy(this);
    Rules preset = own.isGiven(Rule.PRESET) ? Presets.of(own.get(Rule.PRESET)) : DEFAULTS;
    Rules all = defaults.overriddenBy(preset).overriddenBy(this);
    Set<String> byPreset = new HashSet<>(preset.given.keySet());
    byPreset.removeAll(given.keySet());
    Match match = all.get(Rule.MATCH);
    for (Rule<?> rule : Rule.all()) {
      String reason = rule.refusals().get(match);
      if (reason != null && !all.get(rule).equals(rule.byDefault())) {
        String name = host.spell(rule.name());
        String cause =
            byPreset.contains(rule.name())
                ? "the preset %s sets %s, but ".formatted(host.spell(all.get(Rule.PRESET)), name)
                : "";
        throw host.error(cause + reason.formatted(name, host.spell("match")));
      }
    }
    return new Rules(all.given, byPreset, false);
  }

  /** Does the same for a builder that takes some values of {@code match}, the default first. */
  public Rules forBuilder(List<Match> matches) {
    Options java = Options.camelCase(Map.of());
    Rules all = over(DEFAULTS.with(Rule.MATCH, matches.get(0)), java);
    if (!matches.contains(all.get(Rule.MATCH))) {
      throw java.error("a TokenDictionary matches tokens, and a PhraseMatcher words or substrings");
    }
    return all;
  }

  /** Returns these options, with those that others give in their place. */
  public Rules overriddenBy(Rules others) {
    Map<String, Object> all = new HashMap<>(given);
    if (others.isGiven(Rule.CASE) || others.isGiven(Rule.IGNORE_CASE)) {
      // They are two ways to say one thing.
      all.keySet().removeAll(Set.of(Rule.CASE.name(), Rule.IGNORE_CASE.name()));
    }
    all.putAll(others.given);
    Set<String> stillImplied = new HashSet<>(implied);
    stillImplied.removeAll(others.given.keySet());
    return new Rules(all, stillImplied, forQueries);
  }

  /**
   * Returns these options for the text of a query. People type in lower case, so a preset's rules
   * for capitals are left out.
   */
  public Rules forQueries() {
    Map<String, Object> kept = new HashMap<>(given);
    Stream.of(Rule.CASE, Rule.WHOLE_NAMES)
        .map(Rule::name)
        .filter(implied::contains)
        .forEach(kept::remove);
    return new Rules(kept, implied, isGiven(Rule.PRESET));
  }

  /** Returns whether a preset is applied to queries, where "all" must not find the entry ALL. */
  public boolean isPresetForQueries() {
    return forQueries;
  }

  /** Returns these options, with one more given. */
  public <T> Rules with(Rule<T> rule, T value) {
    return overriddenBy(new Rules(Map.of(rule.name(), Objects.requireNonNull(value, rule.name()))));
  }

  /**
   * Returns these options, with one more that a Java program gives as a host would.
   *
   * @throws IllegalArgumentException if the name or the value is unknown, or needs a file read
   */
  public Rules with(String name, String value) {
    Options options = Options.camelCase(Map.of(name, value));
    Rules one = parse(options);
    options.rejectUnknown();
    if (!one.files().isEmpty() || one.isGiven(Rule.EXCLUDE_ENTRIES)) {
      throw options.error(
          "a builder reads no dictionaries: load that of " + name + ", and hand it over");
    }
    return overriddenBy(one);
  }

  /** Returns these options for another kind of matching, without those that it cannot serve. */
  public Rules matching(Match match) {
    Map<String, Object> kept = new HashMap<>(given);
    Rule.all().stream()
        .filter(rule -> rule.refusals().containsKey(match))
        .forEach(rule -> kept.remove(rule.name()));
    return new Rules(kept).with(Rule.MATCH, match);
  }

  /** Returns an option's value. */
  @SuppressWarnings("unchecked") // Only a rule's own parser and with() put values under its name.
  public <T> T get(Rule<T> rule) {
    return (T) given.getOrDefault(rule.name(), rule.byDefault());
  }

  /** Returns whether an option is given, be it with its default value. */
  public boolean isGiven(Rule<?> rule) {
    return given.containsKey(rule.name());
  }

  /** Returns the case rule of the entries that have none of their own, however it was given. */
  public CaseMode caseMode() {
    return !isGiven(Rule.CASE) && isGiven(Rule.IGNORE_CASE) && !get(Rule.IGNORE_CASE)
        ? CaseMode.EXACT
        : get(Rule.CASE);
  }

  /** Returns whether entries are compared with characters, and so are not analysed into tokens. */
  public boolean matchesCharacters() {
    return get(Rule.MATCH) != Match.TOKENS;
  }

  /** Returns the files that the options name. */
  public List<String> files() {
    return Stream.concat(get(Rule.EXCLUDE).stream(), get(Rule.COMMON_WORDS).files().stream())
        .toList();
  }

  /** Returns the option for which a token filter must be shown the text, whatever the entries. */
  public @Nullable String optionThatNeedsText() {
    if (implied.contains(Rule.MATCH.name())) {
      return "preset=" + get(Rule.PRESET).name().toLowerCase(Locale.ROOT);
    }
    if (matchesCharacters()) {
      return "match=" + get(Rule.MATCH).name().toLowerCase(Locale.ROOT);
    }
    if (caseMode() == CaseMode.SMART || caseMode() == CaseMode.NAMES) {
      return "case=" + caseMode().name().toLowerCase(Locale.ROOT);
    }
    if (get(Rule.ADDRESSES) != Rule.Addresses.MATCH) {
      return "addresses=skip";
    }
    if (!get(Rule.COMMON_WORDS).equals(CommonWords.NONE)) {
      return "commonWords (common_words)";
    }
    if (get(Rule.BREAKS) != Breaks.NONE) {
      return "breaks=punctuation";
    }
    return get(Rule.WHOLE_NAMES) ? "wholeNames (whole_names)" : null;
  }

  /** Returns a value that is equal for rules which can share an automaton. */
  public Object ofAutomaton() {
    return List.of(
        values(rule -> rule.effect() == Rule.Effect.AUTOMATON), caseMode() == CaseMode.EXACT);
  }

  /**
   * What a preset gave decides {@link #forQueries}. With tokens, exact case is looked for in the
   * text too, unless only ignoreCase asks for it.
   */
  private List<Object> meaning() {
    return List.of(
        values(rule -> !rule.equals(Rule.CASE) && !rule.equals(Rule.IGNORE_CASE)),
        caseMode(),
        forQueries,
        isGiven(Rule.PRESET),
        implied.contains(Rule.CASE.name()),
        implied.contains(Rule.WHOLE_NAMES.name()),
        !matchesCharacters() && caseMode() == CaseMode.EXACT && isGiven(Rule.CASE));
  }

  private List<Object> values(Predicate<Rule<?>> rules) {
    return Rule.all().stream().filter(rules).<Object>map(this::get).toList();
  }

  /** Rules are equal if they match alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules && meaning().equals(rules.meaning());
  }

  @Override
  public int hashCode() {
    return meaning().hashCode();
  }

  @Override
  public String toString() {
    return meaning().toString();
  }
}
