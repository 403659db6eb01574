package io.phrasemark.server;

import io.phrasemark.analysis.PhrasemarkTextCharFilterFactory;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.options.Rules;
import java.io.Reader;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;

/**
 * A server's analyzer, or the beginning of one, as its parts. Each server describes its analyzers
 * once in this form, from which entries are analysed, hits are found and retagging is worked out.
 */
public record Chain(
    List<Part<UnaryOperator<Reader>>> charFilters,
    Part<Supplier<Tokenizer>> tokenizer,
    List<Part<UnaryOperator<TokenStream>>> filters) {

  /**
   * A char filter, tokenizer or token filter.
   *
   * @param name what the server's settings call it; empty if they do not
   * @param factory a {@link FilterDictionary} or a {@link PhrasemarkTextCharFilterFactory} if the
   *     part is ours, and otherwise the server's factory
   */
  public record Part<T>(String name, Object factory, T create) {
    /** Returns whether this is the char filter that changes nothing, but shows the text. */
    public boolean showsText() {
      return factory instanceof PhrasemarkTextCharFilterFactory;
    }

    private boolean onlyAddsTags() {
      return factory instanceof FilterDictionary.OfTokens ours && ours.onlyAddsTags();
    }
  }

  /** Returns all parts, in the order in which a text passes them. */
  public Stream<Part<?>> parts() {
    return Stream.<List<? extends Part<?>>>of(charFilters, List.of(tokenizer), filters)
        .flatMap(List::stream);
  }

  /** Returns our own char filters and token filters, in order. */
  public List<FilterDictionary> dictionaries() {
    return parts()
        .map(Part::factory)
        .filter(FilterDictionary.class::isInstance)
        .map(FilterDictionary.class::cast)
        .toList();
  }

  /** Returns whether our token filters are shown the text that the tokenizer splits. */
  public boolean showsText() {
    return !charFilters.isEmpty() && charFilters.get(charFilters.size() - 1).showsText();
  }

  /** Returns whether the tokenizer may get another text than the field's value. */
  public boolean rewritesText() {
    return !charFilters.stream().allMatch(Part::showsText);
  }

  /**
   * Returns the parts that analyse the entries of a filter that follows. Tags take no part in that:
   * an entry would match every phrase that shares a tag with it. Where characters are matched, no
   * token filter does.
   */
  public Chain forEntries(Rules rules) {
    return rules.matchesCharacters()
        ? new Chain(charFilters, tokenizer, List.of())
        : withoutTaggers();
  }

  /** Returns the parts but for those of our filters that only add tags. */
  public Chain withoutTaggers() {
    return new Chain(
        charFilters, tokenizer, filters.stream().filter(part -> !part.onlyAddsTags()).toList());
  }

  /** Returns a new analyzer of these parts, with the char filters that change the text. */
  public EntryAnalyzer entryAnalyzer() {
    return new EntryAnalyzer(analyzer(), "", rewritesText() ? this::rewrite : null);
  }

  private Reader rewrite(Reader value) {
    Reader text = value;
    for (Part<UnaryOperator<Reader>> filter : charFilters) {
      text = filter.showsText() ? text : filter.create().apply(text);
    }
    return text;
  }

  /** Returns a new analyzer of these parts. */
  public Analyzer analyzer() {
    return new Analyzer() {
      @Override
      protected Reader initReader(String field, Reader value) {
        Reader text = value;
        for (Part<UnaryOperator<Reader>> filter : charFilters) {
          text = filter.create().apply(text);
        }
        return text;
      }

      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = tokenizer.create().get();
        TokenStream tokens = source;
        for (Part<UnaryOperator<TokenStream>> filter : filters) {
          tokens = filter.create().apply(tokens);
        }
        return new TokenStreamComponents(source, tokens);
      }
    };
  }
}
