package io.phrasemark.server.stored;

import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Works out a change of part of a dictionary: first what goes, then what comes. It is used once.
 */
final class Editing {
  /** What a named thing takes while it is looked for among the stored ones, beside its text. */
  private static final int BYTES_PER_NAMED = 4 * ChangeRequest.BYTES_PER_TEXT;

  private final StoredDictionary current;
  private final RequestLines lines;
  private final Amendments wanted;
  private final LongConsumer memory;

  private final Set<StoredEntry> added = new LinkedHashSet<>();
  private final Set<String> removedPhrases = new LinkedHashSet<>();
  private final Set<String> touchedLabels = new HashSet<>();
  private final Set<String> changedExclusions = new LinkedHashSet<>();

  // What the request names for removal, and has not been met so far.
  private final Set<String> missingPhrases;
  private final Set<StoredEntry> missingSenses;
  private final Set<String> missingLabels;
  private final Set<String> missingExclusions;

  private int removed;

  Editing(StoredDictionary current, RequestLines lines, Amendments wanted, LongConsumer memory) {
    this.current = current;
    this.lines = lines;
    this.wanted = wanted;
    this.memory = memory;
    memory.accept(
        lines.entries().ramBytesUsed()
            + (long) BYTES_PER_NAMED * (lines.entries().size() + wanted.size()));
    missingPhrases = new LinkedHashSet<>(wanted.phrases());
    missingSenses = new LinkedHashSet<>(wanted.senses());
    missingLabels = new LinkedHashSet<>(wanted.labels());
    missingExclusions = new LinkedHashSet<>(wanted.unexclude());
  }

  DictionaryChange apply(String id) {
    Contents before = current.contents();
    StoredEntry.all(lines.entries()).forEach(added::add);
    Blocks<StoredEntry> kept = before.entries().edited(entry -> stays(entry) ? entry : null);
    Contents after =
        new Contents(
            kept.followedBy(added), entities(before.entities()), exclusions(before.exclusions()));
    List<String> notFound =
        Stream.of(
                missingPhrases.stream(),
                missingSenses.stream().map(SavedLines::of),
                missingLabels.stream(),
                missingExclusions.stream())
            .flatMap(Function.identity())
            .toList();
    ChangedEntities entities = new ChangedEntities(memory);
    if (!after.entities().equals(before.entities())) {
      entities.compare(before.stated(current.name(), memory), after.stated(current.name(), memory));
    }
    if (added.isEmpty() && removed == 0 && entities.count() == 0 && changedExclusions.isEmpty()) {
      return DictionaryChange.none(current, lines, notFound);
    }
    List<String> changed =
        History.enoughOf(
            Stream.of(
                    added.stream().map(StoredEntry::phrase),
                    removedPhrases.stream(),
                    changedExclusions.stream())
                .flatMap(Function.identity()),
            memory);
    added.forEach(entry -> touchedLabels.add(entry.label()));
    History.Counts counts =
        new History.Counts(added.size(), removed, entities.count(), changedExclusions.size());
    List<String> retagged = entities.phrasesToRetag(changed, touchedLabels, before, after);
    // An edit is stored as whole phrases that go, and format 1 cannot tell of anything else.
    boolean removesSenses =
        wanted.senses().size() + wanted.labels().size() > 0
            && kept.stream().map(StoredEntry::phrase).anyMatch(removedPhrases::contains);
    History history =
        removesSenses || after.format() < before.format()
            ? current.history().afterReplacing(counts, retagged)
            : current
                .history()
                .afterEditing(current.id(), List.copyOf(removedPhrases), counts, retagged);
    return DictionaryChange.to(
        new StoredDictionary(
            current.name(), id, current.version() + 1, current.layout(), history, after),
        changed,
        lines,
        notFound);
  }

  private boolean stays(StoredEntry entry) {
    if (!wanted.phrases().contains(entry.phrase())
        && !wanted.labels().contains(entry.label())
        && !wanted.senses().contains(entry.sense())) {
      added.remove(entry);
      return true;
    }
    memory.accept(
        BYTES_PER_NAMED
            + (long) Character.BYTES * (entry.phrase().length() + entry.label().length()));
    removed++;
    removedPhrases.add(entry.phrase());
    touchedLabels.add(entry.label());
    missingPhrases.remove(entry.phrase());
    missingSenses.remove(entry.sense());
    missingLabels.remove(entry.label());
    return false;
  }

  private Blocks<EntityData> entities(Blocks<EntityData> stored) {
    Map<String, EntityData> ofLines = new LinkedHashMap<>();
    lines
        .entries()
        .entries()
        .entities()
        .data()
        .forEach(
            data -> {
              memory.accept(StoredEntity.BYTES_IN_HEAP);
              ofLines.put(data.label(), data);
            });
    if (ofLines.isEmpty() && wanted.entities().isEmpty() && wanted.labels().isEmpty()) {
      return stored;
    }
    // An entity that is given whole outweighs the lines.
    ofLines.keySet().removeAll(wanted.entities().keySet());
    Blocks<EntityData> kept =
        stored.edited(
            data -> {
              missingLabels.remove(data.label());
              if (wanted.labels().contains(data.label())
                  || wanted.entities().containsKey(data.label())) {
                return null;
              }
              EntityData more = ofLines.remove(data.label());
              return more == null ? data : StoredEntity.merged(data, more);
            });
    Entries whole = StoredEntity.table(wanted.entities().values().stream(), "entities", memory);
    return kept.followedBy(
        Stream.concat(ofLines.values().stream(), whole.entities().data()).toList());
  }

  private Blocks<String> exclusions(Blocks<String> stored) {
    Set<String> exclude = Objects.requireNonNullElse(wanted.exclude(), Set.of());
    if (exclude.isEmpty() && wanted.unexclude().isEmpty()) {
      return stored;
    }
    Set<String> fresh = new LinkedHashSet<>(exclude);
    Blocks<String> kept =
        stored.edited(
            phrase -> {
              fresh.remove(phrase);
              if (missingExclusions.remove(phrase) && !exclude.contains(phrase)) {
                changedExclusions.add(phrase);
                return null;
              }
              return phrase;
            });
    changedExclusions.addAll(fresh);
    return kept.followedBy(fresh);
  }
}
