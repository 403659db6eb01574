package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.token.Tagger;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Adds the field's tags to its words. A tag always shares a position with a word, so the field's
 * length and its words' positions are those of a plain field. A query gets only the twins of its
 * labels.
 */
final class TagFilter extends TokenFilter {
  /** An abbreviation has at most so many characters. */
  private static final int MAX_ABBREVIATION = 10;

  private final CharTermAttribute termAtt = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute posIncrAtt =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute posLenAtt = addAttribute(PositionLengthAttribute.class);
  private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
  private final TypeAttribute typeAtt = addAttribute(TypeAttribute.class);

  private final FieldAnalysis analysis;
  private final String field;
  private final boolean ofQuery;
  private final Tagger tagger;
  private final EntryTerms entryTerms;

  // Both null between streams.
  private @Nullable Compiled compiled;
  private @Nullable Facets facets;

  // The span that is being tagged: all its terms so far, and those that are yet to go out.
  private final Set<String> spanTerms = new HashSet<>();
  private final Queue<String> waiting = new ArrayDeque<>();
  private int spanStart;
  private int spanEnd;
  private int spanLength;
  private String type = "";

  // The position at hand: how many empty ones precede it, and whether its word has gone out.
  private int holesBefore;
  private boolean hasWord;

  /** The increment of the tags that were left out, which the next token takes. */
  private int owed;

  TagFilter(TokenStream words, FieldAnalysis analysis, String field, boolean ofQuery) {
    super(words);
    this.analysis = analysis;
    this.field = field;
    this.ofQuery = ofQuery;
    entryTerms = new EntryTerms(analysis.options());
    tagger = analysis.options().tagging(ofQuery).tagger(words, this::compiled);
  }

  /** Before {@link #reset}, sets the version of the dictionary, and who is told of the hits. */
  void use(Compiled version, @Nullable Facets listener) {
    compiled = version;
    facets = listener;
  }

  private Compiled compiled() {
    if (compiled == null) {
      compiled = analysis.compiled();
    }
    return compiled;
  }

  @Override
  public boolean incrementToken() throws IOException {
    while (waiting.isEmpty()) {
      if (!tagger.next()) {
        return false;
      }
      int increment = posIncrAtt.getPositionIncrement();
      if (increment > 0) {
        owed += increment;
        holesBefore = increment - 1;
        hasWord = false;
      }
      if (tagger.currentEntry() == Tagger.NO_ENTRY) {
        TagTerms.disarm(termAtt);
        hasWord = true;
        return place();
      }
      queueTags(tagger.currentEntry());
    }
    clearAttributes();
    termAtt.append(waiting.remove());
    typeAtt.setType(type);
    offsetAtt.setOffset(spanStart, spanEnd);
    posLenAtt.setPositionLength(spanLength);

    return place();
  }

  private boolean place() {
    posIncrAtt.setPositionIncrement(owed);
    owed = 0;
    return true;
  }

  private void queueTags(int entry) throws IOException {
    Entries dictionary = compiled().dictionary();
    if (facets != null) {
      facets.add(dictionary, entry, offsetAtt.startOffset(), offsetAtt.endOffset());
    }
    if (!tagger.hasReadToken()) {
      return;
    }
    if (offsetAtt.startOffset() != spanStart || offsetAtt.endOffset() != spanEnd) {
      spanStart = offsetAtt.startOffset();
      spanEnd = offsetAtt.endOffset();
      spanTerms.clear();
    }
    spanLength = posLenAtt.getPositionLength();
    type = typeAtt.type();
    Extent extent = extent(dictionary.phrase(entry));
    String suffix = extent == null ? null : TagTerms.suffix(extent);
    List<String> tags =
        ofQuery
            ? List.of(TagTerms.ofLabel(dictionary.label(entry)))
            : entryTerms.of(dictionary, entry);
    for (String tag : tags) {
      if (spanTerms.add(tag)) {
        if (!ofQuery) {
          waiting.add(tag);
        }
        if (suffix != null) {
          waiting.add(tag + suffix);
        }
      }
    }
  }

  /**
   * Holes have no offsets, so only the entry can tell which of those at a hit's ends are its own.
   * Returns null for a name without a word, if its place among the holes is unknown.
   */
  private @Nullable Extent extent(String phrase) throws IOException {
    Extent ofWords = new Extent(0, spanLength);
    boolean isAbbreviation =
        compiled().rules().get(Rule.ABBREVIATIONS)
            && spanEnd - spanStart <= Math.min(MAX_ABBREVIATION, phrase.length() / 2);
    if (isAbbreviation
        || !compiled().rules().matchesCharacters()
        || !analysis.mayDropWordsOf(phrase)) {
      return ofWords;
    }
    int first = -1;
    int last = -1;
    int after;
    try (TokenStream words = analysis.phraseAnalyzer().tokenStream(field, phrase)) {
      PositionIncrementAttribute increment = words.addAttribute(PositionIncrementAttribute.class);
      words.reset();
      while (words.incrementToken()) {
        last += increment.getPositionIncrement();
        first = first < 0 ? last : first;
      }
      words.end();
      after = increment.getPositionIncrement();
    }
    if (first < 0) {
      return !hasWord && holesBefore == after ? new Extent(after, 0) : null;
    }
    return new Extent(Math.min(first, holesBefore), ofWords.length() + after);
  }

  @Override
  public void end() throws IOException {
    super.end();
    // The tagger would count the position of a tag that was left out.
    int trailingHoles = posIncrAtt.getPositionIncrement();
    tagger.end();
    posIncrAtt.setPositionIncrement(trailingHoles);
  }

  /** The tagger resets the input, since it must be watching if the tokenizer reads at once. */
  @Override
  public void reset() throws IOException {
    waiting.clear();
    spanStart = -1;
    owed = 0;
    tagger.reset();
  }

  @Override
  public void close() throws IOException {
    compiled = null;
    facets = null;
    entryTerms.clear();
    try {
      super.close();
    } finally {
      tagger.close();
    }
  }
}
