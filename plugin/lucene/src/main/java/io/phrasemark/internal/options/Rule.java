package io.phrasemark.internal.options;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.match.Breaks;
import io.phrasemark.match.Fold;
import io.phrasemark.match.Preset;
import io.phrasemark.match.WordEdges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One option that says what counts as a hit. The constants are the table of all such options, from
 * which every component and host takes their names, values and help.
 *
 * @param name in camel case
 * @param parser gives null if the option is not given
 * @param refusals for each kind of matching that the option cannot serve, why not and what to do: a
 *     format of its name and that of {@code match}
 * @param <T> the value, which is immutable and equal to any that matches alike
 */
public record Rule<T>(
    String name,
    Shape shape,
    Effect effect,
    T byDefault,
    BiFunction<Options, String, @Nullable T> parser,
    String help,
    Map<Match, String> refusals) {

  /** How a host writes the value. */
  public enum Shape {
    /** True or false. */
    FLAG,
    /** One word. */
    VALUE,
    /** Words between commas, or an array. */
    LIST,
    /** A list that names files. */
    FILES,
    /** Lines of a dictionary, or an array of them. */
    LINES
  }

  /** What an option changes. */
  public enum Effect {
    /** What is compiled. */
    AUTOMATON,
    /**
     * Only what becomes of the automaton's finds, so uses that differ in it share the automaton.
     */
    HITS
  }

  private static final String NO_HOLES =
      "%s are holes between tokens, so they do not apply unless %s is tokens";

  private static final String NO_PUNCTUATION =
      "%s does not apply when tokens are matched, since they have lost their punctuation: leave it out, or set %s=words";

  private static final List<Rule<?>> TABLE = new ArrayList<>();

  public static final Rule<Preset> PRESET =
      choice(
              "preset",
              Effect.HITS,
              Preset.GENERAL,
              "Sets the options below: general for any language, terms for English terms, or names for places, people and companies.")
          .listed();

  public static final Rule<Match> MATCH =
      choice(
              "match",
              Effect.AUTOMATON,
              Match.WORDS,
              "words: whole words only; substring: anywhere; tokens: what the tokenizer makes of the text.")
          .listed();

  /** Exact case does change the automaton, which {@link Rules#ofAutomaton} heeds. */
  public static final Rule<CaseMode> CASE =
      choice(
              "case",
              Effect.HITS,
              CaseMode.ANY,
              "any (default), exact, smart: a one-word entry's capitals must be capitals in the text, or names: any entry's must.")
          .listed();

  public static final Rule<Boolean> IGNORE_CASE =
      flag("ignoreCase", Effect.HITS, "true is case any, and false is case exact.").listed();

  public static final Rule<Set<Fold>> FOLD =
      new Rule<>(
              "fold",
              Shape.LIST,
              Effect.AUTOMATON,
              Set.<Fold>of(),
              Rule::folds,
              "Differences to pass over, separated by commas: accents, forms, punctuation, invisible; or all.",
              Map.of())
          .refusing(
              Match.TOKENS,
              "%s does not apply when tokens are matched, since folding is then the chain's business: put a filter such as asciiFolding (asciifolding) before this one, or set %s=words")
          .listed();

  public static final Rule<Breaks> BREAKS =
      choice(
              "breaks",
              Effect.HITS,
              Breaks.NONE,
              "none (default), or punctuation: no hit runs across the end of a clause or a blank line.")
          .listed();

  public static final Rule<WordEdges> EDGES =
      choice(
              "edges",
              Effect.AUTOMATON,
              WordEdges.SIMPLE,
              "simple (default), or unicode: no hit begins or ends within don't or 6.5.")
          .refusing(
              Match.TOKENS,
              "%s does not apply when tokens are matched, since word edges are then the chain's business: choose the tokenizer, or set %s=words")
          .refusing(Match.SUBSTRING, "substrings have no word edges: leave out %s, or set %s=words")
          .listed();

  public static final Rule<Gaps> GAPS =
      choice(
              "gaps",
              Effect.AUTOMATON,
              Gaps.MATCH,
              "match (default) or ignore: whether removed stop words leave holes that count.")
          .refusing(Match.WORDS, NO_HOLES)
          .refusing(Match.SUBSTRING, NO_HOLES)
          .listed();

  public static final Rule<Boolean> WHOLE_NAMES =
      flag(
              "wholeNames",
              Effect.HITS,
              "Drop a hit that is only part of a name, as America is of South America.")
          .listed();

  public static final Rule<Plurals> PLURALS =
      choice(
              "plurals",
              Effect.AUTOMATON,
              Plurals.NONE,
              "none (default), or english: an entry's last word also matches in the other number.")
          .refusing(
              Match.TOKENS,
              "%s does not apply when tokens are matched, since endings are then the chain's business: put a stemmer before this filter, or set %s=words")
          .listed();

  public static final Rule<Boolean> LOOSE_SPELLING =
      flag(
              "looseSpelling",
              Effect.AUTOMATON,
              "Let St Paul find St. Paul, N.Y. find N. Y., and IL-6 find IL6; pass over trade mark signs.")
          .refusing(Match.TOKENS, NO_PUNCTUATION)
          .listed();

  public static final Rule<Boolean> ABBREVIATIONS =
      flag(
              "abbreviations",
              Effect.HITS,
              "After a hit and its abbreviation in brackets, take the abbreviation for a hit too.")
          .refusing(Match.TOKENS, NO_PUNCTUATION)
          .listed();

  public static final Rule<Addresses> ADDRESSES =
      choice(
              "addresses",
              Effect.HITS,
              Addresses.MATCH,
              "match (default), or skip: no hit inside a URL or an e-mail address.")
          .listed();

  public static final Rule<CommonWords> COMMON_WORDS =
      new Rule<>(
              "commonWords",
              Shape.LIST,
              Effect.HITS,
              CommonWords.NONE,
              CommonWords::read,
              "Drop a hit that is one function word, month or weekday of these languages, such as en, or one word of these files.",
              Map.of())
          .listed();

  public static final Rule<Senses> SENSES =
      choice(
              "senses",
              Effect.HITS,
              Senses.BEST,
              "best (default): of the entities on one span, keep the heaviest, or the one whose ancestor follows; or all. It applies if there are weights.")
          .listed();

  public static final Rule<List<String>> EXCLUDE =
      new Rule<>(
              "exclude",
              Shape.FILES,
              Effect.HITS,
              List.<String>of(),
              Rule::items,
              "Files of phrases that are never hits, and that shield the hits inside them.",
              Map.of())
          .listed();

  public static final Rule<String> EXCLUDE_ENTRIES =
      new Rule<>(
              "excludeEntries",
              Shape.LINES,
              Effect.HITS,
              "",
              Options::text,
              "A phrase to exclude; may be repeated.",
              Map.of())
          .listed();

  /** The values of {@code plurals}. */
  public enum Plurals {
    NONE,
    ENGLISH
  }

  /** The values of {@code addresses}. */
  public enum Addresses {
    MATCH,
    SKIP
  }

  /** The values of {@code senses}. */
  public enum Senses {
    BEST,
    ALL
  }

  /** The values of {@code fold}. */
  private enum FoldName {
    ACCENTS,
    FORMS,
    PUNCTUATION,
    INVISIBLE,
    ALL,
    NONE
  }

  /** Returns every option, in the order of the table. */
  public static List<Rule<?>> all() {
    return Collections.unmodifiableList(TABLE);
  }

  private static Rule<Boolean> flag(String name, Effect effect, String help) {
    return new Rule<>(name, Shape.FLAG, effect, false, Options::flag, help, Map.of());
  }

  private static <E extends Enum<E>> Rule<E> choice(
      String name, Effect effect, E byDefault, String help) {
    List<E> choices = List.of(byDefault.getDeclaringClass().getEnumConstants());
    return new Rule<>(
        name,
        Shape.VALUE,
        effect,
        byDefault,
        (options, key) -> options.choice(key, choices),
        help,
        Map.of());
  }

  private Rule<T> refusing(Match match, String reason) {
    Map<Match, String> more = new HashMap<>(refusals);
    more.put(match, reason);
    return new Rule<>(name, shape, effect, byDefault, parser, help, Map.copyOf(more));
  }

  private Rule<T> listed() {
    TABLE.add(this);
    return this;
  }

  private static @Nullable List<String> items(Options options, String name) {
    List<String> items = options.list(name);
    return items.isEmpty() ? null : List.copyOf(items);
  }

  private static @Nullable Set<Fold> folds(Options options, String name) {
    List<FoldName> names = options.choices(name, List.of(FoldName.values()));
    Set<Fold> folds = EnumSet.noneOf(Fold.class);
    for (FoldName fold : names) {
      switch (fold) {
        case ALL -> folds.addAll(EnumSet.allOf(Fold.class));
        case NONE -> {}
        default -> folds.add(Fold.valueOf(fold.name()));
      }
    }
    return names.isEmpty() ? null : Set.copyOf(folds);
  }
}
