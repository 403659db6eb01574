package io.phrasemark.server.stored;

import io.phrasemark.internal.entries.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a GET shows of a dictionary: all of it, or a page of the entries that are looked up. */
public final class Lookup {
  /** The URL's parameters. */
  public static final List<String> PARAMETERS =
      List.of("phrase", "label", "prefix", "from", "size");

  private static final int DEFAULT_SIZE = 100;
  private static final int MAX_SIZE = 10_000;

  private final boolean whole;
  private final @Nullable String phrase;
  private final @Nullable String label;
  private final String prefix;
  private final int from;
  private final int size;

  /** Takes each parameter's value, or null if it is not given. */
  public Lookup(Function<String, @Nullable String> parameters) {
    whole = PARAMETERS.stream().allMatch(name -> parameters.apply(name) == null);
    phrase = parameters.apply("phrase");
    label = parameters.apply("label");
    prefix = Objects.requireNonNullElse(parameters.apply("prefix"), "");
    from = number("from", parameters.apply("from"), 0, SizeLimit.MAX_ENTRIES);
    size = number("size", parameters.apply("size"), DEFAULT_SIZE, MAX_SIZE);
  }

  private static int number(String name, @Nullable String text, int fallback, int max) {
    if (text != null && !(text.matches("[0-9]{1,9}") && Integer.parseInt(text) <= max)) {
      throw new IllegalArgumentException(
          "%s takes a whole number from 0 to %s, not [%s]"
              .formatted(name, max, Problems.excerpt(text)));
    }
    return text == null ? fallback : Integer.parseInt(text);
  }

  /** Returns whether all of the dictionary is asked for. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns the members that follow the summary, and tells {@code memory} what they take. */
  public Map<String, Object> in(StoredDictionary dictionary, LongConsumer memory) {
    Contents contents = dictionary.contents();
    if (whole) {
      memory.accept(Reports.bytesToShow(dictionary));
      return Backup.members(
          dictionary.lines(),
          contents.entities().stream().map(StoredEntity::toJson).toList(),
          contents.exclusions().stream().toList(),
          dictionary.layout());
    }
    Page entries = new Page(memory);
    Set<String> labels = new HashSet<>(Stream.ofNullable(label).toList());
    contents.entries().stream()
        .filter(entry -> fits(entry.phrase()) && (label == null || label.equals(entry.label())))
        .forEach(
            entry -> {
              if (entries.offer(() -> SavedLines.of(entry))) {
                labels.add(entry.label());
              }
            });
    List<Map<String, Object>> entities = new ArrayList<>();
    contents.entities().stream()
        .filter(data -> labels.contains(data.label()))
        .map(StoredEntity::toJson)
        .forEach(
            entity -> {
              memory.accept(2 * Bodies.ramBytesUsed(entity));
              entities.add(entity);
            });
    Page exclusions = new Page(memory);
    contents.exclusions().stream()
        .filter(excluded -> label == null && fits(excluded))
        .forEach(excluded -> exclusions.offer(() -> excluded));
    Map<String, Object> shown = new LinkedHashMap<>(Map.of("total", entries.total));
    shown.putAll(Backup.members(entries.texts, entities, exclusions.texts, Layout.NONE));
    return shown;
  }

  private boolean fits(String text) {
    return (phrase == null || phrase.equalsIgnoreCase(text))
        && text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private final class Page {
    private final LongConsumer memory;
    private final List<String> texts = new ArrayList<>();
    private int total;

    Page(LongConsumer memory) {
      this.memory = memory;
    }

    /** Counts a find, and returns whether it is on the page. */
    boolean offer(Supplier<String> find) {
      if (total++ < from || texts.size() == size) {
        return false;
      }
      String text = find.get();
      memory.accept(2 * Bodies.ramBytesUsed(text));
      return texts.add(text);
    }
  }
}
