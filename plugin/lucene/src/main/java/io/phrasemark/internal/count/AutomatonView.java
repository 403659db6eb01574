package io.phrasemark.internal.count;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.text.Encoder;
import io.phrasemark.internal.text.PhraseEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shows a matcher's automaton to people, for one thread. A state is named by the text that it
 * stands for, as the automaton sees it: folded, composed and so on. The root's name is empty.
 */
public final class AutomatonView {
  /**
   * A state and its links.
   *
   * @param isEntry whether the name is an entry's whole phrase
   * @param lastLinks the shorter entries that the name ends with, longest first
   */
  public record State(String name, String failure, boolean isEntry, List<String> lastLinks) {}

  /**
   * The state after some characters of a text.
   *
   * @param atEdge whether a hit may end here
   */
  public record Step(int start, int end, State state, boolean atEdge) {}

  private final Automaton automaton;
  private final PhraseEncoder phrases;

  /** Takes a matcher as built, not one of a live dictionary or with entries off. */
  public AutomatonView(CompiledText compiled) {
    CompiledDictionary<TextPart> entries = compiled.entries();
    if (entries.parts().size() > 1 || !entries.isAllOn()) {
      throw new IllegalArgumentException("only a matcher whose entries never changed can be shown");
    }
    automaton = entries.parts().get(0).automaton();
    phrases = new PhraseEncoder(compiled.encoding());
  }

  /** Returns the number of states, the root included. */
  public int stateCount() {
    return (int) stateNumbers().count();
  }

  /** Returns all states, by length and then by name. */
  public List<State> states() {
    return stateNumbers()
        .mapToObj(this::describe)
        .sorted(Comparator.comparingInt((State s) -> s.name().length()).thenComparing(State::name))
        .toList();
  }

  private IntStream stateNumbers() {
    return IntStream.range(0, automaton.stateLimit()).filter(automaton::isState);
  }

  /** Returns a step for each character of a text, or for several that make one symbol. */
  public Stream<Step> steps(String text) {
    // Names are spelled out a step at a time, as deeply nested entries make them large.
    record Visit(int start, int end, int state, boolean atEdge) {}
    List<Visit> visits = new ArrayList<>();
    int[] symbols = phrases.text(text);
    int state = ROOT;
    int start = 0;
    for (int count = 1; count <= symbols.length; count++) {
      state = automaton.next(state, symbols[count - 1]);
      int end = phrases.offset(count);
      boolean insidePair =
          count < symbols.length
              && Character.isSurrogatePair(
                  Encoder.unit(symbols[count - 1]), Encoder.unit(symbols[count]));
      if (end > start && !insidePair && !splitsPair(text, end)) {
        visits.add(new Visit(start, end, state, PhraseEncoder.mayEnd(symbols, count)));
        start = end;
      }
    }
    return visits.stream().map(v -> new Step(v.start(), v.end(), describe(v.state()), v.atEdge()));
  }

  private static boolean splitsPair(String text, int at) {
    return at < text.length() && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
  }

  private State describe(int state) {
    char[] units = new char[depth(state)];
    for (int at = state, i = units.length; at != ROOT; at = automaton.parent(at)) {
      units[--i] = Encoder.unit(automaton.symbolInto(at));
    }
    String name = new String(units);
    int failure = automaton.failure(state);
    List<String> lastLinks = new ArrayList<>();
    for (int output = automaton.output(failure);
        output != NONE;
        output = automaton.nextOutput(output)) {
      lastLinks.add(name.substring(name.length() - automaton.length(output)));
    }
    boolean isEntry = automaton.output(state) != automaton.output(failure);
    return new State(name, name.substring(name.length() - depth(failure)), isEntry, lastLinks);
  }

  private int depth(int state) {
    int depth = 0;
    for (int at = state; at != ROOT; at = automaton.parent(at)) {
      depth++;
    }
    return depth;
  }
}
