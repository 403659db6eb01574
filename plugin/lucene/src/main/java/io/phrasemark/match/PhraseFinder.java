package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.count.EndCursor;
import io.phrasemark.internal.scan.TextPart;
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
  private final CompiledDictionary<TextPart> compiled;
  private final EndCursor cursor;

  /** By entry number, the outputs known to be off together with all those on their last links. */
  private final BitSet silent = new BitSet();

  /** Makes a finder of a matcher's entries. */
  public PhraseFinder(PhraseMatcher matcher) {
    compiled = Objects.requireNonNull(matcher, "matcher").compiled();
    cursor = new EndCursor(matcher);
  }

  /** Returns whether any entry occurs in a text. Stops soon after the first hit. */
  public boolean anyMatch(CharSequence text) {
    return !cursor.scan(text, (part, output, end) -> isSilent(part, output));
  }

  /** Returns whether any entry occurs in a stream. Reads at most a buffer past the first hit. */
  public boolean anyMatch(Reader reader) throws IOException {
    return !cursor.scan(reader, (part, output, end) -> isSilent(part, output));
  }

  /** Remembers the answer yes, so that a long chain of entries that are off is walked once. */
  private boolean isSilent(TextPart part, int longest) {
    Automaton automaton = part.automaton();
    int known = longest;
    while (known != NONE && !silent.get(part.entry(known))) {
      if (compiled.hitId(part, known) >= 0) {
        return false;
      }
      known = automaton.nextOutput(known);
    }
    for (int output = longest; output != known; output = automaton.nextOutput(output)) {
      silent.set(part.entry(output));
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
    public boolean visit(TextPart part, int longest, long end) {
      Automaton automaton = part.automaton();
      for (int output = longest; output != NONE; output = automaton.nextOutput(output)) {
        long start = cursor.offset(end - automaton.length(output));
        for (int same = output; same != NONE; same = automaton.nextDuplicate(same)) {
          if (compiled.isOn(part.entry(same))) {
            byEntry.computeIfAbsent(part.entry(same), entry -> LongStream.builder()).add(start);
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
