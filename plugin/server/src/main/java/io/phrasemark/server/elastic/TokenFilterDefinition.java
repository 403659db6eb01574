package io.phrasemark.server.elastic;

import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.load.LoadRequest;
import io.phrasemark.internal.token.TextTap;
import java.util.Map;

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

  /**
   * Returns whether one of the server's filter factories, standing before ours, takes part in
   * analysing entries. Tags do not: an entry would match every phrase that shares a tag with it.
   */
  public static boolean shapesEntries(Object factory) {
    return !(factory instanceof FilterDictionary.Holder holder
        && holder.dictionary() instanceof ChainedFilter filter
        && filter.onlyAddsTags());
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
  public ChainedFilter compile(AnalysisChain chain, DictionaryAccess access) {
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
            request.analysis(chain.describe(access.files()), chain.dictionaries());
          }
          factory.inform(access.files(), chain.entryAnalyzer(), request);
          return new ChainedFilter(
              name(),
              factory,
              chain.entryAnalyzer(),
              access.mustNotWait(),
              parsed.graphQueries(),
              WordFirstFilter.isAlwaysLast(name(), chain.settings()),
              false);
        });
  }

  /** Returns the error for a use of the filter that has not been through {@link #compile}. */
  public IllegalArgumentException notInAChain() {
    return new IllegalArgumentException(component + " must be listed in an analyzer's filters");
  }
}
