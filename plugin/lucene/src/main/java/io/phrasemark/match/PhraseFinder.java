package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Tells whether a text has any hit, and where each entry starts in it. A finder serves one thread,
 * for any number of texts. It closes no reader.
 */
public final class PhraseFinder {
  private final Lexicon<TextSegment> lexicon;
  private final EndCursor cursor;

  /** By entry number, the outputs known to be off together with all those on their last links. */
  private final BitSet silent = new BitSet();

  /** Makes a finder of a matcher's entries. */
  public PhraseFinder(PhraseMatcher matcher) {
    lexicon = Objects.requireNonNull(matcher, "matcher").lexicon();
    cursor = new EndCursor(matcher);
  }

  /** Returns whether any entry occurs in a text. Stops soon after the first hit. */
  public boolean anyMatch(CharSequence text) {
    return !cursor.scan(text, (segment, output, end) -> isSilent(segment, output));
  }

  /** Returns whether any entry occurs in a stream. Reads at most a buffer past the first hit. */
  public boolean anyMatch(Reader reader) throws IOException {
    return !cursor.scan(reader, (segment, output, end) -> isSilent(segment, output));
  }

  /** Remembers the answer yes, so that a long chain of entries that are off is walked once. */
  private boolean isSilent(TextSegment segment, int longest) {
    Automaton automaton = segment.automaton();
    int known = longest;
    while (known != NONE && !silent.get(segment.entry(known))) {
      if (lexicon.hitId(segment, known) >= 0) {
        return false;
      }
      known = automaton.nextOutput(known);
    }
    for (int output = longest; output != known; output = automaton.nextOutput(output)) {
      silent.set(segment.entry(output));
    }
    return true;
  }

  /**
   * Returns the rising start offsets of every hit, by the number of each entry that occurs. Entries
   * with the same phrase each get their own.
   */
  public SortedMap<Integer, long[]> starts(CharSequence text) {
    Starts starts = new Starts();
    cursor.scan(text, starts);
    return starts.toMap();
  }

  /** Returns the {@linkplain #starts(CharSequence) starts} in a stream; memory grows with them. */
  public SortedMap<Integer, long[]> starts(Reader reader) throws IOException {
    Starts starts = new Starts();
    cursor.scan(reader, starts);
    return starts.toMap();
  }

  private final class Starts implements EndCursor.Visitor {
    private final Map<Integer, LongStream.Builder> byEntry = new HashMap<>();

    @Override
    public boolean visit(TextSegment segment, int longest, long end) {
      Automaton automaton = segment.automaton();
      for (int output = longest; output != NONE; output = automaton.nextOutput(output)) {
        long start = cursor.offset(end - automaton.length(output));
        for (int same = output; same != NONE; same = automaton.nextDuplicate(same)) {
          if (lexicon.isOn(segment.entry(same))) {
            byEntry.computeIfAbsent(segment.entry(same), entry -> LongStream.builder()).add(start);
          }
        }
      }
      return true;
    }

    SortedMap<Integer, long[]> toMap() {
      SortedMap<Integer, long[]> starts = new TreeMap<>();
      byEntry.forEach((entry, offsets) -> starts.put(entry, offsets.build().toArray()));
      return starts;
    }
  }
}
