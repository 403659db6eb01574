package io.phrasemark.elasticsearch;

import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.elastic.CharFilterDefinition;
import java.io.Reader;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.NormalizingCharFilterFactory;

/** The char filter. */
class CharFilterAdapter implements CharFilterFactory, FilterDictionary.Holder {
  private final CharFilterDefinition definition;

  private CharFilterAdapter(CharFilterDefinition definition) {
    this.definition = definition;
  }

  static CharFilterFactory of(CharFilterDefinition definition) {
    return definition.normalizes()
        ? new Normalizing(definition)
        : new CharFilterAdapter(definition);
  }

  @Override
  public String name() {
    return definition.name();
  }

  @Override
  public Reader create(Reader input) {
    return definition.create(input);
  }

  @Override
  public FilterDictionary dictionary() {
    return definition.dictionary();
  }

  private static final class Normalizing extends CharFilterAdapter
      implements NormalizingCharFilterFactory {
    Normalizing(CharFilterDefinition definition) {
      super(definition);
    }
  }
}
