package io.phrasemark.internal.query;

import java.util.List;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * Something that a clause of a query looks for. One clause may have several, as for synonyms.
 *
 * @param name the name of the innermost named query around the clause
 */
record Leaf(Query clause, @Nullable ClauseName name, Leaf.Shape shape) {
  /** What is looked for; each shape has its own way of being matched. */
  sealed interface Shape permits Sequence, TermSet, TermPattern, ProximityTerms {
    /** Returns the fields that it reads. */
    Set<String> fields();
  }

  /** A term or exact phrase: one of the terms of each slot, at the slot's relative position. */
  record Sequence(String field, List<Slot> slots) implements Shape {
    @Override
    public Set<String> fields() {
      return Set.of(field);
    }
  }

  /** One place in a {@link Sequence}. */
  record Slot(int position, List<Term> terms) {}
}
