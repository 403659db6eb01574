package io.phrasemark.internal.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.spans.SpanQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * Lists what a query looks for, in query order, leaving out prohibited clauses.
 *
 * <p>Lucene's own wrappers are opened directly, since a {@link QueryVisitor} meets boolean clauses
 * in hash order and never sees the outer filters of an interval. All others are visited.
 */
final class QueryLeaves {
  /** The accessor was renamed when Lucene 10 made the class a record. */
  private static final Method CLAUSE_QUERY = clauseQueryAccessor();

  private final GivenNames givenNames;
  private final UnaryOperator<Query> translator;
  private final Set<Query> ancestors = identitySet();
  private final List<Leaf> leaves = new ArrayList<>();

  // Every part that was met, and those that were not entered since they are prohibited.
  private final Set<Query> parts = identitySet();
  private final List<Query> prohibited = new ArrayList<>();

  private QueryLeaves(GivenNames givenNames, UnaryOperator<Query> translator) {
    this.givenNames = givenNames;
    this.translator = translator;
  }

  static List<Leaf> of(Query query, GivenNames names, UnaryOperator<Query> translator) {
    QueryLeaves walk = new QueryLeaves(names, translator);
    walk.add(query, null);
    return walk.leaves;
  }

  /** Returns all parts of a query, by identity, and adds its prohibited clauses to a set. */
  static Set<Query> parts(Query query, UnaryOperator<Query> translator, Set<Query> prohibited) {
    QueryLeaves walk = new QueryLeaves(GivenNames.ofPlaces(List.of()), translator);
    walk.add(query, null);
    for (int i = 0; i < walk.prohibited.size(); i++) {
      walk.add(walk.prohibited.get(i), null);
    }
    prohibited.addAll(walk.prohibited);
    return walk.parts;
  }

  private void add(Query query, @Nullable ClauseName outerName) {
    if (!ancestors.add(query)) {
      // Its translation wraps it.
      open(query, outerName);
      return;
    }
    parts.add(query);
    Query translated = translator.apply(query);
    Set<String> names = givenNames.namesOf(query, outerName != null);
    if (names.isEmpty()) {
      open(translated, outerName);
    }
    for (String name : names) {
      open(translated, ClauseName.given(name, outerName));
    }
    ancestors.remove(query);
  }

  private void open(Query query, @Nullable ClauseName name) {
    if (ClauseName.isWrapper(query)) {
      query.visit(new Opener(query, ClauseName.ofWrapper(query, name)));
    } else if (query instanceof BooleanQuery bool) {
      for (BooleanClause clause : bool.clauses()) {
        if (clause.isProhibited()) {
          prohibit(queryOf(clause), name);
        } else {
          add(queryOf(clause), name);
        }
      }
    } else if (query instanceof DisjunctionMaxQuery disMax) {
      disMax.forEach(disjunct -> add(disjunct, name));
    } else if (query instanceof BoostQuery boost) {
      add(boost.getQuery(), name);
    } else if (query instanceof ConstantScoreQuery constant) {
      add(constant.getQuery(), name);
    } else if (query instanceof FunctionScoreQuery function) {
      add(function.getWrappedQuery(), name);
    } else if (query instanceof PhraseQuery phrase) {
      List<List<Term>> terms = new ArrayList<>();
      for (Term term : phrase.getTerms()) {
        terms.add(List.of(term));
      }
      addPhrase(query, name, terms, phrase.getPositions(), phrase.getSlop());
    } else if (query instanceof MultiPhraseQuery phrase) {
      List<List<Term>> terms = new ArrayList<>();
      for (Term[] alternatives : phrase.getTermArrays()) {
        terms.add(List.of(alternatives));
      }
      addPhrase(query, name, terms, phrase.getPositions(), phrase.getSlop());
    } else if (query instanceof SpanQuery || query instanceof IntervalQuery) {
      leaves.add(new Leaf(query, name, new ProximityTerms(query)));
    } else {
      query.visit(new Opener(query, name));
    }
  }

  private void prohibit(Query clause, @Nullable ClauseName name) {
    prohibited.add(clause);
    if (name != null) {
      name.addProhibited(clause);
    }
  }

  private void addPhrase(
      Query query, @Nullable ClauseName name, List<List<Term>> terms, int[] positions, int slop) {
    if (terms.isEmpty() || terms.contains(List.<Term>of())) {
      return;
    }
    if (slop > 0 && terms.size() > 1) {
      leaves.add(new Leaf(query, name, new ProximityTerms(query)));
      return;
    }
    List<Leaf.Slot> slots = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      slots.add(new Leaf.Slot(positions[i], terms.get(i)));
    }
    leaves.add(new Leaf(query, name, new Leaf.Sequence(terms.get(0).get(0).field(), slots)));
  }

  /** Takes the terms that one query reports as its own, and hands its sub-queries back. */
  private final class Opener extends QueryVisitor {
    private final Query owner;
    private final @Nullable ClauseName name;
    private final Set<Query> children = identitySet();

    Opener(Query owner, @Nullable ClauseName name) {
      this.owner = owner;
      this.name = name;
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      return occur != BooleanClause.Occur.MUST_NOT && meet(parent) ? this : EMPTY_VISITOR;
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
      if (meet(query)) {
        for (Term term : terms) {
          List<Leaf.Slot> slots = List.of(new Leaf.Slot(0, List.of(term)));
          leaves.add(new Leaf(owner, name, new Leaf.Sequence(term.field(), slots)));
        }
      }
    }

    @Override
    public void consumeTermsMatching(
        Query query, String field, Supplier<ByteRunAutomaton> automaton) {
      if (meet(query)) {
        Leaf.Shape shape =
            query instanceof TermInSetQuery set
                ? new TermSet(field, set)
                : new TermPattern(field, automaton);
        leaves.add(new Leaf(owner, name, shape));
      }
    }

    @Override
    public void visitLeaf(Query query) {
      meet(query);
    }

    /** Returns whether a query is the owner; any other is a child, and is added once. */
    private boolean meet(Query query) {
      if (isSame(query, owner)) {
        return true;
      }
      if (ClauseName.isWrapper(owner) && query instanceof IntervalQuery) {
        if (children.isEmpty()) {
          children.add(query);
          add(intervalIn(owner, query), name);
        }
      } else if (children.add(query)) {
        add(query, name);
      }
      return false;
    }
  }

  /**
   * Returns the interval query in a named one. A visitor is shown only its parts, without the
   * filters around them, but the wrapper's weight is that of the whole.
   */
  private static Query intervalIn(Query wrapper, Query firstPart) {
    try (IndexReader empty = new MultiReader()) {
      Query whole =
          wrapper
              .createWeight(new IndexSearcher(empty), ScoreMode.COMPLETE_NO_SCORES, 1)
              .getQuery();
      return whole instanceof IntervalQuery ? whole : firstPart;
    } catch (UnsupportedOperationException e) {
      // Between the two stands a wrapper that hides from visitors and cannot be run as it is.
      return firstPart;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot open " + wrapper, e);
    }
  }

  private static Set<Query> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>(4));
  }

  /** Some queries report a copy of themselves, and some wrappers claim to equal their child. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Query a, Query b) {
    return a == b || (a.getClass() == b.getClass() && a.equals(b));
  }

  private static Query queryOf(BooleanClause clause) {
    try {
      return (Query) CLAUSE_QUERY.invoke(clause);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read a BooleanClause", e);
    }
  }

  private static Method clauseQueryAccessor() {
    try {
      return BooleanClause.class.getMethod(BooleanClause.class.isRecord() ? "query" : "getQuery");
    } catch (NoSuchMethodException e) {
      throw new LinkageError("this version of Lucene is not supported", e);
    }
  }
}
