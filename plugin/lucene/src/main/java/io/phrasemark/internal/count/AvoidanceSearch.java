package io.phrasemark.internal.count;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.SymbolSequences;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Clusters;
import io.phrasemark.internal.text.Encoding;
import io.phrasemark.internal.text.PhraseEncoder;
import io.phrasemark.match.WordEdges;
import java.util.Arrays;
import java.util.Locale;
import org.apache.lucene.util.ArrayUtil;

/**
 * Searches depth-first among the states that a text reaches without a hit. A cycle among them is an
 * endless text; without one, the longest path is the longest text.
 */
public final class AvoidanceSearch {
  /** A text with no hit, and what may follow it any number of times, which may be nothing. */
  public record Result(String prefix, String cycle) {}

  // What is known of a state until its longest way on is.
  private static final int UNSEEN = -1;
  private static final int ON_PATH = -2;

  private final boolean words;
  private final int[] letters;
  private final PhraseEncoder phrases;
  private final int[][] spellings;
  private final Automaton automaton;

  /** Prepares the search, or refuses a matcher or alphabet for which it would be wrong. */
  public AvoidanceSearch(CompiledText compiled, String alphabet) {
    Encoding encoding = compiled.encoding();
    if (compiled.isScreened() || encoding.edges() != WordEdges.SIMPLE) {
      throw new IllegalArgumentException(
          "whether a text can avoid the entries is known only where a hit does not depend on what"
              + " surrounds it: without smart case, folding, breaks, Unicode edges, whole names and exclusions");
    }
    words = encoding.words();
    letters = alphabet.codePoints().distinct().toArray();
    checkLetters();
    phrases = new PhraseEncoder(encoding);
    spellings = new int[letters.length][];
    Arrays.setAll(spellings, i -> phrases.text(Character.toString(letters[i])));
    automaton = ofEntriesOn(compiled.entries(), phrases);
  }

  private void checkLetters() {
    if (letters.length == 0) {
      throw new IllegalArgumentException("the alphabet is empty");
    }
    for (int letter : letters) {
      if (Character.getType(letter) == Character.SURROGATE) {
        throw refusal(letter, "is half of a surrogate pair");
      }
      if (words && Clusters.mayContinue(letter)) {
        throw refusal(
            letter,
            "combines with the character before it when words are matched;"
                + " give composed characters, or match substrings");
      }
    }
  }

  private static IllegalArgumentException refusal(int letter, String reason) {
    return new IllegalArgumentException(
        String.format(Locale.ROOT, "U+%04X in the alphabet %s", letter, reason));
  }

  /** Returns one automaton, in which every output is a hit. */
  private static Automaton ofEntriesOn(
      CompiledDictionary<TextPart> compiled, PhraseEncoder phrases) {
    if (compiled.parts().size() == 1 && compiled.isAllOn()) {
      return compiled.parts().get(0).automaton();
    }
    SymbolSequences sequences = new SymbolSequences();
    for (int entry = 0; entry < compiled.dictionary().size(); entry++) {
      if (compiled.isOn(entry)) {
        Arrays.stream(phrases.phrase(compiled.dictionary().phrase(entry)))
            .forEach(sequences::append);
        sequences.endSequence();
      }
    }
    return Automaton.build(sequences);
  }

  /** Returns the answer. */
  public Result run() {
    for (int i = 0; words && i < letters.length; i++) {
      String letter = Character.toString(letters[i]);
      if (Chars.isSpace(letters[i])) {
        return new Result("", letter);
      }
      if (!PhraseEncoder.mayEnd(phrases.text(letter + letter), spellings[i].length)) {
        return new Result(letter.repeat(harmlessRepeats(i)), letter);
      }
    }
    // Now a letter is spelled alike in any company, and a hit may end after each.
    return search();
  }

  /** Returns how many repeats of a letter make a word such that no longer one is a hit. */
  private int harmlessRepeats(int letter) {
    int width = spellings[letter].length;
    int enough = automaton.maxLength() + 1;
    int[] word = phrases.text(Character.toString(letters[letter]).repeat(enough));
    int harmless = 1;
    int state = ROOT;
    for (int count = 1; count <= word.length; count++) {
      state = automaton.next(state, word[count - 1]);
      if (count % width == 0 && automaton.output(state) != NONE) {
        harmless = count / width + 1;
      }
    }
    if (harmless > enough) {
      throw refusal(letters[letter], "ends in a combining mark that an entry begins with");
    }
    return harmless;
  }

  private Result search() {
    int[] longest = new int[automaton.stateLimit()];
    Arrays.fill(longest, UNSEEN);
    // The path from the root: its states, the letter tried in each, and the longest way on so far.
    int[] states = {ROOT};
    int[] tried = {0};
    int[] best = {0};
    longest[ROOT] = ON_PATH;
    for (int top = 0; top >= 0; ) {
      if (tried[top] == letters.length) {
        longest[states[top]] = best[top];
        top--;
        continue;
      }
      int next = step(states[top], tried[top]);
      if (next == NONE) {
        tried[top]++;
      } else if (longest[next] == ON_PATH) {
        int loop = top;
        while (states[loop] != next) {
          loop--;
        }
        return new Result(text(tried, 0, loop), text(tried, loop, top + 1));
      } else if (longest[next] == UNSEEN) {
        top++;
        states = ArrayUtil.grow(states, top + 1);
        tried = ArrayUtil.grow(tried, top + 1);
        best = ArrayUtil.grow(best, top + 1);
        states[top] = next;
        tried[top] = 0;
        best[top] = 0;
        longest[next] = ON_PATH;
      } else {
        best[top] = Math.max(best[top], longest[next] + 1);
        tried[top]++;
      }
    }
    return new Result(longestText(longest), "");
  }

  private String longestText(int[] longest) {
    StringBuilder text = new StringBuilder();
    int state = ROOT;
    int letter = 0;
    while (longest[state] > 0) {
      int next = step(state, letter);
      if (next != NONE && longest[next] == longest[state] - 1) {
        text.appendCodePoint(letters[letter]);
        state = next;
        letter = 0;
      } else {
        letter++;
      }
    }
    return text.toString();
  }

  /** Returns the state after a letter, or {@link Automaton#NONE} if it completes a hit. */
  private int step(int from, int letter) {
    int[] symbols = spellings[letter];
    int state = from;
    for (int i = 0; i < symbols.length; i++) {
      state = automaton.next(state, symbols[i]);
      if (automaton.output(state) != NONE && PhraseEncoder.mayEnd(symbols, i + 1)) {
        return NONE;
      }
    }
    return state;
  }

  private String text(int[] path, int from, int to) {
    return new String(Arrays.stream(path, from, to).map(i -> letters[i]).toArray(), 0, to - from);
  }
}
