package io.phrasemark.cli.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.phrasemark.cli.console.UserText;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Limits;
import io.phrasemark.internal.entries.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds some fields in one file of JSON lines. A field's name is its keys, joined by dots. */
final class JsonFields {
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.MAX_NESTING)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final List<String> fields;
  private final @Nullable String idField;
  private final Set<String> neverSeen;

  /** Of the present record. A list's nulls keep their places, as empty texts. */
  private final Map<String, List<String>> values = new HashMap<>();

  private final Set<String> lists = new HashSet<>();
  private FieldValue.@Nullable Id id;

  JsonFields(List<String> fields, @Nullable String idField) {
    this.fields = fields;
    this.idField = idField;
    this.neverSeen = new LinkedHashSet<>(fields);
    if (idField != null) {
      neverSeen.add(idField);
    }
  }

  void read(BufferedReader text, BiConsumer<Long, String> faults, FieldValue.Visitor visitor)
      throws IOException {
    long number = 0;
    boolean hasRecords = false;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      number++;
      if (line.isBlank()) {
        continue;
      }
      String fault = parse(line);
      if (fault != null) {
        faults.accept(number, fault);
        continue;
      }
      hasRecords = true;
      for (String field : fields) {
        List<String> texts = values.getOrDefault(field, List.of());
        for (int i = 0; i < texts.size(); i++) {
          boolean listed = texts.size() > 1 || lists.contains(field);
          visitor.visit(
              new FieldValue(number, id, field, listed ? i : FieldValue.ONLY, texts.get(i)));
        }
      }
    }
    if (hasRecords && !neverSeen.isEmpty()) {
      throw new UnreadableTextException(
          "no record has a value in the field " + UserText.quote(neverSeen.iterator().next()));
    }
  }

  /** Returns what is wrong with a line, or null. */
  private @Nullable String parse(String line) throws IOException {
    values.clear();
    lists.clear();
    id = null;
    try (JsonParser json = PARSERS.createParser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        return "the line is not a JSON object";
      }
      readMembers(json, "", false);
      return json.nextToken() == null ? null : "the line goes on after its object";
    } catch (JsonProcessingException e) {
      return "the line is not valid JSON: " + Problems.excerpt(e.getOriginalMessage());
    }
  }

  private void readMembers(JsonParser json, String prefix, boolean inList) throws IOException {
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      readValue(json, prefix + key, inList);
    }
  }

  private void readValue(JsonParser json, String path, boolean inList) throws IOException {
    if (json.isExpectedStartObjectToken()) {
      readMembers(json, path + ".", inList);
    } else if (json.isExpectedStartArrayToken()) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        readValue(json, path, true);
      }
    } else {
      neverSeen.remove(path);
      boolean isNull = json.hasToken(JsonToken.VALUE_NULL);
      if (path.equals(idField) && id == null && !isNull) {
        id = new FieldValue.Id(json.getText(), json.currentToken().isNumeric());
      }
      if (fields.contains(path)) {
        values.computeIfAbsent(path, unused -> new ArrayList<>()).add(isNull ? "" : json.getText());
        if (inList) {
          lists.add(path);
        }
      }
    }
  }
}
