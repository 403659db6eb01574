package io.phrasemark.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The shape of a JSON text, from a pass that keeps no values. */
public final class JsonOutline {
  /** How many different keys the objects of a table may have. */
  public static final int MAX_KEYS = 1000;

  private static final int MAX_KEY_CHARS = 1000;

  private final Set<String> keys = new LinkedHashSet<>();
  private long items;
  private boolean hasTopObject;
  private boolean hasText;
  private boolean hasList;
  private boolean overflows;

  /** Reads a whole text, or throws if it is not JSON. */
  public JsonOutline(Reader text) throws IOException {
    JsonItems.walk(text, this::note);
  }

  private void note(JsonParser json) throws IOException {
    items++;
    hasText |= json.hasToken(JsonToken.VALUE_STRING);
    if (!json.isExpectedStartObjectToken()) {
      json.skipChildren();
      return;
    }
    hasTopObject |= json.getParsingContext().getParent().inRoot();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      hasText = true;
      if (keys.size() < MAX_KEYS && key.length() <= MAX_KEY_CHARS) {
        keys.add(key);
      } else {
        overflows |= !keys.contains(key);
      }
      hasList |= json.nextToken() == JsonToken.START_ARRAY;
      json.skipChildren();
    }
  }

  /** Returns the keys of the items that are objects, in order, as far as the limits allow. */
  public List<String> keys() {
    return List.copyOf(keys);
  }

  /** Returns whether a key was left out, for being one too many or too long. */
  public boolean overflows() {
    return overflows;
  }

  /** Returns whether the text is a single object. */
  public boolean isOneObject() {
    return items == 1 && hasTopObject;
  }

  /** Returns whether any item is a string or has a key, as none of [1] and {} does. */
  public boolean hasText() {
    return hasText;
  }

  /** Returns whether a key of an item has a list as its value. */
  public boolean hasList() {
    return hasList;
  }
}
