package io.phrasemark.server.stored;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.Limits;
import io.phrasemark.internal.entries.Problems;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a request says beside its lines.
 *
 * @param entities by label, all that is to be stated about an entity, which may be nothing
 * @param exclude null if the request does not speak of exclusions
 */
record Amendments(
    Set<String> phrases,
    Set<StoredEntry> senses,
    Set<String> labels,
    Map<String, EntityData> entities,
    @Nullable Set<String> exclude,
    Set<String> unexclude) {

  /** Takes the body's members by their camel-case names. */
  static Amendments of(Map<String, Object> members, Spelling spelling) {
    Function<String, Set<String>> texts =
        key -> new LinkedHashSet<>(Bodies.texts(spelling.of(key), members.get(key)));
    String excludeKey = members.containsKey("exclusions") ? "exclusions" : "exclude";
    Set<String> exclude = texts.apply(excludeKey);
    for (String phrase : exclude) {
      String violation = Limits.violation(phrase, phrase, Entries.DEFAULT_TYPE);
      if (violation != null) {
        throw new DictionaryException(List.of(new Problem(excludeKey, 0, phrase, violation)), 1);
      }
    }
    Set<StoredEntry> senses = new LinkedHashSet<>();
    Bodies.items(members.get("removeEntries")).forEach(item -> senses.add(sense(item, spelling)));
    return new Amendments(
        texts.apply("remove"),
        senses,
        texts.apply("removeLabels"),
        entities(members.get("entities")),
        members.containsKey(excludeKey) ? exclude : null,
        texts.apply("unexclude"));
  }

  private static Map<String, EntityData> entities(@Nullable Object json) {
    Map<String, EntityData> entities = new LinkedHashMap<>();
    for (Object item : Bodies.items(json)) {
      EntityData data = StoredEntity.fromJson(item);
      if (entities.put(data.label(), data) != null) {
        throw new IllegalArgumentException(
            "entities has the label [" + Problems.excerpt(data.label()) + "] twice");
      }
    }
    return entities;
  }

  private static StoredEntry sense(@Nullable Object item, Spelling spelling) {
    if (item instanceof Map<?, ?> json && json.keySet().equals(Set.of("phrase", "label"))) {
      return StoredEntry.sense(
          Bodies.text("phrase", json.get("phrase")), Bodies.text("label", json.get("label")));
    }
    StoredEntry entry = item instanceof String line ? SavedLines.parse(line) : null;
    if (entry == null) {
      throw new IllegalArgumentException(
          "each of %s is an object with phrase and label, or a line with a tab between them"
              .formatted(spelling.of("removeEntries")));
    }
    return entry.sense();
  }

  /** Returns how many things it names. */
  int size() {
    return phrases.size()
        + senses.size()
        + labels.size()
        + entities.size()
        + unexclude.size()
        + (exclude == null ? 0 : exclude.size());
  }
}
