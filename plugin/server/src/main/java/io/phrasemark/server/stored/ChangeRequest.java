package io.phrasemark.server.stored;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.ReadingOptions;
import io.phrasemark.internal.options.Options;
import io.phrasemark.server.retag.ChangedPhrases;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import io.phrasemark.server.stored.RequestLines.Unread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

  /** What an added entry takes while it is looked for among the stored ones, beside its text. */
  private static final int BYTES_PER_ADDED = 4 * BYTES_PER_TEXT;

  /** The packed entries are copied to make the stored form, and again to send or save it. */
  private static final int COPIES_OF_PACKED = 4;

  private final String name;
  private final boolean replaces;
  private final Spelling spelling;
  private final List<String> lines;
  private final List<String> remove;
  private final @Nullable Long expectedVersion;
  private final Map<String, String> readingOptions = new TreeMap<>();

  private ChangeRequest(String name, boolean replaces, Map<String, ?> body, Spelling spelling) {
    this.name = StoredDictionary.checkName(name);
    this.replaces = replaces;
    this.spelling = spelling;
    Map<String, Object> rest = new HashMap<>(body);
    List<String> lists = replaces ? List.of("entries") : List.of("add", "remove");
    boolean hasLists = lists.stream().anyMatch(list -> rest.get(list) != null);
    this.lines = texts(linesName(), rest.remove(linesName()));
    this.remove = replaces ? List.of() : texts("remove", rest.remove("remove"));
    Map<String, String> given = new HashMap<>();
    rest.forEach(
        (option, value) -> {
          if (value != null) {
            given.put(
                option,
                value instanceof List
                    ? commaSeparated(texts(option, value))
                    : texts(option, value).get(0));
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
              : "give add, an array of lines, or remove, an array of phrases");
    }
  }

  /** Checks a body with {@code entries}, and perhaps {@code version} and reading options. */
  public static ChangeRequest replace(String name, Map<String, ?> body, Spelling spelling) {
    return new ChangeRequest(name, true, body, spelling);
  }

  /** Checks a body with {@code add} or {@code remove}, and perhaps the same others. */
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

  private static List<String> texts(String key, @Nullable Object value) {
    List<?> items =
        value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
    if (items.stream()
        .anyMatch(item -> item == null || item instanceof Map || item instanceof List)) {
      throw new IllegalArgumentException(key + " takes text, not objects, nulls or nested arrays");
    }
    return items.stream().map(Object::toString).toList();
  }

  private static String commaSeparated(List<String> items) {
    return items.stream().map(item -> item.replace(",", "\\,")).collect(Collectors.joining(","));
  }

  /** Returns what the request's lines and phrases take in the heap, at most. */
  public long ramBytesUsed() {
    return Stream.concat(lines.stream(), remove.stream())
        .mapToLong(text -> BYTES_PER_TEXT + (long) Character.BYTES * text.length())
        .sum();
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
            : editIn(current, id, read, memory);
    StoredDictionary next = change.dictionary();
    if (next.size() > SizeLimit.MAX_ENTRIES) {
      throw SizeLimit.tooManyEntries();
    }
    // One that is over a lowered limit may still shrink.
    if (change.added() > 0 && next.sizeInBytes() > limit.maxBytes()) {
      throw limit.exceeded();
    }
    memory.accept(
        COPIES_OF_PACKED * next.blocks().stream().mapToLong(EntryBlock::packedBytes).sum());
    return change;
  }

  private DictionaryChange replaceIn(
      @Nullable StoredDictionary current, String id, RequestLines read, LongConsumer memory) {
    PhraseDictionary after = read.entries();
    PhraseDictionary before =
        current == null
            ? PhraseDictionary.builder().build()
            : PhraseDictionary.of(current.entries(memory));
    if (current != null && before.equals(after) && current.layout().equals(read.layout())) {
      return DictionaryChange.none(current, read, List.of());
    }
    memory.accept((long) ChangedPhrases.BYTES_PER_ENTRY * (before.size() + after.size()));
    ChangedPhrases difference = new ChangedPhrases(before, after);
    List<String> changed = enoughOf(difference.stream(), memory);
    int kept = difference.common();
    History history =
        (current == null ? History.NONE : current.history())
            .afterReplacing(after.size() - kept, before.size() - kept, changed);
    long version = current == null ? 1 : current.version() + 1;
    return DictionaryChange.to(
        new StoredDictionary(
            name, id, version, read.layout(), history, EntryBlock.pack(StoredEntry.all(after))),
        changed,
        read,
        List.of());
  }

  /** One phrase more than the history keeps shows that it cannot remember this change. */
  private static List<String> enoughOf(Stream<String> changed, LongConsumer memory) {
    List<String> first = new ArrayList<>();
    changed
        .limit(History.MAX_PHRASES + 1)
        .forEach(
            phrase -> {
              memory.accept((long) Character.BYTES * phrase.length());
              first.add(phrase);
            });
    return first;
  }

  private DictionaryChange editIn(
      StoredDictionary current, String id, RequestLines read, LongConsumer memory) {
    memory.accept(
        read.entries().ramBytesUsed()
            + (long) BYTES_PER_ADDED * (read.entries().size() + remove.size()));
    Set<String> unwanted = new LinkedHashSet<>(remove);
    Set<StoredEntry> added =
        StoredEntry.all(read.entries()).collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> found = new LinkedHashSet<>();
    List<EntryBlock> blocks = new ArrayList<>();
    int removed = 0;
    for (EntryBlock block : current.blocks()) {
      List<StoredEntry> kept = new ArrayList<>();
      for (StoredEntry entry : block.entries()) {
        if (unwanted.contains(entry.phrase())) {
          found.add(entry.phrase());
        } else {
          kept.add(entry);
          added.remove(entry);
        }
      }
      removed += block.size() - kept.size();
      blocks.addAll(kept.size() == block.size() ? List.of(block) : EntryBlock.pack(kept.stream()));
    }
    List<String> notFound = unwanted.stream().filter(phrase -> !found.contains(phrase)).toList();
    if (added.isEmpty() && found.isEmpty()) {
      return DictionaryChange.none(current, read, notFound);
    }
    List<StoredEntry> last =
        blocks.isEmpty() ? List.of() : blocks.remove(blocks.size() - 1).entries();
    blocks.addAll(EntryBlock.pack(Stream.concat(last.stream(), added.stream())));
    List<String> changed =
        enoughOf(
            Stream.concat(added.stream().map(StoredEntry::phrase), found.stream()).distinct(),
            memory);
    History history =
        current
            .history()
            .afterEditing(current.id(), List.copyOf(found), added.size(), removed, changed);
    return DictionaryChange.to(
        new StoredDictionary(name, id, current.version() + 1, current.layout(), history, blocks),
        changed,
        read,
        notFound);
  }
}
