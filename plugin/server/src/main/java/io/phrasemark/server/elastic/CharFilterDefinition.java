package io.phrasemark.server.elastic;

import io.phrasemark.internal.config.CharFilterOptions;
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
  private final FilterDictionary.OfText filter;

  /** Checks the settings and opens the dictionary. */
  public CharFilterDefinition(String name, Map<String, ?> settings, DictionaryAccess access) {
    this.mustNotWait = access.mustNotWait();
    Component component = new Component("char filter", name);
    this.name = name;
    this.normalizes = settings.containsKey("mappings") || settings.containsKey("mappings_path");
    this.filter =
        component.configure(
            () -> {
              CharFilterOptions options = CharFilterOptions.read(JsonOptions.ofFilter(settings));
              return new FilterDictionary.OfText(
                  options, access.request(component).open(options.source(), access.files()));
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
    if (filter.handle().isReady() || !mustNotWait.getAsBoolean()) {
      return filter.create(input);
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
      return filter.create(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public FilterDictionary dictionary() {
    return filter;
  }
}
