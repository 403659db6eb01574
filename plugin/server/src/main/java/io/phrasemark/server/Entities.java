package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a processor writes into a document about one of its fields. The lists are new and mutable,
 * since later processors may edit them.
 */
@InternalApi
public final class Entities {
  /** The most hits in a field unless the user says otherwise. It bounds a document's memory. */
  public static final int DEFAULT_MAX_HITS = 1_000_000;

  private final FieldHits found;

  /**
   * Takes a field's hits.
   *
   * @param limitOption the server's name for the option that raises the limit on hits
   * @throws IllegalArgumentException if hits are missing, which nobody would notice in an index
   */
  public Entities(FieldHits found, String limitOption) {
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
    this.found = found;
  }

  /** Returns each label once, in the order of the text. */
  public List<String> labels() {
    return distinct(Hit::label);
  }

  /** Returns each type once, in the order of the text. */
  public List<String> types() {
    return distinct(Hit::type);
  }

  /** Returns every hit, as {@link HitData#maps} does. */
  public List<Map<String, Object>> hits() {
    return HitData.maps(found);
  }

  private List<String> distinct(Function<Hit, String> part) {
    return found.hits().stream()
        .map(part)
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
