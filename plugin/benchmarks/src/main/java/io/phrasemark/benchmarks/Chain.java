package io.phrasemark.benchmarks;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Breaks;
import io.phrasemark.match.Fold;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Preset;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.FlattenGraphFilter;
import org.apache.lucene.analysis.miscellaneous.KeepWordFilter;
import org.apache.lucene.analysis.shingle.ShingleFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.util.CharsRef;

/** The standard tokenizer and lower-casing, followed by one way of tagging. */
public enum Chain {
  /** No tagging. */
  BARE,
  /** Our filter with its defaults: matching tokens, mode tag, all overlaps. */
  TOKENS,
  /** With {@code phrasemarkText} and {@code match=words}. */
  WORDS,
  /** The same with smart case, all folding, breaks and whole names. */
  WORDS_WITH_RULES,
  /** With {@code preset=terms}. */
  TERMS,

  /** Each phrase has its label as a synonym; finds the leftmost longest hits only. */
  SYNONYMS,
  /** All shingles up to the longest entry, then a keep list; finds overlaps, drops the words. */
  SHINGLES;

  Analyzer analyzer(List<String> phrases) {
    return switch (this) {
      case BARE -> then(UnaryOperator.identity());
      case WORDS, WORDS_WITH_RULES, TERMS -> {
        PhraseMatcher matcher = matcher(Workload.dictionary(phrases));
        yield showingText(input -> new PhrasemarkFilter(input, matcher));
      }
      case TOKENS -> {
        TokenDictionary dictionary = tokenDictionary(Workload.dictionary(phrases));
        yield then(input -> new PhrasemarkFilter(input, dictionary));
      }
      case SYNONYMS -> {
        SynonymMap map = synonymMap(phrases);
        yield then(input -> new FlattenGraphFilter(new SynonymGraphFilter(input, map, false)));
      }
      case SHINGLES -> shingles(words(phrases));
    };
  }

  PhraseMatcher matcher(PhraseDictionary dictionary) {
    PhraseMatcher.Builder builder = PhraseMatcher.builder(dictionary);
    if (this == WORDS_WITH_RULES) {
      builder
          .caseMode(CaseMode.SMART)
          .fold(Fold.values())
          .breaks(Breaks.PUNCTUATION)
          .wholeNames(true);
    }
    return (this == TERMS ? builder.preset(Preset.TERMS) : builder).build();
  }

  static Analyzer then(UnaryOperator<TokenStream> tagging) {
    return between(UnaryOperator.identity(), tagging);
  }

  static Analyzer showingText(UnaryOperator<TokenStream> tagging) {
    return between(PhrasemarkTextCharFilter::new, tagging);
  }

  private static Analyzer between(
      UnaryOperator<Reader> charFilter, UnaryOperator<TokenStream> tagging) {
    return new Analyzer() {
      @Override
      protected Reader initReader(String field, Reader reader) {
        return charFilter.apply(reader);
      }

      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = new StandardTokenizer();
        return new TokenStreamComponents(source, tagging.apply(new LowerCaseFilter(source)));
      }
    };
  }

  static TokenDictionary tokenDictionary(PhraseDictionary dictionary) {
    try (Analyzer bare = BARE.analyzer(List.of())) {
      return TokenDictionary.builder(dictionary, bare).lenient(true).build();
    }
  }

  static SynonymMap synonymMap(List<String> phrases) {
    SynonymMap.Builder builder = new SynonymMap.Builder(true);
    try (Analyzer bare = BARE.analyzer(List.of())) {
      for (String phrase : phrases) {
        String input = String.join(String.valueOf(SynonymMap.WORD_SEPARATOR), words(bare, phrase));
        if (!input.isEmpty()) {
          builder.add(new CharsRef(input), new CharsRef(phrase), true);
        }
      }
      return builder.build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Analyzer shingles(List<List<String>> entries) {
    CharArraySet keep =
        new CharArraySet(entries.stream().map(words -> String.join(" ", words)).toList(), false);
    int longest = entries.stream().mapToInt(List::size).max().orElse(2);
    return then(input -> new KeepWordFilter(new ShingleFilter(input, 2, longest), keep));
  }

  /** Returns the bare chain's tokens for each text. */
  static List<List<String>> words(List<String> texts) {
    try (Analyzer bare = BARE.analyzer(List.of())) {
      return texts.stream().map(text -> words(bare, text)).toList();
    }
  }

  private static List<String> words(Analyzer analyzer, String text) {
    List<String> words = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream("f", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        words.add(term.toString());
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }
}
