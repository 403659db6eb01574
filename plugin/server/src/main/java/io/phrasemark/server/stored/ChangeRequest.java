package io.phrasemark.server.stored;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.ReadingOptions;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Options;
import io.phrasemark.server.retag.ChangedPhrases;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import io.phrasemark.server.stored.RequestLines.Unread;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request to replace a stored dictionary, or to change part of it.
 *
 * <pre>{@code
 * DictionaryChange change =
 *     ChangeRequest.edit("places", Map.of("add", List.of("Gotham\tNYC")), Spelling.SNAKE_CASE)
 *         .applyTo(current, UUID.randomUUID().toString(), limit, memory);
 * }</pre>
 */
public final class ChangeRequest {
  /** What a short string takes in the heap, with its place in a list. */
  public static final int BYTES_PER_TEXT = 56;

  /** The members of a body whose values may be, or hold, objects; in camel case. */
  public static final List<String> STRUCTURED = List.of("entities", "removeEntries", "layout");

  /** The members of a body that list phrases or labels; in camel case. */
  public static final List<String> LISTS =
      List.of("remove", "removeLabels", "exclude", "unexclude", "exclusions");

  private static final List<String> OF_REPLACING =
      List.of("entries", "entities", "exclusions", "layout");
  private static final List<String> OF_EDITING =
      List.of("add", "remove", "removeEntries", "removeLabels", "entities", "exclude", "unexclude");

  /** The packed entries are copied to make the stored form, and again to send or save it. */
  private static final int COPIES_OF_PACKED = 4;

  private final String name;
  private final boolean replaces;
  private final Spelling spelling;
  private final List<String> lines;
  private final Amendments amendments;
  private final @Nullable Layout layout;
  private final long ramBytesUsed;
  private final @Nullable Long expectedVersion;
  private final Map<String, String> readingOptions = new TreeMap<>();

  private ChangeRequest(String name, boolean replaces, Map<String, ?> body, Spelling spelling) {
    this.name = StoredDictionary.checkName(name);
    this.replaces = replaces;
    this.spelling = spelling;
    Map<String, Object> rest = new HashMap<>(body);
    List<String> lists = replaces ? OF_REPLACING : OF_EDITING;
    Map<String, Object> members = new HashMap<>();
    lists.forEach(
        list ->
            Optional.ofNullable(rest.remove(spelling.of(list)))
                .ifPresent(value -> members.put(list, value)));
    boolean hasLists = replaces ? members.containsKey("entries") : !members.isEmpty();
    this.lines = Bodies.texts(linesName(), members.get(linesName()));
    this.amendments = Amendments.of(members, spelling);
    this.layout = members.containsKey("layout") ? Layout.fromJson(members.get("layout")) : null;
    this.ramBytesUsed = Bodies.ramBytesUsed(members.values());
    Map<String, String> given = new HashMap<>();
    rest.forEach(
        (option, value) -> {
          if (value != null) {
            given.put(
                option,
                value instanceof List
                    ? commaSeparated(Bodies.texts(option, value))
                    : Bodies.texts(option, value).get(0));
          }
        });
    Options options = spelling.options(given);
    lists.forEach(options::text);
    String version = options.text("version");
    this.expectedVersion = version == null ? null : parseVersion(version);
    for (String option : ReadingOptions.NAMES) {
      Optional.ofNullable(options.text(option))
          .ifPresent(value -> readingOptions.put(option, value));
    }
    options.rejectUnknown();
    if (!hasLists) {
      throw options.error(
          replaces
              ? "give entries, an array of lines"
              : "give add, an array of lines, or remove, an array of phrases; or %s, %s, entities, exclude or unexclude"
                  .formatted(spelling.of("removeEntries"), spelling.of("removeLabels")));
    }
  }

  /** Checks a body with {@code entries}, and perhaps {@code version} and reading options. */
  public static ChangeRequest replace(String name, Map<String, ?> body, Spelling spelling) {
    return new ChangeRequest(name, true, body, spelling);
  }

  /**
   * Checks a body with {@code add}, {@code remove} or another amendment, and perhaps the same
   * others.
   */
  public static ChangeRequest edit(String name, Map<String, ?> body, Spelling spelling) {
    return new ChangeRequest(name, false, body, spelling);
  }

  /** Reads a version's number, where 0 stands for no dictionary. */
  public static long parseVersion(String text) {
    if (!text.matches("[0-9]{1,18}")) {
      throw new IllegalArgumentException("a version is a whole number, not [" + text + "]");
    }
    return Long.parseLong(text);
  }

  /** Fails unless a dictionary is at the version that a request expects. */
  public static void requireVersion(
      String name, long expected, @Nullable StoredDictionary current) {
    long actual = current == null ? 0 : current.version();
    if (actual != expected) {
      throw new RefusedChangeException(
          Reason.CONFLICT,
          "the stored dictionary [%s] is at version %d, not %d; read it again"
              .formatted(name, actual, expected));
    }
  }

  private String linesName() {
    return replaces ? "entries" : "add";
  }

  private static String commaSeparated(List<String> items) {
    return items.stream().map(item -> item.replace(",", "\\,")).collect(Collectors.joining(","));
  }

  /** Returns what the request's lines and phrases take in the heap, at most. */
  public long ramBytesUsed() {
    return ramBytesUsed;
  }

  /**
   * Refuses a request that is clearly over the limit. It is quick, so a host calls it before the
   * request waits for its turn.
   */
  public void requireFit(@Nullable StoredDictionary current, SizeLimit limit) {
    // One that is over a lowered limit may be replaced by a part of itself.
    if (current == null || current.sizeInBytes() <= limit.maxBytes()) {
      unread(current).requireFit(limit);
    }
  }

  private Unread unread(@Nullable StoredDictionary current) {
    Unread unread = new Unread(linesName(), lines, readingOptions, 0, spelling);
    return current == null || replaces ? unread : unread.after(current.layout());
  }

  /**
   * Works out the next version. Nothing is stored, and nothing compiled.
   *
   * @param current null if the name has no dictionary
   * @param id a random text that becomes the next version's id. A request that is repeated with the
   *     same one, as after a master's failure, is known if it took effect.
   * @param memory is told of what the work takes before it is allocated, and may throw
   * @throws DictionaryException if lines are bad
   * @throws RefusedChangeException if the dictionary is missing, at another version, or too large
   */
  public DictionaryChange applyTo(
      @Nullable StoredDictionary current, String id, SizeLimit limit, LongConsumer memory) {
    if (current == null && !replaces) {
      throw RefusedChangeException.missing(name);
    }
    if (current != null && current.id().equals(id)) {
      return DictionaryChange.repeated(current);
    }
    if (expectedVersion != null) {
      requireVersion(name, expectedVersion, current);
    }
    RequestLines read = RequestLines.read(unread(current), limit, memory);
    DictionaryChange change =
        current == null || replaces
            ? replaceIn(current, id, read, memory)
            : new Editing(current, read, amendments, memory).apply(id);
    StoredDictionary next = change.dictionary();
    if (next.size() > SizeLimit.MAX_ENTRIES) {
      throw SizeLimit.tooManyEntries();
    }
    // One that is over a lowered limit may still shrink.
    if (change.grows(current) && next.sizeInBytes() > limit.maxBytes()) {
      throw limit.exceeded();
    }
    memory.accept(COPIES_OF_PACKED * next.contents().packedBytes());
    return change;
  }

  private DictionaryChange replaceIn(
      @Nullable StoredDictionary current, String id, RequestLines read, LongConsumer memory) {
    Entries after = withGivenEntities(read.entries().entries(), memory);
    Entries before = current == null ? Entries.NONE : current.entries(memory);
    Contents old = current == null ? Contents.NONE : current.contents();
    memory.accept(2L * BYTES_PER_TEXT * old.exclusions().size() + 2 * old.exclusions().rawBytes());
    Set<String> oldExclusions =
        old.exclusions().stream().collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> exclusions = Objects.requireNonNullElse(amendments.exclude(), oldExclusions);
    List<String> changedExclusions =
        Stream.concat(
                exclusions.stream().filter(phrase -> !oldExclusions.contains(phrase)),
                oldExclusions.stream().filter(phrase -> !exclusions.contains(phrase)))
            .toList();
    Layout nextLayout = Objects.requireNonNullElse(layout, read.layout());
    if (current != null
        && before.equals(after)
        && changedExclusions.isEmpty()
        && current.layout().equals(nextLayout)) {
      return DictionaryChange.none(current, read, List.of());
    }
    memory.accept((long) ChangedPhrases.BYTES_PER_ENTRY * (before.size() + after.size()));
    ChangedPhrases difference =
        new ChangedPhrases(PhraseDictionary.of(before), PhraseDictionary.of(after));
    List<String> changed =
        History.enoughOf(Stream.concat(difference.stream(), changedExclusions.stream()), memory);
    // The table has an order of its own, but a backup is to come back in the order that it has.
    Stream<EntityData> stated =
        statedWith(read.entries().entries())
            .map(data -> after.entities().data(data.label()))
            .filter(data -> !data.isEmpty());
    Contents next = Contents.of(after, stated, exclusions);
    ChangedEntities entities = new ChangedEntities(memory);
    entities.compare(before, after);
    int kept = difference.common();
    History history =
        (current == null ? History.NONE : current.history())
            .afterReplacing(
                new History.Counts(
                    after.size() - kept,
                    before.size() - kept,
                    entities.count(),
                    changedExclusions.size()),
                entities.phrasesToRetag(changed, entities.labelsOf(changed, old, next), old, next));
    long version = current == null ? 1 : current.version() + 1;
    return DictionaryChange.to(
        new StoredDictionary(name, id, version, nextLayout, history, next),
        changed,
        read,
        List.of());
  }

  private Entries withGivenEntities(Entries ofLines, LongConsumer memory) {
    return amendments.entities().isEmpty()
        ? ofLines
        : ofLines.withEntitiesOf(StoredEntity.table(statedWith(ofLines), "entities", memory));
  }

  /** An entity that is given whole outweighs the lines. */
  private Stream<EntityData> statedWith(Entries ofLines) {
    Map<String, EntityData> given = amendments.entities();
    return Stream.concat(
        ofLines.entities().data().filter(data -> !given.containsKey(data.label())),
        given.values().stream());
  }
}
