package io.phrasemark.solr.dictionaries;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.internal.config.Digests;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.config.EntryChain;
import io.phrasemark.internal.config.TokenFilterOptions;
import io.phrasemark.internal.options.Options;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.load.Checksum;
import io.phrasemark.server.load.DictionaryHandle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.solr.core.SolrResourceLoader;
import org.jspecify.annotations.Nullable;

/** Makes the token filters of one place in a schema, whose dictionary is open. */
final class OpenTokenFilter extends TokenFilterFactory {
  private static final List<String> CHAIN_OPTIONS =
      List.of("analyzer", "charFilterFactories", "tokenizerFactory", "filterFactories");

  private final TokenFilterOptions options;
  private final EntryAnalyzer entries;
  private final DictionaryHandle handle;

  OpenTokenFilter(Map<String, String> attributes, CoreDictionaries core, SolrResourceLoader solr)
      throws IOException {
    super(new HashMap<>());
    Options given = Options.camelCase(attributes);
    EntryChain chain = new EntryChain(given);
    options = TokenFilterOptions.read(given);
    ConfigsetLoader files = new ConfigsetLoader(solr);
    entries = chain.open(files, options.source().rules());
    handle = core.open(options.source(), entries, describe(attributes, files));
  }

  /**
   * Returns a text that is equal only for analyzers that give equal tokens, so that a dictionary
   * which another core has loaded is known without analysing it; null if there is no telling.
   */
  private static @Nullable String describe(Map<String, String> attributes, ConfigsetLoader files) {
    List<Object> parts = new ArrayList<>();
    new TreeMap<>(attributes)
        .forEach(
            (name, value) -> {
              if (CHAIN_OPTIONS.stream().anyMatch(name::startsWith)) {
                parts.addAll(List.of(name, value));
              }
            });
    files.opened().forEach(file -> parts.add(Checksum.of(files, file)));
    return files.gaveManagedWords() ? null : Digests.ofValues(parts.toArray());
  }

  /** Describes the filter, given the chain before it. */
  FilterDictionary.OfTokens after(Analyzer before) {
    return new FilterDictionary.OfTokens(options, handle, before, entries);
  }

  @Override
  public TokenStream create(TokenStream input) {
    PhrasemarkFilter tagged = PhrasemarkFilter.of(input, options.tagging(), handle);
    return options.finish(tagged, tagged::currentEntry);
  }
}
