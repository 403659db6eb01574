package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import io.phrasemark.server.Chain;
import io.phrasemark.server.Chain.Part;
import io.phrasemark.server.FilterDictionary;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.AbstractAnalysisFactory;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.schema.FieldType;
import org.jspecify.annotations.Nullable;

/** Describes the index analyzers of a schema's field types as {@link Chain}s. */
@InternalApi
public final class SchemaChains {
  private SchemaChains() {}

  /** Returns our own filters in a type's index analyzer. */
  public static List<FilterDictionary> dictionaries(@Nullable FieldType type) {
    Chain chain = of(type);
    if (chain != null) {
      return chain.dictionaries();
    }
    return type instanceof OpenField.Holder ours ? List.of(ours.field().dictionary()) : List.of();
  }

  /**
   * Returns null unless the type's index analyzer is made of parts. Our own type ends in its
   * tagger.
   */
  static @Nullable Chain of(@Nullable FieldType type) {
    if (!(type instanceof OpenField.Holder ours)) {
      return type == null ? null : of(type.getIndexAnalyzer());
    }
    Chain words = of(ours.field().documentWords());
    if (words == null) {
      return null;
    }
    FilterDictionary.OfTokens tagger = ours.field().dictionary();
    List<Part<UnaryOperator<TokenStream>>> filters = new ArrayList<>(words.filters());
    filters.add(new Part<>("", tagger, tagger::create));
    return new Chain(words.charFilters(), words.tokenizer(), filters);
  }

  /** Returns null unless the analyzer is made of parts. */
  static @Nullable Chain of(Analyzer whole) {
    if (!(whole instanceof TokenizerChain analyzer)) {
      return null;
    }
    List<Part<UnaryOperator<Reader>>> charFilters = new ArrayList<>();
    for (CharFilterFactory filter : analyzer.getCharFilterFactories()) {
      Object factory = working(filter);
      if (factory instanceof OpenCharFilter ours) {
        factory = ours.filter;
      }
      charFilters.add(new Part<>("", factory, filter::create));
    }
    TokenizerFactory splitter = analyzer.getTokenizerFactory();
    Part<Supplier<Tokenizer>> tokenizer = new Part<>("", splitter, splitter::create);
    List<Part<UnaryOperator<TokenStream>>> filters = new ArrayList<>();
    for (TokenFilterFactory filter : analyzer.getTokenFilterFactories()) {
      Object factory = working(filter);
      if (factory instanceof OpenTokenFilter ours) {
        Analyzer before = new Chain(charFilters, tokenizer, List.copyOf(filters)).analyzer();
        factory = ours.after(before);
      }
      filters.add(new Part<>("", factory, filter::create));
    }
    return new Chain(charFilters, tokenizer, filters);
  }

  /**
   * Returns the factory that does the work for one in a schema. Only that one is sure to be of this
   * core's class loader, and so fit for {@code instanceof}.
   */
  public static Object working(AbstractAnalysisFactory inSchema) {
    return inSchema instanceof Supplier<?> ours ? ours.get() : inSchema;
  }
}
