package io.phrasemark.server.stored;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.server.load.StoredDictionaries;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link ChangeRequest} does to a stored dictionary, worked out but not yet stored. */
public final class DictionaryChange {
  /** How many phrases a response lists. */
  public static final int MAX_LISTED = 1000;

  private final StoredDictionary dictionary;
  private final boolean isNew;
  private final History.Counts counts;

  /** Null if they are no longer known. */
  private final @Nullable List<String> changedPhrases;

  private final @Nullable RequestLines lines;
  private final List<String> notFound;

  private DictionaryChange(
      StoredDictionary dictionary,
      boolean isNew,
      History.Counts counts,
      @Nullable List<String> changedPhrases,
      @Nullable RequestLines lines,
      List<String> notFound) {
    this.dictionary = dictionary;
    this.isNew = isNew;
    this.counts = counts;
    this.changedPhrases = changedPhrases;
    this.lines = lines;
    this.notFound = notFound;
  }

  static DictionaryChange to(
      StoredDictionary next, List<String> changed, RequestLines lines, List<String> notFound) {
    return new DictionaryChange(next, true, next.history().counts(), changed, lines, notFound);
  }

  static DictionaryChange none(
      StoredDictionary current, RequestLines lines, List<String> notFound) {
    return new DictionaryChange(current, false, History.Counts.NONE, List.of(), lines, notFound);
  }

  /** Describes the change that made a version. */
  static DictionaryChange repeated(StoredDictionary current) {
    return new DictionaryChange(
        current,
        false,
        current.history().counts(),
        current.history().phrasesOfLast(1),
        null,
        List.of());
  }

  /** Returns the dictionary after the change. */
  public StoredDictionary dictionary() {
    return dictionary;
  }

  /** Returns whether there is a new version to store. */
  public boolean makesVersion() {
    return isNew;
  }

  /** Returns how many entries are added. */
  public int added() {
    return counts.added();
  }

  /** Returns whether it brings anything, and so must keep within the limits. */
  public boolean grows(@Nullable StoredDictionary before) {
    return added() > 0
        || dictionary.contents().bytes() > (before == null ? 0 : before.contents().bytes());
  }

  /** Returns the warnings about the request's lines. */
  public List<String> warnings() {
    return lines == null ? List.of() : lines.warnings();
  }

  /**
   * Fails if the request brings any of the entries that a user of the dictionary cannot match.
   *
   * @param unmatchable see {@link StoredDictionaries.Proposal#unmatchable}
   * @throws DictionaryException with the request's own line numbers
   */
  public void requireMatchable(Map<String, List<Problem>> unmatchable) {
    Map<String, String> reasons = new HashMap<>();
    unmatchable.forEach(
        (user, problems) ->
            problems.forEach(
                problem ->
                    reasons.putIfAbsent(problem.text(), "in " + user + ", " + problem.reason())));
    if (lines != null && !reasons.isEmpty()) {
      Problems problems = new Problems();
      lines.locate(reasons).forEach(problems::add);
      problems.report(false);
    }
  }

  /** Returns the answer to the request, with keys as the host spells them. */
  public Map<String, Object> response(Spelling spelling) {
    Map<String, Object> response = new LinkedHashMap<>();
    response.put("name", dictionary.name());
    response.put("version", dictionary.version());
    response.put("count", dictionary.size());
    response.put("added", counts.added());
    response.put("removed", counts.removed());
    if (counts.entities() > 0) {
      response.put(spelling.of("changedEntities"), counts.entities());
    }
    response.put(
        spelling.of("changedPhrases"), changedPhrases == null ? List.of() : listed(changedPhrases));
    response.put(
        spelling.of("changedPhrasesTruncated"),
        changedPhrases == null || changedPhrases.size() > MAX_LISTED);
    if (!notFound.isEmpty()) {
      response.put(spelling.of("notFound"), listed(notFound));
    }
    if (!warnings().isEmpty()) {
      response.put("warnings", warnings());
    }
    return response;
  }

  private static List<String> listed(List<String> phrases) {
    return phrases.stream().limit(MAX_LISTED).toList();
  }
}
