package io.phrasemark.internal.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A component's options, as a host gives them. Code names an option in camel case; keys and
 * messages use the host's spelling. Each name asked for counts as valid, so {@link #rejectUnknown}
 * comes last. Errors are {@link IllegalArgumentException}s.
 */
public final class Options {
  private enum Spelling {
    CAMEL,
    SNAKE,
    KEBAB
  }

  private final Map<String, String> unread;
  private final Spelling spelling;
  private final Set<String> valid = new TreeSet<>();

  private Options(Map<String, String> given, Spelling spelling) {
    this.unread = new TreeMap<>(given);
    this.spelling = spelling;
  }

  /** Copies the options of Lucene or Solr. */
  public static Options camelCase(Map<String, String> given) {
    return new Options(given, Spelling.CAMEL);
  }

  /** Copies the options of Elasticsearch or OpenSearch. */
  public static Options snakeCase(Map<String, String> given) {
    return new Options(given, Spelling.SNAKE);
  }

  /** Copies the options of the command line, whose names start with two hyphens. */
  public static Options kebabCase(Map<String, String> given) {
    return new Options(given, Spelling.KEBAB);
  }

  /** Returns whether the host is Elasticsearch or OpenSearch. */
  public boolean isSnakeCase() {
    return spelling == Spelling.SNAKE;
  }

  /** Returns a camel-case name as the host spells it. */
  public String spell(String name) {
    return switch (spelling) {
      case CAMEL -> name;
      case SNAKE -> name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
      case KEBAB -> "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    };
  }

  /** Returns an enum constant as the host spells it. */
  public String spell(Enum<?> value) {
    String[] words = value.name().toLowerCase(Locale.ROOT).split("_", -1);
    for (int i = 1; i < words.length; i++) {
      words[i] = Character.toUpperCase(words[i].charAt(0)) + words[i].substring(1);
    }
    return isSnakeCase() ? spell(String.join("", words)) : String.join("", words);
  }

  /** Returns an option's text, or null if it is not given. */
  public @Nullable String text(String name) {
    valid.add(spell(name));
    return unread.remove(spell(name));
  }

  /** Returns an option's text. */
  public String text(String name, String fallback) {
    String text = text(name);
    return text == null ? fallback : text;
  }

  /** Returns the items of a comma-separated option, trimmed. A backslash protects a comma. */
  public List<String> list(String name) {
    List<String> items = new ArrayList<>();
    for (String item : text(name, "").split("(?<!\\\\),", -1)) {
      if (!item.isBlank()) {
        items.add(item.strip().replace("\\,", ","));
      }
    }
    return items;
  }

  /** Returns an option that is true or false. */
  public boolean flag(String name, boolean fallback) {
    return Objects.requireNonNullElse(flag(name), fallback);
  }

  /** Returns an option that is true or false, or null if it is not given. */
  public @Nullable Boolean flag(String name) {
    String text = text(name);
    if (text == null) {
      return null;
    }
    return switch (simplified(text)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw badValue(name, text, "valid ones are true, false");
    };
  }

  /** Returns an option that is a whole number from 1 to {@code max}, or 0 if it is not given. */
  public long positive(String name, long max) {
    String text = text(name);
    if (text == null) {
      return 0;
    }
    String digits = simplified(text);
    long number = digits.matches("[0-9]{1,18}") ? Long.parseLong(digits) : 0;
    if (number < 1 || number > max) {
      throw badValue(name, text, "it takes a whole number from 1 to " + max);
    }
    return number;
  }

  /** Returns an option that names any constant of the fallback's type. */
  public <E extends Enum<E>> E choice(String name, E fallback) {
    E chosen = choice(name, Arrays.asList(fallback.getDeclaringClass().getEnumConstants()));
    return chosen == null ? fallback : chosen;
  }

  /** Returns an option that names one of some constants, or null if it is not given. */
  public <E extends Enum<E>> @Nullable E choice(String name, List<E> choices) {
    String text = text(name);
    return text == null ? null : constant(name, text, choices);
  }

  /** Returns an option that is a comma-separated list of some constants. */
  public <E extends Enum<E>> List<E> choices(String name, List<E> choices) {
    return list(name).stream().map(item -> constant(name, item, choices)).toList();
  }

  private <E extends Enum<E>> E constant(String name, String text, List<E> choices) {
    for (E choice : choices) {
      if (simplified(choice.name()).equals(simplified(text).replace("-", ""))) {
        return choice;
      }
    }
    String names = choices.stream().map(this::spell).collect(Collectors.joining(", "));
    throw badValue(name, text, "valid ones are " + names);
  }

  /** Returns the options named {@code prefix.KEY}, by their keys. */
  public Map<String, String> arguments(String prefix) {
    valid.add(prefix + ".*");
    Map<String, String> arguments = new LinkedHashMap<>();
    for (String key : List.copyOf(unread.keySet())) {
      if (key.startsWith(prefix + ".")) {
        arguments.put(key.substring(prefix.length() + 1), unread.remove(key));
      }
    }
    return arguments;
  }

  /** Returns the names that have been asked for, as the host spells them. */
  public List<String> asked() {
    return List.copyOf(valid);
  }

  /** Fails if an option was given that nobody has asked for. */
  public void rejectUnknown() {
    if (!unread.isEmpty()) {
      throw error(
          (unread.size() == 1 ? "unknown option " : "unknown options ")
              + String.join(", ", unread.keySet())
              + "; valid ones are "
              + String.join(", ", valid));
    }
  }

  /** Returns the error for a value that an option does not take. */
  public IllegalArgumentException badValue(String name, String value, String advice) {
    return error("bad value \"" + value + "\" for " + spell(name) + "; " + advice);
  }

  /** Returns an error that says whose options are at fault. */
  public IllegalArgumentException error(String message) {
    return new IllegalArgumentException("phrasemark: " + message);
  }

  private static String simplified(String value) {
    return value.strip().replace("_", "").toLowerCase(Locale.ROOT);
  }
}
