package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldOptions;
import io.phrasemark.server.Chain;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.load.DictionaryHandle;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.analysis.AbstractAnalysisFactory;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.ResourceLoaderAware;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.SolrResourceLoader;
import org.apache.solr.rest.ManagedResourceObserver;
import org.jspecify.annotations.Nullable;

/** The analysis of one of our field types, with the dictionary that it holds. */
@InternalApi
public final class OpenField {
  /** Tells our field type from the others in a schema. */
  public interface Holder {
    /** Returns the type's analysis. */
    OpenField field();
  }

  private final FieldOptions options;
  private final Analyzer documentWords;
  private final Analyzer queryWords;
  private final FieldAnalysis forDocuments;
  private final FieldAnalysis forQueries;
  private volatile FilterDictionary.@Nullable OfTokens dictionary;

  /** Takes the analyzers that the schema gives. Nothing is read yet. */
  public OpenField(FieldOptions options, Analyzer documentWords, Analyzer queryWords) {
    this.options = options;
    this.documentWords = documentWords;
    this.queryWords = queryWords;
    forDocuments = new FieldAnalysis(options, documentWords, this::compiled);
    forQueries = new FieldAnalysis(options, queryWords, this::compiled);
  }

  /** Opens the dictionary, unless that has been done. */
  public synchronized void open(SolrResourceLoader solr) throws IOException {
    if (dictionary != null) {
      return;
    }
    // Solr prepares only the parts of the analyzers that it can see.
    for (AbstractAnalysisFactory part :
        Stream.of(documentWords, queryWords).distinct().flatMap(OpenField::parts).toList()) {
      if (part instanceof ResourceLoaderAware aware) {
        if (part instanceof ManagedResourceObserver
            && !options.source().rules().matchesCharacters()) {
          aware.inform(new ConfigsetLoader(solr));
        }
        SolrResourceLoader.informAware(solr, aware);
      }
    }
    Chain words = SchemaChains.of(documentWords);
    EntryAnalyzer entries =
        words == null
            ? FieldAnalysis.entryAnalyzer(documentWords, "")
            : words.forEntries(options.source().rules()).entryAnalyzer();
    DictionaryHandle handle = CoreDictionaries.of(solr).open(options.source(), entries, null);
    dictionary =
        new FilterDictionary.OfTokens(
            options.filterOptions(), handle, forDocuments.shownWords(), entries);
  }

  private static Stream<AbstractAnalysisFactory> parts(Analyzer analyzer) {
    if (!(analyzer instanceof TokenizerChain chain)) {
      return Stream.empty();
    }
    return Stream.<AbstractAnalysisFactory[]>of(
            chain.getCharFilterFactories(),
            new AbstractAnalysisFactory[] {chain.getTokenizerFactory()},
            chain.getTokenFilterFactories())
        .flatMap(Stream::of);
  }

  /** Returns the type as the token filter that would give its tags. */
  FilterDictionary.OfTokens dictionary() {
    return Objects.requireNonNull(dictionary, "open must come first");
  }

  /** Returns the dictionary's present version. */
  public Compiled compiled() {
    try {
      return dictionary().handle().get();
    } catch (IllegalArgumentException e) {
      // In a search, Solr would take it for a fault of the server.
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  /** Returns whether the dictionary is a stored one. */
  public boolean isStored() {
    return options.source().storedName() != null;
  }

  /** Returns the schema's analyzer of documents, which gives no tags. */
  public Analyzer documentWords() {
    return documentWords;
  }

  /** Returns the schema's analyzer of queries, which gives no tags. */
  public Analyzer queryWords() {
    return queryWords;
  }

  /** Returns the analysis over {@link #documentWords}. */
  public FieldAnalysis forDocuments() {
    return forDocuments;
  }

  /** Returns the analysis over {@link #queryWords}. */
  public FieldAnalysis forQueries() {
    return forQueries;
  }
}
