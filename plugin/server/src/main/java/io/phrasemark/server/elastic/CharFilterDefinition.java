package io.phrasemark.server.elastic;

import io.phrasemark.analysis.PhrasemarkCharFilterFactory;
import io.phrasemark.server.FilterDictionary;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** A char filter of an index, with its dictionary. */
public final class CharFilterDefinition implements FilterDictionary.Holder {
  private final String name;
  private final boolean normalizes;
  private final BooleanSupplier mustNotWait;
  private final PhrasemarkCharFilterFactory factory;

  /** Checks the settings and opens the dictionary. */
  public CharFilterDefinition(String name, Map<String, ?> settings, DictionaryAccess access) {
    this.mustNotWait = access.mustNotWait();
    Component component = new Component("char filter", name);
    this.name = name;
    this.normalizes = settings.containsKey("mappings") || settings.containsKey("mappings_path");
    this.factory =
        component.configure(
            () -> {
              PhrasemarkCharFilterFactory loaded =
                  new PhrasemarkCharFilterFactory(JsonOptions.ofFilter(settings));
              loaded.inform(access.files(), access.request(component));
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
    if (factory.handle().isReady() || !mustNotWait.getAsBoolean()) {
      return factory.create(input);
    }
    // The server tries each new analyzer on an empty text, which needs no dictionary. The rules of
    // a synonym filter, which come this way too, do need it.
    try {
      PushbackReader text = new PushbackReader(input);
      int first = text.read();
      if (first < 0) {
        return text;
      }
      text.unread(first);
      return factory.create(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public FilterDictionary dictionary() {
    return new FilterDictionary.OfText(factory);
  }
}
