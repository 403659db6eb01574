package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.fieldtype.NamePhraseQuery.Step;
import io.phrasemark.internal.spread.LabelAttribute;
import io.phrasemark.internal.spread.Widening;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

/** Builds the field type's phrases. Its other queries are Lucene's, over its search analyzer. */
public final class FieldQueries {
  private FieldQueries() {}

  /** Returns a query that matches as this one does, and scores as if the index had no tags. */
  public static Query scoredAsPlain(Query query) {
    return query instanceof WordScoredQuery ? query : new WordScoredQuery(query);
  }

  /** Returns the query for a text in quotes, or null if that has no words. */
  public static @Nullable Query phrase(
      Analyzer quoteAnalyzer, String field, String text, int slop) {
    return new QueryBuilder(quoteAnalyzer) {
      @Override
      protected Query analyzePhrase(String name, TokenStream stream, int distance)
          throws IOException {
        return phrase(name, stream, distance, super.analyzePhrase(name, stream, distance));
      }

      @Override
      protected Query analyzeMultiPhrase(String name, TokenStream stream, int distance)
          throws IOException {
        return phrase(name, stream, distance, super.analyzeMultiPhrase(name, stream, distance));
      }
    }.createPhraseQuery(field, text, slop);
  }

  /**
   * Adds the other names to a phrase or multi-phrase.
   *
   * @param stream the tokens of a query analyzer, cached so that they can be reset
   * @param plain what the host makes of the quote analyzer's tokens; the result if they have no
   *     name
   */
  public static Query phrase(String field, TokenStream stream, int slop, Query plain)
      throws IOException {
    return phrasePrefix(field, stream, slop, 0, plain);
  }

  /** Does the same for a phrase whose last word stands for up to so many that begin with it. */
  public static Query phrasePrefix(
      String field, TokenStream stream, int slop, int maxExpansions, Query plain)
      throws IOException {
    if (!stream.hasAttribute(NamesAttribute.class)) {
      return plain;
    }
    TermToBytesRefAttribute termAtt = stream.getAttribute(TermToBytesRefAttribute.class);
    PositionIncrementAttribute posIncrAtt = stream.getAttribute(PositionIncrementAttribute.class);
    NamesAttribute namesAtt = stream.getAttribute(NamesAttribute.class);
    LabelAttribute labelAtt = stream.getAttribute(LabelAttribute.class);
    // Names come first, so that of two equal matches a highlighter is shown the tag.
    List<Step> steps = new ArrayList<>();
    List<Step> words = new ArrayList<>();
    int position = -1;
    stream.reset();
    while (stream.incrementToken()) {
      position += posIncrAtt.getPositionIncrement();
      if (!labelAtt.isLabel()) {
        words.add(
            new Step(position, position + 1, BytesRef.deepCopyOf(termAtt.getBytesRef()), false));
        for (NamesAttribute.Name name : namesAtt.names()) {
          steps.add(
              new Step(position - name.before(), position + name.length(), name.term(), false));
        }
      }
    }
    boolean spellsTag = words.stream().anyMatch(word -> TagTerms.isTag(word.term()));
    if (steps.isEmpty() && !spellsTag) {
      return plain;
    }
    for (Step word : words) {
      boolean isPrefix =
          maxExpansions > 0 && word.from() == position && !TagTerms.isTag(word.term());
      steps.add(new Step(word.from(), word.to(), word.term(), isPrefix));
    }
    List<Integer> positions = words.stream().map(Step::from).distinct().toList();
    Query names = new NamePhraseQuery(field, steps, positions, slop, maxExpansions);
    // A plain phrase takes every tag for one word long.
    return spellsTag ? names : Widening.widen(plain, names);
  }
}
