package io.phrasemark.server.elastic;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.server.RequestBudget;
import io.phrasemark.server.RequestPatterns;
import io.phrasemark.server.TagRequest;
import io.phrasemark.server.stored.StoredMatchers;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The body of a request to the tag route, less its {@code index}. */
public record TagBody(Map<?, ?> members) {
  /**
   * Returns the response. Like a search, the request can read no file and compile only a few
   * entries of its own.
   *
   * @param fields gives a field of our type, or null for any other name; null without an index
   * @param maxChars how long the texts may be together
   */
  public Map<String, Object> answer(
      @Nullable Function<String, @Nullable TaggedField> fields,
      StoredMatchers stored,
      int maxChars,
      RequestBudget budget)
      throws IOException {
    Map<String, Object> given = new HashMap<>();
    members.forEach((name, value) -> given.put(name.toString(), value));
    List<String> texts = JsonOptions.items("text", given.remove("text"));
    Options options = JsonOptions.of(given);
    long length = texts.stream().mapToLong(String::length).sum();
    if (length > maxChars) {
      throw options.error(
          "the text has %d characters, and [index.highlight.max_analyzed_offset] is %d; split it"
              .formatted(length, maxChars));
    }
    TagRequest request = TagRequest.read(options, texts);
    String name = options.text("field");
    if (name == null) {
      return request.answer(dictionary(options, stored, budget), null, budget);
    }
    options.rejectUnknown();
    if (fields == null) {
      throw options.error("give the index that has the field");
    }
    TaggedField field = fields.apply(name);
    if (field == null) {
      throw options.error("the index has no field [" + name + "] of type phrasemark");
    }
    return request.answer(field.compiled(), field.analysis(), budget);
  }

  private static Compiled dictionary(Options options, StoredMatchers stored, RequestBudget budget)
      throws IOException {
    String name = options.text("storedDictionary");
    String entries = options.text("entries");
    if (options.text("dictionary") != null || (name == null) == (entries == null)) {
      throw options.error(
          "give stored_dictionary, or entries, or index and field; a request may not name a file");
    }
    Rules rules = TagRequest.rules(options);
    options.rejectUnknown();
    return name != null
        ? stored.get(name, rules)
        : RequestPatterns.compile(Objects.requireNonNull(entries).lines().toList(), rules, budget);
  }
}
