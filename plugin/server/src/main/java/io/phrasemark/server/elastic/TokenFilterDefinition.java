package io.phrasemark.server.elastic;

import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.load.DictionaryHandle;
import io.phrasemark.internal.load.LoadRequest;
import io.phrasemark.internal.token.TextTap;
import io.phrasemark.server.Chain;
import io.phrasemark.server.FilterDictionary;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;

/**
 * A token filter of an index. Entries are analysed by whatever precedes the filter, so the
 * dictionary is loaded for each analyzer that uses it.
 */
public final class TokenFilterDefinition {
  private record Parsed(
      boolean updateable, boolean graphQueries, PhrasemarkFilterFactory factory) {}

  private final Component component;
  private final Map<String, ?> settings;
  private final boolean updateable;

  /** Checks the settings. */
  public TokenFilterDefinition(String name, Map<String, ?> settings) {
    this.component = new Component("filter", name);
    this.settings = settings;
    this.updateable = component.configure(() -> parse(settings)).updateable();
  }

  private static Parsed parse(Map<String, ?> settings) {
    Options options = JsonOptions.ofFilter(settings);
    return new Parsed(
        options.flag("updateable", false),
        options.flag("graphQueries", false),
        new PhrasemarkFilterFactory(options));
  }

  /** Returns the filter's name in the index settings. */
  public String name() {
    return component.name();
  }

  /** Returns whether the filter is for search analyzers alone, which the server can reload. */
  public boolean updateable() {
    return updateable;
  }

  /** Opens the dictionary for the filter's place at the end of a chain. */
  public ChainedFilter compile(Chain before, AnalysisSettings analysis, DictionaryAccess access) {
    Chain chain = before.forEntries();
    return component.configure(
        () -> {
          Parsed parsed = parse(settings);
          PhrasemarkFilterFactory factory = parsed.factory();
          LoadRequest request = access.request(component);
          if (!chain.showsText()) {
            String option = factory.optionThatNeedsText();
            if (option != null) {
              throw TextTap.missing(option);
            }
            request.withoutText();
          }
          if (!factory.matchesCharacters()) {
            request.analysis(
                analysis.describe(chain, access.files()),
                chain.dictionaries().stream()
                    .<DictionaryHandle<?>>map(FilterDictionary::handle)
                    .toList());
          }
          Analyzer analyzer = chain.analyzer();
          factory.inform(access.files(), analyzer, request);
          return new ChainedFilter(
              name(),
              new FilterDictionary.OfTokens(factory, analyzer, analyzer),
              access.mustNotWait(),
              parsed.graphQueries(),
              WordFirstFilter.isAlwaysLast(name(), analysis.settings()),
              false);
        });
  }

  /** Returns the error for a use of the filter that has not been through {@link #compile}. */
  public IllegalArgumentException notInAChain() {
    return new IllegalArgumentException(component + " must be listed in an analyzer's filters");
  }
}
