package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.options.Rule;

/** Solr repeats a parameter or an element where JSON has an array. */
@InternalApi
public final class RepeatedOptions {
  private RepeatedOptions() {}

  /** Returns what joins an option's values for the parser, which refuses a list where none fits. */
  public static String separator(String name) {
    boolean lines =
        name.equals("entries")
            || Rule.all().stream()
                .anyMatch(rule -> rule.shape() == Rule.Shape.LINES && rule.name().equals(name));
    return lines ? "\n" : ",";
  }
}
