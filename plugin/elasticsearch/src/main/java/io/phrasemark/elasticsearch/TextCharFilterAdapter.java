package io.phrasemark.elasticsearch;

import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import java.io.Reader;
import java.util.List;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.CharFilterFactory;

/** The char filter that shows the text to the token filters. It has no options. */
record TextCharFilterAdapter(String name) implements CharFilterFactory {
  static final String TYPE = "phrasemark_text";

  static CharFilterFactory of(String name, Settings settings) {
    List<String> options =
        settings.keySet().stream()
            .filter(key -> !key.equals("type") && !key.startsWith("index."))
            .toList();
    if (!options.isEmpty()) {
      throw new IllegalArgumentException(
          "%s has no options, but [%s] was given %s; they belong on the phrasemark token filter"
              .formatted(TYPE, name, options));
    }
    return new TextCharFilterAdapter(name);
  }

  @Override
  public Reader create(Reader input) {
    return new PhrasemarkTextCharFilter(input);
  }
}
