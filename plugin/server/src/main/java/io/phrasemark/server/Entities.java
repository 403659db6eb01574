package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a processor writes into a document about the fields that it read. The lists are new and
 * mutable, since later processors may edit them.
 */
@InternalApi
public final class Entities {
  /** The most hits in a field unless the user says otherwise. It bounds a document's memory. */
  public static final int DEFAULT_MAX_HITS = 1_000_000;

  private final List<FieldHits> fields;
  private final boolean hitsNameTheirField;

  /**
   * Takes the hits of each field that the processor reads, even of those that the document lacks.
   *
   * @param append whether the targets may also hold the hits of other processors
   * @param limitOption the server's name for the option that raises the limit on hits
   * @throws IllegalArgumentException if hits are missing, which nobody would notice in an index
   */
  public Entities(List<FieldHits> fields, boolean append, String limitOption) {
    for (FieldHits found : fields) {
      if (found.truncated()) {
        throw new IllegalArgumentException(
            "field ["
                + found.field()
                + "] has more than "
                + found.hits().size()
                + " hits; raise ["
                + limitOption
                + "]");
      }
    }
    this.fields = List.copyOf(fields);
    this.hitsNameTheirField = append || fields.size() > 1;
  }

  /**
   * Returns what a target holds followed by what was found, each value once. A document that is
   * processed twice therefore gains nothing the second time.
   */
  public static List<Object> appended(Collection<?> held, List<?> found) {
    Set<Object> values = new LinkedHashSet<>(held);
    values.addAll(found);
    return new ArrayList<>(values);
  }

  /** Returns each label once, in the order of the fields and their text. */
  public List<String> labels() {
    return distinct(Hit::label);
  }

  /** Returns each type once, in the order of the fields and their text. */
  public List<String> types() {
    return distinct(Hit::type);
  }

  /**
   * Returns every hit, as {@link HitData#maps} does. Where a target can hold the hits of several
   * fields, each begins with the member {@code field}.
   */
  public List<Map<String, Object>> hits() {
    List<Map<String, Object>> hits = new ArrayList<>();
    for (FieldHits found : fields) {
      for (Map<String, Object> hit : HitData.maps(found)) {
        hits.add(hitsNameTheirField ? named(found.field(), hit) : hit);
      }
    }
    return hits;
  }

  private static Map<String, Object> named(String field, Map<String, Object> hit) {
    Map<String, Object> named = new LinkedHashMap<>();
    named.put("field", field);
    named.putAll(hit);
    return named;
  }

  private List<String> distinct(Function<Hit, String> part) {
    return fields.stream()
        .flatMap(found -> found.hits().stream())
        .map(part)
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
