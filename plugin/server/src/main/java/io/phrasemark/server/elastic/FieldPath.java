package io.phrasemark.server.elastic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field of a document in a pipeline, such as {@code comments.text}. It reaches every value that
 * the server would index under that name: through arrays of objects, and through keys that have
 * dots in them. As in other processors, a number picks one item of an array.
 */
record FieldPath(String name) {
  private static final String SOURCE = "_source.";
  private static final String INGEST = "_ingest.";

  /**
   * Returns the values in the order of the document, or null if the field is missing or null. An
   * item of an array that has no value gives a null, so that the indexes fit the source.
   */
  @Nullable List<@Nullable Object> values(Map<String, ?> source, Map<String, ?> ingestMetadata) {
    List<@Nullable Object> values = new ArrayList<>();
    boolean found =
        name.startsWith(INGEST)
            ? collect(ingestMetadata, name.substring(INGEST.length()), values)
            : collect(source, withinSource(), values);
    return found ? values : null;
  }

  /** Returns whether writing to one of the two fields would change the other. */
  boolean collides(FieldPath other) {
    String path = withinSource() + ".";
    String otherPath = other.withinSource() + ".";
    return path.startsWith(otherPath) || otherPath.startsWith(path);
  }

  private String withinSource() {
    return name.startsWith(SOURCE) ? name.substring(SOURCE.length()) : name;
  }

  /** Adds what the rest of a path leads to, and returns whether it led anywhere. */
  private static boolean collect(
      @Nullable Object node, String rest, List<@Nullable Object> values) {
    if (node instanceof List<?> array) {
      return collectFromArray(array, rest, values);
    }
    if (node != null && rest.isEmpty()) {
      values.add(node);
      return true;
    }
    if (!(node instanceof Map<?, ?> object)) {
      return false;
    }
    boolean found = false;
    for (int dot = rest.indexOf('.'); dot >= 0; dot = rest.indexOf('.', dot + 1)) {
      found |= collect(object.get(rest.substring(0, dot)), rest.substring(dot + 1), values);
    }
    return collect(object.get(rest), "", values) || found;
  }

  private static boolean collectFromArray(
      List<?> array, String rest, List<@Nullable Object> values) {
    String[] steps = rest.split("\\.", 2);
    if (steps[0].matches("[0-9]{1,9}")) {
      int index = Integer.parseInt(steps[0]);
      return index < array.size()
          && collect(array.get(index), steps.length > 1 ? steps[1] : "", values);
    }
    boolean found = rest.isEmpty() || array.isEmpty();
    for (Object item : array) {
      int before = values.size();
      if (collect(item, rest, values)) {
        found = true;
      } else if (values.size() == before) {
        values.add(null);
      }
    }
    return found;
  }
}
