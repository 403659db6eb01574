package io.phrasemark.internal.field;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Reads a document's tokens from the offsets in its postings or term vectors. One instance serves a
 * page of results, best in the order of the index, since it keeps what it has looked up in the
 * current segment. Not thread-safe.
 */
public final class IndexOffsets {
  private record Lookup(String field, WantedTerms wanted) {}

  private final Predicate<String> trusted;
  private final @Nullable Map<TokenTypes.Spelling, String> knownTypes;
  private final Map<Lookup, SegmentTerms> lookups = new HashMap<>();
  private @Nullable LeafReader reader;
  private int doc;

  // Each segment's look-ups take the place of the last one's, so only the peak is paid for.
  private long lookupBytes;
  private long retainedBytes;

  /**
   * Starts a page.
   *
   * @param trusted the fields whose offsets, if they have any, refer to the text as it is given
   * @param typesWanted whether anybody will look at the types, which cost some analysis
   */
  public IndexOffsets(Predicate<String> trusted, boolean typesWanted) {
    this.trusted = trusted;
    this.knownTypes = typesWanted ? new HashMap<>() : null;
  }

  /** Moves to a document of a segment, and returns this. */
  @SuppressWarnings("ReferenceEquality")
  public IndexOffsets moveTo(LeafReader segment, int docInSegment) {
    if (segment != reader) {
      lookups.clear();
      lookupBytes = 0;
    }
    reader = segment;
    doc = docInSegment;
    return this;
  }

  /** Returns a field's tokens in {@link Token#ORDER}, or null if the text must be analysed. */
  public @Nullable List<Token> read(
      Analyzer analyzer, String field, FieldText text, WantedTerms wanted) throws IOException {
    LeafReader segment = Objects.requireNonNull(reader, "moveTo comes first");
    Terms postings = trusted.test(field) ? segment.terms(field) : null;
    if (postings == null) {
      return null;
    }
    IndexedTokens tokens = new IndexedTokens(analyzer, field, text, wanted, knownTypes);
    // A pattern is quicker to try on a document's few terms than on all those of the segment.
    if (!postings.hasOffsets() || wanted.hasPatterns()) {
      Terms vector = segment.termVectors().get(doc, field);
      if (vector != null && isEnough(vector, postings, wanted)) {
        tokens.addVector(vector);
        return tokens.finish();
      }
    }
    if (!postings.hasOffsets()) {
      return null;
    }
    SegmentTerms terms = lookUp(new Lookup(field, wanted), postings, text.budget());
    return terms.addTo(tokens, doc, text.budget()) ? tokens.finish() : null;
  }

  private static boolean isEnough(Terms vector, Terms postings, WantedTerms wanted) {
    return vector.hasOffsets()
        && (vector.hasPositions() || !wanted.needsPositions())
        && (vector.hasPayloads() || !postings.hasPayloads() || !wanted.needsPayloads());
  }

  private SegmentTerms lookUp(Lookup lookup, Terms postings, Budget budget) throws IOException {
    SegmentTerms terms = lookups.get(lookup);
    if (terms == null) {
      terms = new SegmentTerms(postings, lookup.wanted(), budget);
      lookups.put(lookup, terms);
      lookupBytes += terms.bytesUsed();
      if (lookupBytes > retainedBytes) {
        budget.retain(lookupBytes - retainedBytes);
        retainedBytes = lookupBytes;
      }
    }
    return terms;
  }
}
