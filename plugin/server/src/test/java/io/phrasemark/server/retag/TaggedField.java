package io.phrasemark.server.retag;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.config.TokenFilterOptions;
import io.phrasemark.internal.options.Options;
import io.phrasemark.server.Chain;
import io.phrasemark.server.Chain.Part;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.Loads;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.util.ClasspathResourceLoader;

/**
 * A chain with one filter of ours: the analyzer for each version of a dictionary, and the query.
 */
record TaggedField(
    Supplier<Tokenizer> tokenizer,
    List<UnaryOperator<TokenStream>> before,
    Map<String, String> options,
    List<UnaryOperator<TokenStream>> after) {
  static final String NAME = "text";

  /** An entry is a phrase, a tab and a label. */
  Analyzer analyzer(List<String> entries) throws IOException {
    Map<String, String> all = new HashMap<>(options);
    all.put("entries", "phrase\tlabel\n" + String.join("\n", entries));
    all.put("format", "tsv");
    all.put("lenient", "true");
    TokenFilterOptions tagger = TokenFilterOptions.read(Options.camelCase(all));
    Compiled compiled;
    try (EntryAnalyzer analysis = EntryAnalyzer.of(analyzerOf(before))) {
      compiled = tagger.source().load(new ClasspathResourceLoader(TaggedField.class), analysis);
    }
    List<UnaryOperator<TokenStream>> filters = new ArrayList<>(before);
    filters.add(input -> PhrasemarkFilter.of(input, tagger.tagging(), () -> compiled));
    filters.addAll(after);
    return analyzerOf(filters);
  }

  RetagQuery query(List<String> from, List<String> to, UnaryOperator<String> regexNormalizer) {
    Map<String, String> stored = new HashMap<>(options);
    stored.put("storedDictionary", "changed");
    try (Analyzer entryAnalyzer = analyzerOf(before)) {
      TokenFilterOptions tagger = TokenFilterOptions.read(Options.camelCase(stored));
      FilterDictionary.OfTokens ours =
          new FilterDictionary.OfTokens(
              tagger, Loads.later(tagger.source()), entryAnalyzer, EntryAnalyzer.of(entryAnalyzer));
      List<Part<UnaryOperator<TokenStream>>> filters = new ArrayList<>();
      before.forEach(filter -> filters.add(new Part<>("", filter, filter)));
      filters.add(new Part<>("", ours, ours::create));
      after.forEach(filter -> filters.add(new Part<>("", filter, filter)));
      Chain chain = new Chain(List.of(), new Part<>("", tokenizer, tokenizer), filters);
      return new FieldRetagging(NAME, chain, regexNormalizer)
          .query(
              "changed",
              List.of(),
              new ChangedPhrases(dictionary(from), dictionary(to)).stream().toList());
    }
  }

  private static PhraseDictionary dictionary(List<String> entries) {
    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    entries.forEach(entry -> builder.add(entry.split("\t")[0], entry.split("\t")[1]));
    return builder.build();
  }

  private Analyzer analyzerOf(List<UnaryOperator<TokenStream>> filters) {
    return new Analyzer() {
      @Override
      protected Reader initReader(String field, Reader reader) {
        return new PhrasemarkTextCharFilter(reader);
      }

      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = tokenizer.get();
        TokenStream stream = source;
        for (UnaryOperator<TokenStream> filter : filters) {
          stream = filter.apply(stream);
        }
        return new TokenStreamComponents(source, stream);
      }
    };
  }
}
