package io.phrasemark.server;

import io.phrasemark.highlight.Hit;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.EntryFinder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The fields that a processor fills, by the options that all servers share. */
public final class EntityTargets {
  private static final int DEFAULT_MAX_HITS = 1_000_000;

  /** A value in a set and a list, and then in the fields and postings that the server makes. */
  private static final int BYTES_PER_VALUE = 256;

  /** A character in a string, and as UTF-8 in the server's buffers and its log. */
  private static final int BYTES_PER_CHAR = 8;

  /** How a server's documents hold a hit, and what that takes beside its characters. */
  public enum HitForm {
    /** A map, of which each member may become two fields. */
    OBJECT(640, 1024),
    /** A string of JSON. */
    JSON(384, 256);

    private final int bytesHeld;
    private final int bytesToIndex;

    HitForm(int bytesHeld, int bytesToIndex) {
      this.bytesHeld = bytesHeld;
      this.bytesToIndex = bytesToIndex;
    }
  }

  /** A field that is read. One that the document lacks has no values. */
  public record Source(String field, List<String> values, List<EntryFinder> finders) {}

  private record Target(
      String field, BiFunction<List<FoundEntries>, Budget, List<Object>> values) {}

  private final Map<String, Target> byOption = new LinkedHashMap<>();
  private final HitForm form;
  private final boolean append;
  private final int maxHits;
  private final String limitOption;

  /** Reads the options. */
  public EntityTargets(Options options, HitForm form) {
    this.form = form;
    add(options, "labelsField", (found, budget) -> distinct(found, Hit::label, budget));
    add(options, "typesField", (found, budget) -> distinct(found, Hit::type, budget));
    add(options, "hitsField", this::hits);
    append = options.flag("append", false);
    int given = (int) options.positive("maxHits", Integer.MAX_VALUE);
    maxHits = given > 0 ? given : DEFAULT_MAX_HITS;
    limitOption = options.spell("maxHits");
  }

  private void add(
      Options options, String option, BiFunction<List<FoundEntries>, Budget, List<Object>> values) {
    String field = options.text(option);
    if (field != null) {
      byOption.put(option, new Target(field, values));
    }
  }

  /** Returns the name of each target by the option that gives it, in camel case. */
  public Map<String, String> fields() {
    Map<String, String> fields = new LinkedHashMap<>();
    byOption.forEach((option, target) -> fields.put(option, target.field()));
    return fields;
  }

  /**
   * Returns what each target is to hold, in the order of the sources and their text. The lists are
   * mutable, since later processors may edit them.
   *
   * @param held gives a target's present values. Appending adds to them what they lack, so a
   *     document that is processed twice gains nothing the second time.
   * @throws IllegalArgumentException if hits would be missing, which nobody notices in an index
   */
  public Map<String, List<?>> fill(
      List<Source> sources, Function<String, Collection<?>> held, Budget budget) {
    List<FoundEntries> found = sources.stream().map(source -> find(source, budget)).toList();
    Map<String, List<?>> filled = new LinkedHashMap<>();
    for (Target target : byOption.values()) {
      List<Object> values = target.values().apply(found, budget);
      if (append) {
        Collection<?> before = held.apply(target.field());
        budget.reserve((long) BYTES_PER_VALUE * before.size());
        Set<Object> all = new LinkedHashSet<>(before);
        all.addAll(values);
        values = new ArrayList<>(all);
      }
      filled.put(target.field(), values);
    }
    return filled;
  }

  private FoundEntries find(Source source, Budget budget) {
    FieldText text =
        new FieldText(source.field(), source.values(), FieldText.UNLIMITED, null, budget);
    FoundEntries found = new FoundEntries(text, source.finders(), maxHits);
    if (found.overflowed()) {
      throw new IllegalArgumentException(
          "field ["
              + source.field()
              + "] has more than "
              + maxHits
              + " hits; raise ["
              + limitOption
              + "]");
    }
    return found;
  }

  private static List<Object> distinct(
      List<FoundEntries> fields, Function<Hit, String> part, Budget budget) {
    Set<String> values = new LinkedHashSet<>();
    for (FoundEntries field : fields) {
      field
          .hits()
          .map(part)
          .filter(value -> !values.contains(value))
          .forEach(
              value -> {
                budget.retain(BYTES_PER_VALUE + (long) BYTES_PER_CHAR * value.length());
                values.add(value);
              });
    }
    return new ArrayList<>(values);
  }

  /** Where a target can hold the hits of several fields, each names its own. */
  private List<Object> hits(List<FoundEntries> fields, Budget budget) {
    boolean named = append || fields.size() > 1;
    List<Object> hits = new ArrayList<>();
    for (FoundEntries field : fields) {
      // All are paid for before the first is made, so that too many are refused at once.
      LongSummaryStatistics chars =
          field
              .hits()
              .mapToLong(hit -> HitData.chars(hit) + (named ? hit.field().length() : 0))
              .summaryStatistics();
      budget.retain(form.bytesHeld * chars.getCount() + BYTES_PER_CHAR * chars.getSum());
      budget.reserve(form.bytesToIndex * chars.getCount());
      field
          .hits()
          .map(hit -> HitData.map(field.values(), hit, named))
          .forEach(hit -> hits.add(form == HitForm.JSON ? HitData.json(hit) : hit));
    }
    return hits;
  }
}
