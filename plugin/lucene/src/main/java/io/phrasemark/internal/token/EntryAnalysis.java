package io.phrasemark.internal.token;

import io.phrasemark.analysis.Gaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;

/** Analyses entries into the word sequences that the token filter looks for, on one thread. */
public final class EntryAnalysis {
  private static final String DOTTED_CAPITAL_I = "\u0130";

  /** Longest first, so that of two paths that start together the longer is also the first. */
  private static final Comparator<int[]> PATH_ORDER =
      Comparator.<int[]>comparingInt(path -> -path.length).thenComparing(Arrays::compare);

  private final Analyzer analyzer;
  private final String field;
  private final boolean ignoreCase;
  private final WordKey key;
  private final EntryGraph graph;
  private boolean complete;

  /** Numbers a term. Equal words get equal numbers, none of them {@link WordTable#HOLE}. */
  private interface WordIds {
    int of(CharTermAttribute term);
  }

  /** Makes an analysis by one field's chain. */
  public EntryAnalysis(Analyzer analyzer, String field, boolean ignoreCase, Gaps gaps) {
    this.analyzer = analyzer;
    this.field = field;
    this.ignoreCase = ignoreCase;
    this.key = new WordKey(ignoreCase);
    this.graph = new EntryGraph(gaps);
  }

  /** Returns whether a field's chain makes one term of a word with and without a capital. */
  public static boolean losesCase(Analyzer analyzer, String field) {
    EntryAnalysis analysis = new EntryAnalysis(analyzer, field, false, Gaps.MATCH);
    List<List<String>> capitalised = analysis.words("Zebra");
    return !capitalised.isEmpty() && capitalised.equals(analysis.words("zebra"));
  }

  /**
   * Returns each sequence of words that matches a phrase, as they are compared; a hole is the empty
   * string. There is none if the phrase analyses to nothing.
   */
  public List<List<String>> words(String phrase) {
    List<String> words = new ArrayList<>(List.of(""));
    List<int[]> paths =
        paths(
            phrase,
            term -> {
              key.set(term.buffer(), term.length());
              String word = new String(key.chars, 0, key.length);
              if (words.lastIndexOf(word) <= WordTable.HOLE) {
                words.add(word);
              }
              return words.lastIndexOf(word);
            });
    return paths.stream().map(path -> Arrays.stream(path).mapToObj(words::get).toList()).toList();
  }

  /** Returns the distinct symbol sequences of a phrase, and adds its words to a table. */
  List<int[]> symbols(String phrase, WordTable table) {
    return paths(
        phrase,
        term -> {
          key.set(term.buffer(), term.length());
          return table.add(key);
        });
  }

  /** Returns false if the last phrase had more paths than were listed. */
  boolean wasComplete() {
    return complete;
  }

  private List<int[]> paths(String phrase, WordIds ids) {
    List<int[]> paths = new ArrayList<>(1);
    complete = true;
    for (String spelling : spellings(phrase)) {
      analyse(spelling, ids);
      if (graph.span() > EntryGraph.MAX_PATH_LENGTH) {
        throw new IllegalArgumentException("it gives more than 65,535 positions");
      }
      complete &= graph.addPathsTo(paths);
    }
    if (paths.size() <= 1) {
      return paths;
    }
    paths.sort(PATH_ORDER);
    List<int[]> distinct = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      if (i == 0 || !Arrays.equals(paths.get(i), paths.get(i - 1))) {
        distinct.add(paths.get(i));
      }
    }
    return distinct;
  }

  /**
   * The ways a text may spell the phrase, as far as a chain may treat them differently: tokenizers
   * and stemmers tell composed from decomposed accents, and lower-casing turns the dotted capital I
   * into a letter that case folding keeps apart from it.
   */
  private Set<String> spellings(String phrase) {
    if (isAscii(phrase)
        || (Normalizer.isNormalized(phrase, Normalizer.Form.NFD)
            && Normalizer.isNormalized(phrase, Normalizer.Form.NFC))) {
      return Set.of(phrase);
    }
    String composed = Normalizer.normalize(phrase, Normalizer.Form.NFC);
    Set<String> spellings = new LinkedHashSet<>();
    spellings.add(phrase);
    spellings.add(composed);
    spellings.add(Normalizer.normalize(phrase, Normalizer.Form.NFD));
    if (ignoreCase) {
      spellings.add(composed.replace(DOTTED_CAPITAL_I, "i"));
      spellings.add(composed.replace(DOTTED_CAPITAL_I, "i\u0307"));
    }
    return spellings;
  }

  /** ASCII is in every normal form, and far quicker to recognise than by the normalizer. */
  private static boolean isAscii(String phrase) {
    int allBits = 0;
    for (int at = 0; at < phrase.length(); at++) {
      allBits |= phrase.charAt(at);
    }
    return allBits <= Byte.MAX_VALUE;
  }

  private void analyse(String text, WordIds ids) {
    graph.clear();
    try (TokenStream stream = analyzer.tokenStream(field, text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
      stream.reset();
      for (int position = 0; stream.incrementToken(); ) {
        position += increment.getPositionIncrement();
        graph.add(position, length.getPositionLength(), ids.of(term));
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
