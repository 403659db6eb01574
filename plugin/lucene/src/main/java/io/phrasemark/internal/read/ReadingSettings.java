package io.phrasemark.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How all the sources of one dictionary are read.
 *
 * @param given the options that were given, each with a value of its shape
 * @param spelling turns an option's camel-case name into the host's, for messages
 */
public record ReadingSettings(Map<ReadingOption, Object> given, UnaryOperator<String> spelling) {
  /** Returns these settings with an option set. */
  public ReadingSettings with(ReadingOption option, Object value) {
    Map<ReadingOption, Object> changed = new HashMap<>(given);
    changed.put(option, value);
    return new ReadingSettings(changed, spelling);
  }

  /** Returns an option's value, or null if it was not given. */
  public <T> @Nullable T get(ReadingOption option, Class<T> type) {
    return type.cast(given.get(option));
  }

  <T> T get(ReadingOption option, Class<T> type, T fallback) {
    return type.cast(given.getOrDefault(option, fallback));
  }

  /** Returns whether bad lines are only skipped. */
  public boolean lenient() {
    return get(ReadingOption.LENIENT, Boolean.class, false);
  }

  /** Throws an {@link IllegalArgumentException} if no file could satisfy the options. */
  public void validate() {
    ColumnOptions.of(this).validate(this);
    OboTerms.scopes(this);
    for (String language : list(ReadingOption.LANGUAGES)) {
      if (!language.matches("[A-Za-z]{2,8}(?:-[A-Za-z0-9]{1,8}){0,8}")) {
        throw badValue(ReadingOption.LANGUAGES, language, "it takes codes such as en or pt-BR");
      }
    }
  }

  /** Returns the items of an option that is a list. */
  public List<String> list(ReadingOption option) {
    List<?> items = get(option, List.class, List.of());
    return items.stream().map(String.class::cast).toList();
  }

  IllegalArgumentException badValue(ReadingOption option, String value, String advice) {
    return new IllegalArgumentException(
        "bad value \"" + value + "\" for " + spell(option) + "; " + advice);
  }

  String spell(ReadingOption option) {
    return spelling.apply(option.key);
  }
}
