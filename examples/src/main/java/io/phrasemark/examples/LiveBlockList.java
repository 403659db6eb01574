package io.phrasemark.examples;

import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;

/** Keeps blocked phrases out of the index, with one analyzer and a list that changes under it. */
public final class LiveBlockList {
  private LiveBlockList() {}

  /** Prints the terms of one message after each change to the list. */
  public static void main(String[] args) throws IOException {
    PhraseDictionary initial = PhraseDictionary.builder().add("free money", "BLOCKED").build();
    LiveDictionary<PhraseMatcher> blocked = PhraseMatcher.builder(initial).buildLive();

    try (Analyzer analyzer = blocking(blocked)) {
      String message = "Free money: act now";
      System.out.println(Terms.of(analyzer, message)); // [BLOCKED, act, now]
      blocked.add("act now", "BLOCKED");
      System.out.println(Terms.of(analyzer, message)); // [BLOCKED, BLOCKED]
      blocked.remove("free money");
      System.out.println(Terms.of(analyzer, message)); // [Free, money, BLOCKED]
    }
  }

  private static Analyzer blocking(Supplier<PhraseMatcher> blocked) {
    return new Analyzer() {
      @Override
      protected Reader initReader(String field, Reader text) {
        return new PhrasemarkCharFilter(text, blocked, Overlaps.LEFTMOST_LONGEST, Template.LABEL);
      }

      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new StandardTokenizer());
      }
    };
  }
}
