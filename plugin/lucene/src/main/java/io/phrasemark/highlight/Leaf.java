package io.phrasemark.highlight;

import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * Something that a clause of a query looks for. One clause may have several, as for synonyms.
 *
 * @param name the name of the innermost named query around the clause
 */
record Leaf(Query clause, @Nullable String name, Leaf.Shape shape) {

  /** What is looked for; each shape has its own way of being matched. */
  sealed interface Shape {}

  /** A term or exact phrase: one of the terms of each slot, at the slot's relative position. */
  record Sequence(String field, List<Slot> slots) implements Shape {}

  /** One place in a {@link Sequence}. */
  record Slot(int position, List<Term> terms) {}

  /** Any term that an automaton accepts. The supplier gives null if it is not deterministic. */
  record TermPattern(String field, Supplier<ByteRunAutomaton> automaton) implements Shape {}

  /** A sloppy phrase, span or interval: only the query itself can tell where it matches. */
  record Proximity() implements Shape {}
}
