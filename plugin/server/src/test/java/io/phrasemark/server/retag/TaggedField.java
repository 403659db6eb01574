package io.phrasemark.server.retag;

import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.Options;
import io.phrasemark.server.Chain;
import io.phrasemark.server.Chain.Part;
import io.phrasemark.server.FilterDictionary;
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
    PhrasemarkFilterFactory factory = new PhrasemarkFilterFactory(Options.camelCase(all));
    try (Analyzer entryAnalyzer = analyzerOf(before)) {
      factory.inform(new ClasspathResourceLoader(TaggedField.class), entryAnalyzer);
    }
    List<UnaryOperator<TokenStream>> filters = new ArrayList<>(before);
    filters.add(factory::create);
    filters.addAll(after);
    return analyzerOf(filters);
  }

  RetagQuery query(List<String> from, List<String> to, UnaryOperator<String> regexNormalizer) {
    Map<String, String> stored = new HashMap<>(options);
    stored.put("storedDictionary", "changed");
    try (Analyzer entryAnalyzer = analyzerOf(before)) {
      PhrasemarkFilterFactory factory = new PhrasemarkFilterFactory(stored);
      FilterDictionary ours = new FilterDictionary.OfTokens(factory, entryAnalyzer, entryAnalyzer);
      List<Part<UnaryOperator<TokenStream>>> filters = new ArrayList<>();
      before.forEach(filter -> filters.add(new Part<>("", filter, filter)));
      filters.add(new Part<>("", ours, factory::create));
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
