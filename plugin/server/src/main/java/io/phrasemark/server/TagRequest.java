package io.phrasemark.server;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldOptions;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.Preset;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request to the tag route: its texts, and the options that do not name the dictionary. */
public final class TagRequest {
  private static final int MAX_TEXTS = 10_000;

  private final List<String> texts;
  private final boolean asQuery;
  private final @Nullable Overlaps overlaps;
  private final int maxHits;

  private TagRequest(Options options, List<String> texts) {
    if (texts.isEmpty() || texts.size() > MAX_TEXTS) {
      throw options.error("text takes a string, or a list of 1 to " + MAX_TEXTS + " strings");
    }
    this.texts = List.copyOf(texts);
    asQuery = options.flag("query", false);
    overlaps = options.choice("overlaps", List.of(Overlaps.values()));
    int given = (int) options.positive("maxHits", FieldHighlighter.HIGHEST_MAX_HITS);
    maxHits = given > 0 ? given : PhrasemarkHighlighter.DEFAULT_MAX_HITS;
  }

  /** Reads {@code query}, {@code overlaps} and {@code maxHits}, and leaves the other options. */
  public static TagRequest read(Options options, List<String> texts) {
    return new TagRequest(options, texts);
  }

  /** Reads the matching options of a request that names a dictionary, and no field. */
  public static Rules rules(Options options) {
    Rules rules =
        Rules.read(options, Match.BY_CHARACTERS, Rules.DEFAULTS.with(Rule.PRESET, Preset.GENERAL));
    if (!rules.files().isEmpty()) {
      throw options.error(
          "a request may not name the file "
              + rules.files().get(0)
              + ": give phrases to exclude in "
              + options.spell("excludeEntries"));
    }
    RequestPatterns.checkLimits(List.of(), rules);
    return rules;
  }

  /**
   * Returns the response's members {@code hits} and {@code truncated}. They count against the
   * budget until it is closed.
   *
   * @param field the field that the dictionary belongs to; null if it matches plain characters
   */
  public Map<String, Object> answer(
      Compiled dictionary, @Nullable FieldAnalysis field, RequestBudget budget) {
    try (RequestBudget.Work work = budget.startWork()) {
      FieldText text = new FieldText("text", texts, FieldText.UNLIMITED, null, work);
      FieldHits hits = FieldHits.find(text, List.of(finder(dictionary, field)), maxHits);
      HitData data = HitData.of(hits, /* withEntities= */ true, work);
      budget.addOutput(data.bytesOfMaps());
      return response(data.maps(), hits.truncated());
    } catch (RequestBudget.OutOfTimeException e) {
      return response(List.of(), true);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot analyse the text", e);
    }
  }

  private EntryFinder finder(Compiled dictionary, @Nullable FieldAnalysis field) {
    Compiled compiled = asQuery ? dictionary.forQueries() : dictionary;
    Overlaps usual = field == null ? Overlaps.ALL : field.options().overlaps();
    Overlaps policy =
        Objects.requireNonNullElse(overlaps, asQuery ? FieldOptions.ofQueries(usual) : usual);
    return field == null
        ? new CharacterHitSource((CompiledText) compiled, policy)
        : field.finder(compiled, policy);
  }

  private static Map<String, Object> response(List<Map<String, Object>> hits, boolean truncated) {
    Map<String, Object> response = new LinkedHashMap<>();
    response.put("hits", hits);
    response.put("truncated", truncated);
    return response;
  }
}
