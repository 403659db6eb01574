package io.phrasemark.examples;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.Reader;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;

/** The token filter made by its constructors: once to match the text, and once to match stems. */
public final class OwnAnalyzers {
  private OwnAnalyzers() {}

  /** Prints the terms that each analyzer makes of a text. */
  public static void main(String[] args) throws IOException {
    PhraseDictionary dictionary =
        PhraseDictionary.builder()
            .prefix("#")
            .add("C++", "CPP", "LANGUAGE")
            .add("solar panel", "SOLAR")
            .build();
    matchTheText(dictionary);
    matchStems(dictionary);
  }

  private static void matchTheText(PhraseDictionary dictionary) throws IOException {
    PhraseMatcher matcher = PhraseMatcher.builder(dictionary).build();
    Analyzer analyzer =
        new Analyzer() {
          @Override
          protected Reader initReader(String field, Reader text) {
            return new PhrasemarkTextCharFilter(text);
          }

          @Override
          protected TokenStreamComponents createComponents(String field) {
            Tokenizer words = new StandardTokenizer();
            TokenStream tagged = new PhrasemarkFilter(new LowerCaseFilter(words), matcher);
            return new TokenStreamComponents(words, tagged);
          }
        };
    System.out.println(Terms.of(analyzer, "C++ and vitamin C")); // [#CPP, c, and, vitamin, c]
    analyzer.close();
  }

  private static void matchStems(PhraseDictionary dictionary) throws IOException {
    Analyzer english = new EnglishAnalyzer();
    TokenDictionary stems = TokenDictionary.builder(dictionary, english).build();
    Analyzer analyzer =
        new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
          @Override
          protected Analyzer getWrappedAnalyzer(String field) {
            return english;
          }

          @Override
          protected TokenStreamComponents wrapComponents(String field, TokenStreamComponents in) {
            TokenStream tagged = new PhrasemarkFilter(in.getTokenStream(), stems);
            return new TokenStreamComponents(in.getSource(), tagged);
          }
        };
    System.out.println(Terms.of(analyzer, "Solar panels")); // [#SOLAR, solar, panel]
    analyzer.close();
    english.close();
  }
}
