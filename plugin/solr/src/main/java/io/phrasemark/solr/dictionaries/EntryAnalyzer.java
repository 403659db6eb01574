package io.phrasemark.solr.dictionaries;

import io.phrasemark.internal.config.EntryChain;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.load.Checksums;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.solr.core.SolrResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The analyzer that a filter's options describe for its entries.
 *
 * @param analyzer null if the options also name a field of it, which only the filter can heed
 * @param description equal only for analyzers that give equal tokens, so that a dictionary which
 *     another core has loaded is known without analysing it; null if there is no telling
 */
record EntryAnalyzer(@Nullable Analyzer analyzer, @Nullable String description) {
  private static final List<String> OPTIONS =
      List.of("analyzer", "charFilterFactories", "tokenizerFactory", "filterFactories");

  static EntryAnalyzer of(Map<String, String> options, SolrResourceLoader solr) throws IOException {
    EntryChain chain = new EntryChain(Options.camelCase(options));
    if (!chain.field().isEmpty()) {
      return new EntryAnalyzer(null, null);
    }
    ConfigsetLoader loader = new ConfigsetLoader(solr);
    Analyzer analyzer = chain.newAnalyzer(loader);
    List<Object> parts = new ArrayList<>();
    new TreeMap<>(options)
        .forEach(
            (name, value) -> {
              if (OPTIONS.stream().anyMatch(name::startsWith)) {
                parts.addAll(List.of(name, value));
              }
            });
    loader.opened().forEach(file -> parts.add(Checksums.ofFile(loader, file)));
    boolean isKnown = !loader.gaveManagedWords();
    return new EntryAnalyzer(analyzer, isKnown ? Checksums.ofValues(parts.toArray()) : null);
  }
}
