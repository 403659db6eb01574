package io.phrasemark.server.elastic;

import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.config.TokenFilterOptions;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.token.TextTap;
import io.phrasemark.server.Chain;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.server.load.LoadRequest;
import java.util.Map;

/**
 * A token filter of an index. Entries are analysed by whatever precedes the filter, so the
 * dictionary is loaded for each analyzer that uses it.
 */
public final class TokenFilterDefinition {
  private final Component component;
  private final boolean updateable;
  private final boolean graphQueries;
  private final TokenFilterOptions options;

  /** Checks the settings. */
  public TokenFilterDefinition(String name, Map<String, ?> settings) {
    component = new Component("filter", name);
    Options given = component.configure(() -> JsonOptions.ofFilter(settings));
    updateable = component.configure(() -> given.flag("updateable", false));
    graphQueries = component.configure(() -> given.flag("graphQueries", false));
    options = component.configure(() -> TokenFilterOptions.read(given));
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
    return component.configure(
        () -> {
          Rules rules = options.source().rules();
          Chain chain = before.forEntries(rules);
          LoadRequest request = access.request(component);
          if (!chain.showsText()) {
            String option = rules.optionThatNeedsText();
            if (option != null) {
              throw TextTap.missing(option);
            }
            request.withoutText();
          }
          EntryAnalyzer entries = chain.entryAnalyzer();
          if (entries.shapes(rules)) {
            request.analysis(
                entries,
                analysis.describe(chain, access.files()),
                chain.dictionaries().stream().map(FilterDictionary::handle).toList());
          }
          DictionaryHandle handle = request.open(options.source(), access.files());
          return new ChainedFilter(
              name(),
              new FilterDictionary.OfTokens(
                  options, handle, before.withoutTaggers().analyzer(), entries),
              access.mustNotWait(),
              graphQueries,
              WordFirstFilter.isAlwaysLast(name(), analysis.settings()),
              false);
        });
  }

  /** Returns the error for a use of the filter that has not been through {@link #compile}. */
  public IllegalArgumentException notInAChain() {
    return new IllegalArgumentException(component + " must be listed in an analyzer's filters");
  }
}
