package io.phrasemark.internal.query;

import io.phrasemark.internal.field.Budget;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * Any term that an automaton accepts. A fuzzy query builds its own anew whenever it is asked, so it
 * is asked for once, and only if the field is highlighted. Thread-safe.
 */
final class TermPattern implements Leaf.Shape {
  private final String field;
  private @Nullable Supplier<ByteRunAutomaton> supplier;
  private @Nullable ByteRunAutomaton automaton;

  TermPattern(String field, Supplier<ByteRunAutomaton> supplier) {
    this.field = field;
    this.supplier = supplier;
  }

  String field() {
    return field;
  }

  @Override
  public Set<String> fields() {
    return Set.of(field);
  }

  /** Returns the automaton, or null if it is not deterministic. */
  synchronized @Nullable ByteRunAutomaton automaton(Budget budget) {
    if (supplier != null) {
      automaton = supplier.get();
      supplier = null;
      budget.retain(automaton == null ? 0 : automaton.ramBytesUsed());
    }
    return automaton;
  }
}
