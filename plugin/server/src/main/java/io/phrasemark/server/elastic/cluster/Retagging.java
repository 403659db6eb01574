package io.phrasemark.server.elastic.cluster;

import io.phrasemark.internal.options.Rules;
import io.phrasemark.server.Chain;
import io.phrasemark.server.elastic.EntityProcessor;
import io.phrasemark.server.retag.FieldRetagging;
import io.phrasemark.server.retag.RetagQuery;
import io.phrasemark.server.stored.Reports;
import io.phrasemark.server.stored.StoredDictionary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out which documents of some indices a change of a stored dictionary may retag. */
public final class Retagging {
  /**
   * An index.
   *
   * @param chains gives an analyzer by its name, or null if the server does not show its parts
   * @param mayHoldOurs whether the token filter of a name holds others, and the index names the
   *     dictionary
   */
  public record Index(
      List<MappedField> fields,
      Function<String, @Nullable Chain> chains,
      Predicate<String> mayHoldOurs) {}

  /** Each has a query of its own, which is limited in size. One index may have as many. */
  private static final int MAX_NESTINGS = 50;

  private final StoredDictionary dictionary;
  private final long since;
  private final List<EntityProcessor> processors;

  /** Null if they are no longer known. */
  private final @Nullable List<String> phrases;

  private final Map<List<String>, RetagQuery> byNesting = new LinkedHashMap<>();
  private final Set<String> fieldsUsed = new TreeSet<>();
  private final Set<String> namesGiven = new TreeSet<>();
  private final Set<String> namesKnown = new HashSet<>();
  private @Nullable String reasonForAll;

  /**
   * Starts with no index.
   *
   * @param since the version that the documents were tagged with
   * @param processors those that use the dictionary, in the pipelines that the documents go through
   */
  public Retagging(StoredDictionary dictionary, long since, List<EntityProcessor> processors) {
    this.dictionary = dictionary;
    this.since = since;
    this.processors = processors;
    this.phrases = dictionary.changedSince(since);
  }

  /** Takes in those of an index's fields that are named, or all of them if none is. */
  public void add(Index index, List<String> names) {
    namesGiven.addAll(names);
    for (MappedField field : index.fields()) {
      namesKnown.add(field.name());
      if (names.isEmpty() || names.contains(field.name()) || names.contains(field.source())) {
        RetagQuery query = query(index, field);
        if (query != null) {
          fieldsUsed.add(field.name());
          add(query, field.nestedPaths());
        }
      }
    }
    for (EntityProcessor processor : processors) {
      for (String read : processor.fields()) {
        namesKnown.add(read);
        if (names.isEmpty() || names.contains(read)) {
          requireSearchable(index, read);
        }
      }
    }
  }

  /** A processor reads the document, so its field need not be in the index at all. */
  private void requireSearchable(Index index, String read) {
    if (index.fields().stream()
        .noneMatch(field -> field.source().equals(read) && field.searchable())) {
      fieldsUsed.add(read);
      add(
          RetagQuery.all("a processor reads field [" + read + "], whose words are not indexed"),
          List.of());
    }
  }

  /** Joins the queries as they come, so that their size does not grow with the fields' number. */
  private void add(RetagQuery query, List<String> nestedPaths) {
    if (reasonForAll == null) {
      RetagQuery joined =
          byNesting.merge(
              nestedPaths, query, (one, other) -> RetagQuery.anyOf(List.of(one, other)));
      reasonForAll =
          byNesting.size() > MAX_NESTINGS + 1
              ? "the fields lie in too many nested objects for one query"
              : joined.reason();
    }
  }

  private static Map<String, Object> json(List<String> nestedPaths, RetagQuery query) {
    Map<String, Object> json = query.json();
    for (int depth = nestedPaths.size() - 1; depth >= 0; depth--) {
      json =
          Map.of(
              "nested",
              Map.of("path", nestedPaths.get(depth), "ignore_unmapped", true, "query", json));
    }
    return json;
  }

  /** Returns null if the field has nothing to do with the dictionary. */
  private @Nullable RetagQuery query(Index index, MappedField field) {
    if (field.analyzer() == null) {
      return null;
    }
    List<Rules> readers =
        processors.stream()
            .filter(processor -> field.searchable() && processor.fields().contains(field.source()))
            .map(processor -> processor.dictionary().rules())
            .collect(Collectors.toCollection(ArrayList::new));
    // A field of our type reads its value as a processor does, unless it matches tokens.
    if (field.tagged() != null && dictionary.name().equals(field.tagged().storedName())) {
      Rules rules = field.tagged().options().source().rules();
      if (!rules.matchesCharacters()) {
        return RetagQuery.all("field [" + field.name() + "] matches tokens");
      }
      readers.add(rules);
    }
    Chain chain = index.chains().apply(field.analyzer());
    if (chain == null) {
      return readers.isEmpty()
          ? null
          : RetagQuery.all(
              "the server does not show the parts of analyzer [%s], which field [%s] has"
                  .formatted(field.analyzer(), field.name()));
    }
    if (chain.filters().stream().map(Chain.Part::name).anyMatch(index.mayHoldOurs())) {
      return RetagQuery.all(
          "in field ["
              + field.name()
              + "], a condition or multiplexer may hold a filter that uses the dictionary");
    }
    if (readers.isEmpty()
        && chain.dictionaries().stream().noneMatch(ours -> ours.uses(dictionary.name()))) {
      return null;
    }
    return field.searchable()
        ? new FieldRetagging(field.name(), chain, UnaryOperator.identity())
            .query(dictionary.name(), readers, Objects.requireNonNullElse(phrases, List.of()))
        : RetagQuery.all("the words of field [" + field.name() + "] cannot be searched");
  }

  /** Returns the answer to the request, whose {@code query} is ready for a search or an update. */
  public Map<String, Object> response() {
    // Passing over a misspelt name would give a query that finds too few.
    List<String> unknown = namesGiven.stream().filter(name -> !namesKnown.contains(name)).toList();
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException("these indices have no field " + unknown);
    }
    if (fieldsUsed.isEmpty()) {
      throw new IllegalArgumentException(
          "none of these fields is indexed with the stored dictionary [%s], or read by a processor that uses it; a search analyzer needs no retagging"
              .formatted(dictionary.name()));
    }
    String reason =
        since == dictionary.version()
            ? null
            : phrases == null ? Reports.forgotten(since).reason() : reasonForAll;
    Map<String, Object> response =
        Reports.ofRetagging(
            dictionary, since, reason == null ? narrowed() : RetagQuery.all(reason).json(), reason);
    response.put("fields", List.copyOf(fieldsUsed));
    return response;
  }

  private Map<String, Object> narrowed() {
    if (since == dictionary.version()) {
      return RetagQuery.anyOf(List.of()).json();
    }
    List<Map<String, Object>> queries = new ArrayList<>();
    byNesting.forEach((paths, query) -> queries.add(json(paths, query)));
    return queries.size() == 1 ? queries.get(0) : Map.of("bool", Map.of("should", queries));
  }
}
