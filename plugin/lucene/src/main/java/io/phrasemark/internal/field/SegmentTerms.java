package io.phrasemark.internal.field;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/** The terms of one field of one segment that a query needs, looked up once for all documents. */
final class SegmentTerms {
  /** Each term costs a seek for each document. Beyond this many, analysis is quicker. */
  static final int MAX_EXPANSIONS = 4096;

  /** A pattern that begins with a wildcard must try every term, so that is bounded too. */
  private static final int MAX_TERMS_TRIED = 100_000;

  private static final int BYTES_PER_TERM = 192;
  private static final int BYTES_OF_ENUMS = 16_384;
  private static final int DEAD = -1;

  private record Found(BytesRef term, String text, int word, TermState state) {}

  private final TermsEnum terms;
  private final Vocabulary vocabulary;
  private final int flags;
  private final List<Found> found = new ArrayList<>();
  private final Set<BytesRef> expansions = new HashSet<>();
  private final boolean complete;
  private int termsTried;
  private @Nullable PostingsEnum postings;

  SegmentTerms(Terms field, WantedTerms wanted, Budget budget) throws IOException {
    this.terms = field.iterator();
    this.vocabulary = wanted.vocabulary();
    this.flags = wanted.needsPayloads() ? PostingsEnum.ALL : PostingsEnum.OFFSETS;
    boolean expanded = !wanted.needsAllTerms();
    for (ByteRunAutomaton pattern : wanted.patterns()) {
      expanded = expanded && expand(field.iterator(), pattern, budget);
    }
    this.complete = expanded;
    for (int word = 0; complete && word < vocabulary.size(); word++) {
      budget.checkTime();
      if (terms.seekExact(vocabulary.term(word))) {
        budget.reserve(BYTES_PER_TERM);
        found.add(new Found(vocabulary.term(word), vocabulary.text(word), word, terms.termState()));
      }
    }
  }

  long bytesUsed() {
    return BYTES_OF_ENUMS + (long) BYTES_PER_TERM * (found.size() + expansions.size());
  }

  /** Adds a document's tokens, or returns false if the patterns accept too many terms for that. */
  boolean addTo(IndexedTokens tokens, int doc, Budget budget) throws IOException {
    if (!complete) {
      return false;
    }
    for (Found term : found) {
      budget.checkTime();
      terms.seekExact(term.term(), term.state());
      postings = terms.postings(postings, flags);
      if (postings.advance(doc) == doc) {
        tokens.add(term.term(), term.text(), term.word(), postings);
      }
    }
    return true;
  }

  /**
   * Finds the terms that an automaton accepts, and returns false if that takes too many. Where the
   * automaton dies within a term, all terms with that beginning are skipped. {@link
   * Terms#intersect} does the same, but needs a form of the automaton that queries do not show.
   */
  private boolean expand(TermsEnum all, ByteRunAutomaton pattern, Budget budget)
      throws IOException {
    // The state after each prefix of the term; 0 is the start.
    int[] states = new int[1];
    for (BytesRef term = all.next(); term != null; ) {
      if (++termsTried > MAX_TERMS_TRIED || expansions.size() > MAX_EXPANSIONS) {
        return false;
      }
      budget.checkTime();
      states = ArrayUtil.grow(states, term.length + 1);
      int live = 0;
      while (live < term.length
          && (states[live + 1] = pattern.step(states[live], byteAt(term, live))) != DEAD) {
        live++;
      }
      if (live < term.length) {
        BytesRef next = nextLivePrefix(pattern, term, states, live);
        term = next == null || all.seekCeil(next) == TermsEnum.SeekStatus.END ? null : all.term();
      } else {
        if (pattern.isAccept(states[live])) {
          addExpansion(all, budget);
        }
        term = all.next();
      }
    }
    return true;
  }

  private void addExpansion(TermsEnum at, Budget budget) throws IOException {
    if (vocabulary.find(at.term()) == Vocabulary.UNKNOWN && !expansions.contains(at.term())) {
      budget.reserve(BYTES_PER_TERM + Token.bytesOfCopy(at.term()));
      BytesRef term = BytesRef.deepCopyOf(at.term());
      expansions.add(term);
      found.add(new Found(term, Vocabulary.textOf(term), Vocabulary.UNKNOWN, at.termState()));
    }
  }

  /** Returns the least prefix that the automaton survives after a term that it does not. */
  private static @Nullable BytesRef nextLivePrefix(
      ByteRunAutomaton pattern, BytesRef term, int[] states, int live) {
    for (int depth = live; depth >= 0; depth--) {
      for (int next = byteAt(term, depth) + 1; next <= 0xFF; next++) {
        if (pattern.step(states[depth], next) != DEAD) {
          byte[] prefix = Arrays.copyOfRange(term.bytes, term.offset, term.offset + depth + 1);
          prefix[depth] = (byte) next;
          return new BytesRef(prefix);
        }
      }
    }
    return null;
  }

  private static int byteAt(BytesRef term, int index) {
    return Byte.toUnsignedInt(term.bytes[term.offset + index]);
  }
}
