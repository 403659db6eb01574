package io.phrasemark.solr.dictionaries;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.options.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.noggit.JSONParser;

/** The body of a request to the tag route: an object of plain values and lists of them. */
record TagBody(List<String> texts, Options options) {
  /** A string's header, and its place in a growing list or a map. */
  private static final int BYTES_PER_VALUE = 96;

  /** The parser's buffer, which doubles as it grows, and the string that is made of it. */
  private static final int BYTES_PER_CHAR = 6;

  static TagBody parse(String json, Budget budget) throws IOException {
    budget.reserve((long) BYTES_PER_CHAR * json.length());
    Map<String, List<String>> members;
    try {
      members = members(new JSONParser(json), budget);
    } catch (JSONParser.ParseException e) {
      throw new IllegalArgumentException("phrasemark: the body is not JSON: " + e.getMessage(), e);
    }
    List<String> texts = members.remove("text");
    if (texts == null) {
      throw new IllegalArgumentException("phrasemark: give text, as a string or a list of strings");
    }
    Map<String, String> options = new HashMap<>();
    members.forEach(
        (name, values) -> options.put(name, String.join(RepeatedOptions.separator(name), values)));
    return new TagBody(texts, Options.camelCase(options));
  }

  private static Map<String, List<String>> members(JSONParser parser, Budget budget)
      throws IOException {
    if (parser.nextEvent() != JSONParser.OBJECT_START) {
      throw new IllegalArgumentException(
          "phrasemark: the body must be an object, such as {\"field\": \"body\", \"text\": \"...\"}");
    }
    Map<String, List<String>> members = new HashMap<>();
    while (parser.nextEvent() != JSONParser.OBJECT_END) {
      budget.reserve(2 * BYTES_PER_VALUE);
      String name = parser.getString();
      List<String> values = new ArrayList<>(1);
      if (parser.nextEvent() != JSONParser.ARRAY_START) {
        values.add(value(parser, name));
      } else {
        while (parser.nextEvent() != JSONParser.ARRAY_END) {
          budget.reserve(BYTES_PER_VALUE);
          values.add(value(parser, name));
        }
      }
      members.put(name, values);
    }
    return members;
  }

  private static String value(JSONParser parser, String name) throws IOException {
    return switch (parser.lastEvent()) {
      case JSONParser.STRING -> parser.getString();
      case JSONParser.BOOLEAN -> Boolean.toString(parser.getBoolean());
      case JSONParser.LONG, JSONParser.NUMBER, JSONParser.BIGNUMBER ->
          parser.getNumberChars().toString();
      default ->
          throw new IllegalArgumentException(
              "phrasemark: %s takes a plain value, or a list of them".formatted(name));
    };
  }
}
