package io.phrasemark.server;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.field.IndexOffsets;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldMarks;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.HitSource;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/**
 * Highlights one field of the documents that a request fetches from a shard, by the options that
 * all servers share. Not thread-safe.
 */
public final class FieldHighlighter {
  /** Anybody who may search sets the limit, so it has a limit itself. */
  static final int HIGHEST_MAX_HITS = 1_000_000;

  /** The values of {@code match} for patterns, the default first. */
  private static final List<Match> MATCHES = List.of(Match.WORDS, Match.SUBSTRING, Match.TOKENS);

  /** The values of the option {@code output}. */
  public enum Output {
    FRAGMENTS,
    HITS,
    BOTH
  }

  /** What the server knows about the field at hand. */
  public interface Field {
    /** Returns the field's name. */
    String name();

    /** Returns the index analyzer of this one field, the same object for fields that share it. */
    Analyzer analyzer();

    /** Returns the field's analysis if it is of our field type, or else null. */
    default @Nullable FieldAnalysis fieldType() {
      return null;
    }

    /** Returns the fields whose offsets refer to this field's values as they are loaded. */
    Predicate<String> usableOffsets();

    /** Returns the source of the query's hits. */
    QueryHitSource compileQuery(HighlightRequest request);

    /** Returns the filters that the option {@code dictionary} names. */
    List<FilterDictionary> dictionaries(String name);

    /** Returns a dictionary that is stored in the cluster, compiled with these options. */
    CompiledText storedDictionary(String name, Rules matching) throws IOException;
  }

  private final String field;
  private final Output output;
  private final int maxHits;
  private final boolean withEntities;
  private final Function<FieldHits, List<String>> writer;
  private final IndexOffsets index;
  private final List<HitSource> sources = new ArrayList<>();

  /**
   * Checks the options, and compiles what the request has not yet.
   *
   * @param outputs those that the server's response has room for
   * @param patterns the option of that name, which is a list; null if it is not given
   */
  public FieldHighlighter(
      HighlightRequest request,
      Field field,
      FragmentOptions fragments,
      List<Output> outputs,
      Options options,
      @Nullable List<String> patterns) {
    this.field = field.name();
    output = Objects.requireNonNullElse(options.choice("output", outputs), Output.FRAGMENTS);
    FragmentOptions.Style style = options.choice("markup", FragmentOptions.Style.NESTED);
    writer = fragments.writer(style);
    // The marks of the field type take their types from the dictionary.
    boolean showsTypes =
        field.fieldType() == null && (returnsHits() || style == FragmentOptions.Style.LABELLED);
    index = new IndexOffsets(field.usableOffsets(), showsTypes);
    int given = (int) options.positive("maxHits", HIGHEST_MAX_HITS);
    maxHits = given > 0 ? given : PhrasemarkHighlighter.DEFAULT_MAX_HITS;
    withEntities = options.flag("entities", false);
    addSources(request, field, options, patterns);
  }

  private void addSources(
      HighlightRequest request, Field known, Options options, @Nullable List<String> patterns) {
    options.text("patterns"); // Lists it among the valid options.
    String dictionary = options.text("dictionary");
    String stored = options.text("storedDictionary");
    Overlaps overlaps = options.choice("overlaps", Overlaps.ALL);
    boolean markEntities = options.flag("markEntities", false);
    Rules matching = Rules.read(options, MATCHES);
    options.rejectUnknown();
    if (!matching.files().isEmpty()) {
      throw options.error(
          "a search may not name a file: give the phrases in %s, not %s"
              .formatted(options.spell("excludeEntries"), options.spell("exclude")));
    }
    RequestPatterns.checkLimits(patterns == null ? List.of() : patterns, matching);
    if (dictionary != null) {
      known.dictionaries(dictionary).forEach(filter -> sources.add(filter.finder(overlaps)));
    }
    if (stored != null) {
      try {
        sources.add(new CharacterHitSource(known.storedDictionary(stored, matching), overlaps));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the stored dictionary " + stored, e);
      }
    }
    if (patterns != null) {
      Analyzer analyzer = matching.matchesCharacters() ? null : known.analyzer();
      sources.add(request.compiled(new RequestPatterns(patterns, matching, overlaps, analyzer)));
    }
    FieldAnalysis fieldType = known.fieldType();
    if (markEntities && !sources.isEmpty()) {
      throw options.error(
          options.spell("markEntities")
              + " adds to the query's hits, so it cannot go with patterns or a dictionary");
    }
    if (withEntities && ((sources.isEmpty() && fieldType == null) || !returnsHits())) {
      throw options.error("entities applies to the hits of a dictionary, with the output hits");
    }
    if (sources.isEmpty()) {
      QueryHitSource query = known.compileQuery(request);
      if (fieldType != null && (markEntities || query.appliesTo(field))) {
        sources.add(new FieldMarks(fieldType, query, markEntities));
      } else if (query.appliesTo(field)) {
        sources.add(query);
      }
    }
  }

  /**
   * Refuses an option that has nothing to apply to.
   *
   * @param option in the server's spelling, like the names that {@code isGiven} is asked about
   */
  public static void requireEffect(Options spelling, String option, Predicate<String> isGiven) {
    // A search may never exclude a file, and is told so.
    if (option.equals("exclude")
        || isGiven.test("patterns")
        || isGiven.test(spelling.spell("storedDictionary"))) {
      return;
    }
    if (Rule.all().stream().map(Rule::name).map(spelling::spell).anyMatch(option::equals)) {
      throw spelling.error(
          option + " applies to patterns or a stored dictionary, and there is neither");
    }
    if (option.equals("overlaps") && !isGiven.test("dictionary")) {
      throw spelling.error("overlaps applies to patterns or a dictionary, and there is neither");
    }
  }

  /** Returns false if no clause of the query can mark the field. */
  public boolean mayFindHits() {
    return !sources.isEmpty();
  }

  /** Returns whether the response is to have the hits as data. */
  public boolean returnsHits() {
    return output != Output.FRAGMENTS;
  }

  /** Returns the hits in so many characters of a document's values. */
  public FieldHits find(List<String> values, int maxChars, LeafReader segment, int doc, Budget work)
      throws IOException {
    FieldText text = new FieldText(field, values, maxChars, index.moveTo(segment, doc), work);
    return FieldHits.find(text, sources, maxHits);
  }

  /** Returns hits as data, with their entities if those are wanted. */
  public HitData data(FieldHits hits, Budget work) {
    return HitData.of(hits, withEntities, work);
  }

  /** Returns the marked fragments, if any are wanted. The hits' budget must still be open. */
  public List<String> fragments(FieldHits hits) {
    return output == Output.HITS ? List.of() : writer.apply(hits);
  }
}
