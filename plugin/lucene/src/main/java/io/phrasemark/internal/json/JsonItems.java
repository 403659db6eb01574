package io.phrasemark.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Limits;
import io.phrasemark.internal.entries.Problems;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the items of a JSON text, one at a time: the elements of each array at the top, and any
 * other value there. A value is a {@code Map}, a {@code List} or a {@code String}. Numbers and
 * booleans are strings as they were written, and null is the empty string.
 */
public final class JsonItems {
  /** It keeps no buffers or names between files, which a server's threads would hold for ever. */
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.MAX_NESTING)
                  .maxStringLength(Limits.MAX_LINE_CHARS)
                  .build())
          .build();

  private static final int MAX_ITEM_VALUES = 100_000;

  /** Takes an item. */
  public interface Visitor {
    /** Is given the line on which the item starts. */
    void visit(int line, Object item) throws IOException;
  }

  /** Reads from a parser that stands on the first token of a value. */
  interface Step {
    void take(JsonParser json) throws IOException;
  }

  private final JsonParser json;
  private final int line;
  private long chars;
  private int values;

  private JsonItems(JsonParser json) {
    this.json = json;
    this.line = json.currentTokenLocation().getLineNr();
  }

  /** Visits each item. */
  public static void forEach(Reader text, Visitor visitor) throws IOException {
    walk(
        text,
        json -> {
          JsonItems item = new JsonItems(json);
          visitor.visit(item.line, item.value());
        });
  }

  /** Visits each member of the one object that a text holds, as a {@code Map.Entry}. */
  public static void forEachMember(Reader text, Visitor visitor) throws IOException {
    walk(
        text,
        json -> {
          for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonItems item = new JsonItems(json);
            json.nextToken();
            visitor.visit(item.line, Map.entry(key, item.value()));
          }
        });
  }

  /** Takes a step for each item. */
  static void walk(Reader text, Step step) throws IOException {
    try (JsonParser json = PARSERS.createParser(text)) {
      try {
        while (json.nextToken() != null) {
          if (json.isExpectedStartArrayToken()) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
              step.take(json);
            }
          } else {
            step.take(json);
          }
        }
      } catch (JsonProcessingException e) {
        JsonLocation at = json.currentLocation();
        throw new UnreadableTextException(
            at.getLineNr(), describe(e) + ", near column " + at.getColumnNr());
      }
    }
  }

  private static String describe(JsonProcessingException e) {
    return e instanceof StreamConstraintsException
        ? "the JSON exceeds a limit: 100 levels of nesting, 1 MB for a string, 50,000 characters for a key or 1,000 for a number"
        : "the JSON is malformed ("
            + Problems.excerpt(e.getOriginalMessage().split(" \\(|: ", 2)[0])
            + ")";
  }

  private Object value() throws IOException {
    if (json.isExpectedStartObjectToken()) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        if (members.put(counted(key), value()) != null) {
          throw new UnreadableTextException(
              line, "an object has this key twice: " + Problems.excerpt(key));
        }
      }
      counted("");
      return members;
    }
    if (json.isExpectedStartArrayToken()) {
      List<Object> elements = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value());
      }
      counted("");
      return elements;
    }
    return counted(json.hasToken(JsonToken.VALUE_NULL) ? "" : json.getText());
  }

  private String counted(String text) throws UnreadableTextException {
    chars += text.length();
    if (chars > Limits.MAX_EXPANDED_CHARS || ++values > MAX_ITEM_VALUES) {
      throw new UnreadableTextException(
          line, "one item of the JSON exceeds the limit of 16 MB or of 100,000 keys and values");
    }
    return text;
  }
}
