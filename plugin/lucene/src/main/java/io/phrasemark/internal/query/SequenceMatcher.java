package io.phrasemark.internal.query;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.SymbolSequences;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.Token;
import io.phrasemark.internal.field.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.IntsRefBuilder;

/**
 * Finds all terms and exact phrases of a query in one pass of one automaton. The automaton tells at
 * which positions a clause may end, and the clause then picks its tokens.
 */
final class SequenceMatcher {
  private static final int POSITIONS_BETWEEN_TIME_CHECKS = 64;

  private final Automaton automaton;
  private final List<SequenceClause> clauseOfSequence = new ArrayList<>();
  private final int maxWidth;

  SequenceMatcher(List<SequenceClause> clauses) {
    SymbolSequences sequences = new SymbolSequences();
    int widest = 0;
    for (SequenceClause clause : clauses) {
      widest = Math.max(widest, clause.width());
      for (int[] anchor : clause.anchors()) {
        for (int word : anchor) {
          sequences.append(word);
        }
        sequences.endSequence();
        clauseOfSequence.add(clause);
      }
    }
    this.automaton = Automaton.build(sequences);
    this.maxWidth = widest;
  }

  void match(List<Token> tokens, HitSink hits, Budget budget) {
    // Tokens stacked on a position are alternatives, so there is a set of states: one for each way
    // to get here. The empty set stands for the root.
    IntsRefBuilder states = new IntsRefBuilder();
    IntsRefBuilder scratch = new IntsRefBuilder();
    int earliest = 0;
    int next = 0;
    for (int count = 0; next < tokens.size(); count++) {
      if (count % POSITIONS_BETWEEN_TIME_CHECKS == 0) {
        budget.checkTime();
      }
      int position = tokens.get(next).position();
      while (position - tokens.get(earliest).position() > maxWidth) {
        earliest++;
      }
      if (hits.isPast(tokens.get(earliest).valueIndex(), tokens.get(earliest).start())) {
        return;
      }
      if (next > 0 && tokens.get(next - 1).position() != position - 1) {
        states.clear();
      }
      if (states.length() == 0) {
        states.append(Automaton.ROOT);
      }
      int first = next++;
      while (next < tokens.size() && tokens.get(next).position() == position) {
        next++;
      }
      if (states.length() == 1 && next == first + 1) {
        states.setIntAt(0, step(states.intAt(0), tokens.get(first)));
        int output = automaton.output(states.intAt(0));
        for (; output != Automaton.NONE; output = automaton.nextOutput(output)) {
          report(output, tokens, first, hits);
        }
      } else {
        stepAll(states, tokens.subList(first, next), scratch);
        collectOutputs(states, scratch);
        for (int i = 0; i < scratch.length(); i++) {
          report(scratch.intAt(i), tokens, next - 1, hits);
        }
      }
    }
  }

  private int step(int state, Token token) {
    return token.word() == Vocabulary.UNKNOWN
        ? Automaton.ROOT
        : automaton.next(state, token.word());
  }

  private void stepAll(IntsRefBuilder states, List<Token> stack, IntsRefBuilder scratch) {
    scratch.clear();
    for (Token token : stack) {
      for (int i = 0; i < states.length(); i++) {
        scratch.append(step(states.intAt(i), token));
      }
    }
    keepDistinct(scratch);
    states.copyInts(scratch.get());
  }

  private void report(int output, List<Token> tokens, int last, HitSink hits) {
    for (int id = output; id != Automaton.NONE; id = automaton.nextDuplicate(id)) {
      clauseOfSequence.get(id).report(tokens, last, hits);
    }
  }

  private void collectOutputs(IntsRefBuilder states, IntsRefBuilder outputs) {
    outputs.clear();
    for (int i = 0; i < states.length(); i++) {
      int output = automaton.output(states.intAt(i));
      for (; output != Automaton.NONE; output = automaton.nextOutput(output)) {
        outputs.append(output);
      }
    }
    keepDistinct(outputs);
  }

  private static void keepDistinct(IntsRefBuilder list) {
    if (list.length() > 1) {
      int[] ints = list.ints();
      Arrays.sort(ints, 0, list.length());
      int kept = 1;
      for (int i = 1; i < list.length(); i++) {
        if (ints[i] != ints[kept - 1]) {
          ints[kept++] = ints[i];
        }
      }
      list.setLength(kept);
    }
  }
}
