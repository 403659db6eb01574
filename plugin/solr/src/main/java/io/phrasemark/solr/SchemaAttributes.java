package io.phrasemark.solr;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps tabs and line breaks in a filter's options when Solr saves its schema.
 *
 * <p>Solr writes them into XML attributes as they are, and XML reads them back as spaces: after any
 * call of the Schema API, inline entries would silently have become one long phrase. So an option
 * {@code x} that holds one is saved as {@code escaped.x}, with {@code \t}, {@code \n}, {@code \r}
 * and {@code \\}.
 */
final class SchemaAttributes {
  private static final String PREFIX = "escaped.";
  private static final Pattern LOST_IN_XML = Pattern.compile("[\t\n\r]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\[tnr\\\\]");

  private SchemaAttributes() {}

  /** The options in the form that Solr is to save. */
  static Map<String, String> escape(Map<String, String> attributes) {
    Map<String, String> saved = new LinkedHashMap<>();
    unescape(attributes)
        .forEach(
            (name, value) -> {
              if (LOST_IN_XML.matcher(value).find()) {
                saved.put(PREFIX + name, escape(value));
              } else {
                saved.put(name, value);
              }
            });
    return saved;
  }

  /** The options as the library takes them, without those that Solr adds for every factory. */
  static Map<String, String> options(Map<String, String> attributes) {
    Map<String, String> options = unescape(attributes);
    options.keySet().removeAll(Set.of("luceneMatchVersion", "class", "name"));
    return options;
  }

  /** The attributes with their plain names and values. */
  static Map<String, String> unescape(Map<String, String> attributes) {
    Map<String, String> options = new HashMap<>();
    attributes.forEach(
        (attribute, value) -> {
          boolean escaped = attribute.startsWith(PREFIX);
          String name = escaped ? attribute.substring(PREFIX.length()) : attribute;
          String plain =
              escaped ? ESCAPE.matcher(value).replaceAll(SchemaAttributes::meaning) : value;
          if (options.put(name, plain) != null) {
            throw new IllegalArgumentException(
                "give either '" + name + "' or '" + PREFIX + name + "', not both");
          }
        });
    return options;
  }

  private static String escape(String value) {
    return value
        .replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  private static String meaning(MatchResult escape) {
    return Matcher.quoteReplacement(escape.group().translateEscapes());
  }
}
