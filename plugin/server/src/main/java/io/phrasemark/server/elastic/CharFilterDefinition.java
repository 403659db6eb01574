package io.phrasemark.server.elastic;

import io.phrasemark.analysis.PhrasemarkCharFilterFactory;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.match.Overlaps;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;

/** A char filter of an index, with its dictionary loaded. */
public final class CharFilterDefinition implements FilterDictionary {
  private final String name;
  private final boolean normalizes;
  private final PhrasemarkCharFilterFactory factory;

  /** Checks the settings and loads the dictionary. */
  public CharFilterDefinition(String name, Map<String, ?> settings, Path configFolder) {
    this.name = name;
    this.normalizes = settings.containsKey("mappings") || settings.containsKey("mappings_path");
    this.factory =
        new Component("char filter", name)
            .configure(
                () -> {
                  PhrasemarkCharFilterFactory loaded =
                      new PhrasemarkCharFilterFactory(JsonOptions.ofFilter(settings));
                  loaded.inform(new ConfigFolder(configFolder));
                  return loaded;
                });
  }

  @Override
  public String name() {
    return name;
  }

  /**
   * Returns whether the filter serves normalizers and wildcard queries, which the servers allow
   * only together. Mappings do; a dictionary would turn the query {@code york*} into a label.
   */
  public boolean normalizes() {
    return normalizes;
  }

  /** Filters a text. */
  public Reader create(Reader input) {
    return factory.create(input);
  }

  @Override
  public void addTo(PhrasemarkHighlighter.Builder highlighter, Overlaps overlaps) {
    highlighter.dictionary(factory.matcher(), overlaps);
  }
}
