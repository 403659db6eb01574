package io.phrasemark.server;

import io.phrasemark.highlight.Hit;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.server.FoundEntries.Find;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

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
    OBJECT(640, 1024, 224),
    /** A string of JSON. */
    JSON(384, 256, 0);

    private final int bytesHeld;
    private final int bytesToIndex;
    private final int bytesToIndexPart;

    HitForm(int bytesHeld, int bytesToIndex, int bytesToIndexPart) {
      this.bytesHeld = bytesHeld;
      this.bytesToIndex = bytesToIndex;
      this.bytesToIndexPart = bytesToIndexPart;
    }
  }

  /** A field that is read. One that the document lacks has no values. */
  public record Source(String field, List<String> values, List<EntryFinder> finders) {}

  private record Target(
      String option, String field, BiFunction<List<FoundEntries>, Budget, List<Object>> values) {}

  private final List<Target> targets = new ArrayList<>();
  private final boolean withEntities;
  private final HitForm form;
  private final boolean append;
  private final int maxHits;
  private final String limitOption;

  /** Reads the options. */
  public EntityTargets(Options options, HitForm form) {
    this.form = form;
    add(options, "labelsField", ofEach(find -> List.of(find.label())));
    add(options, "typesField", ofEach(find -> List.of(find.type())));
    add(options, "namesField", ofEach(find -> List.of(find.entities().name(find.entry()))));
    add(options, "withinField", ofEach(EntityTargets::within));
    options.list("attributeFields").forEach(item -> addAttribute(options, item));
    add(options, "hitsField", this::hits);
    withEntities = options.flag("entities", false);
    if (withEntities && targets.stream().noneMatch(target -> target.option.equals("hitsField"))) {
      throw options.error(
          "entities applies to " + options.spell("hitsField") + ", and there is none");
    }
    append = options.flag("append", false);
    int given = (int) options.positive("maxHits", Integer.MAX_VALUE);
    maxHits = given > 0 ? given : DEFAULT_MAX_HITS;
    limitOption = options.spell("maxHits");
  }

  private void add(
      Options options, String option, BiFunction<List<FoundEntries>, Budget, List<Object>> values) {
    String field = options.text(option);
    if (field != null) {
      targets.add(new Target(option, field, values));
    }
  }

  private void addAttribute(Options options, String item) {
    int equals = item.lastIndexOf('=');
    String name = equals < 0 ? item : item.substring(0, equals).strip();
    String field = item.substring(equals + 1).strip();
    if (name.isEmpty() || field.isEmpty()) {
      throw options.badValue("attributeFields", item, "each item is ATTRIBUTE or ATTRIBUTE=FIELD");
    }
    targets.add(new Target("attributeFields", field, ofEach(find -> attribute(find, name))));
  }

  private static List<String> attribute(Find find, String name) {
    return Stream.ofNullable(find.entities().attributes(find.entry()).get(name)).toList();
  }

  private static List<String> within(Find find) {
    return Stream.concat(Stream.of(find.label()), find.entities().broader(find.entry()).stream())
        .toList();
  }

  /** Returns each target's option, in camel case, with its field. */
  public List<Map.Entry<String, String>> fields() {
    return targets.stream().map(target -> Map.entry(target.option(), target.field())).toList();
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
    for (Target target : targets) {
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

  private static BiFunction<List<FoundEntries>, Budget, List<Object>> ofEach(
      Function<Find, List<String>> parts) {
    return (fields, budget) -> distinct(fields, parts, budget);
  }

  private static List<Object> distinct(
      List<FoundEntries> fields, Function<Find, List<String>> parts, Budget budget) {
    Set<String> values = new LinkedHashSet<>();
    for (FoundEntries field : fields) {
      for (Find find : field.finds()) {
        for (String value : parts.apply(find)) {
          if (!values.contains(value)) {
            budget.retain(BYTES_PER_VALUE + (long) BYTES_PER_CHAR * value.length());
            values.add(value);
          }
        }
      }
    }
    return new ArrayList<>(values);
  }

  /** Where a target can hold the hits of several fields, each names its own. */
  private List<Object> hits(List<FoundEntries> fields, Budget budget) {
    boolean named = append || fields.size() > 1;
    List<Object> hits = new ArrayList<>();
    for (FoundEntries field : fields) {
      // All are paid for before the first is made, so that too many are refused at once.
      for (Find find : field.finds()) {
        Hit hit = field.hit(find);
        long chars = HitData.chars(hit) + (named ? hit.field().length() : 0);
        int parts = 0;
        if (withEntities) {
          HitEntity entity = find.entity();
          chars += entity.chars();
          parts = entity.parts();
        }
        budget.retain(
            form.bytesHeld + (long) HitData.BYTES_PER_PART * parts + BYTES_PER_CHAR * chars);
        budget.reserve(form.bytesToIndex + (long) form.bytesToIndexPart * parts);
      }
      for (Find find : field.finds()) {
        Map<String, Object> hit =
            HitData.map(
                field.values(), field.hit(find), named, withEntities ? find.entity() : null);
        hits.add(form == HitForm.JSON ? HitData.json(hit) : hit);
      }
    }
    return hits;
  }
}
