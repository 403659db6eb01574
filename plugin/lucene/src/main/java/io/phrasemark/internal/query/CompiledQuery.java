package io.phrasemark.internal.query;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.Token;
import io.phrasemark.internal.field.WantedTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/** The clauses of a query that apply to a field, ready to match. Immutable once constructed. */
final class CompiledQuery {
  // Generous estimates of what is built below, the automaton's growth included.
  private static final int BYTES_PER_SOURCE = 32_768;
  private static final int BYTES_PER_TERM = 512;

  /**
   * How the clauses on one field are run.
   *
   * @param marks false if the field serves only the spans and intervals that also read another
   */
  record Use(TokenSource source, boolean marks) {}

  /** Gives the tokens of the text at hand. */
  interface TokenReader {
    List<Token> read(TokenSource source, WantedTerms wanted) throws IOException;
  }

  private record PatternClause(Clause clause, ByteRunAutomaton automaton) {}

  /** What is run on the tokens of one source. */
  private static final class SourceClauses {
    final WantedTerms wanted = new WantedTerms();
    final List<SequenceClause> sequences = new ArrayList<>();
    final List<PatternClause> patterns = new ArrayList<>();
    @Nullable SequenceMatcher matcher;
  }

  private final Map<String, Use> uses;
  private final Map<TokenSource, SourceClauses> bySource = new LinkedHashMap<>();
  private final List<ProximityMatcher> proximities = new ArrayList<>();
  private final Set<String> proximityFields = new HashSet<>();

  // The names that only a search can tell, and the fields that such a search reads.
  private final Set<ClauseName> wrapperNames = new LinkedHashSet<>();
  private final Set<String> namedFields = new HashSet<>();

  CompiledQuery(List<Leaf> leaves, Map<String, Use> uses, Budget budget) {
    this.uses = uses;
    IdentityHashMap<Query, Integer> ordinals = new IdentityHashMap<>();
    for (Leaf leaf : leaves) {
      if (applies(leaf)) {
        budget.checkTime();
        ordinals.putIfAbsent(leaf.clause(), ordinals.size());
        int ordinal = Objects.requireNonNull(ordinals.get(leaf.clause()));
        add(new Clause(leaf.clause(), leaf.name(), ordinal), leaf.shape(), budget);
        ClauseName name = leaf.name();
        if (name != null && !name.isKnown()) {
          wrapperNames.add(name);
          namedFields.addAll(leaf.shape().fields());
        }
      }
    }
    for (SourceClauses clauses : bySource.values()) {
      clauses.matcher = clauses.sequences.isEmpty() ? null : new SequenceMatcher(clauses.sequences);
    }
  }

  private boolean applies(Leaf leaf) {
    for (String field : leaf.shape().fields()) {
      Use use = uses.get(field);
      if (use != null && use.marks()) {
        return true;
      }
    }
    return false;
  }

  private void add(Clause clause, Leaf.Shape shape, Budget budget) {
    if (shape instanceof Leaf.Sequence sequence) {
      for (Leaf.Slot slot : sequence.slots()) {
        slot.terms().forEach(term -> retain(term, budget));
      }
      addSequence(clause, sequence, budget);
    } else if (shape instanceof TermSet set) {
      List<Term> terms = set.terms(term -> retain(term, budget));
      if (!terms.isEmpty()) {
        addSequence(
            clause, new Leaf.Sequence(set.field(), List.of(new Leaf.Slot(0, terms))), budget);
      }
    } else if (shape instanceof TermPattern pattern) {
      ByteRunAutomaton automaton = pattern.automaton(budget);
      if (automaton == null) {
        addProximity(clause, new ProximityTerms(clause.query()), budget);
      } else {
        SourceClauses clauses = clausesOn(pattern.field(), budget);
        clauses.patterns.add(new PatternClause(clause, automaton));
        clauses.wanted.addPattern(automaton);
      }
    } else {
      addProximity(clause, (ProximityTerms) shape, budget);
    }
  }

  private void addSequence(Clause clause, Leaf.Sequence sequence, Budget budget) {
    SourceClauses clauses = clausesOn(sequence.field(), budget);
    clauses.sequences.add(new SequenceClause(clause, sequence.slots(), clauses.wanted, budget));
  }

  private void addProximity(Clause clause, ProximityTerms terms, Budget budget) {
    proximities.add(new ProximityMatcher(clause, terms));
    for (Term term : terms.terms()) {
      retain(term, budget);
      WantedTerms wanted = wantedByProximity(term.field(), budget);
      wanted.addFirstWord(wanted.vocabulary().add(term.bytes()), 1);
    }
    for (TermPattern pattern : terms.patterns()) {
      wantedByProximity(pattern.field(), budget).addPattern(pattern.automaton(budget));
    }
  }

  private WantedTerms wantedByProximity(String field, Budget budget) {
    proximityFields.add(field);
    WantedTerms wanted = clausesOn(field, budget).wanted;
    wanted.needPositions();
    wanted.needPayloads();
    return wanted;
  }

  private static void retain(Term term, Budget budget) {
    budget.retain(BYTES_PER_TERM + 6L * term.bytes().length);
  }

  private SourceClauses clausesOn(String field, Budget budget) {
    return bySource.computeIfAbsent(
        sourceOf(field),
        source -> {
          budget.retain(BYTES_PER_SOURCE);
          return new SourceClauses();
        });
  }

  private TokenSource sourceOf(String field) {
    return Objects.requireNonNull(uses.get(field), field).source();
  }

  void match(TokenReader reader, HitSink hits, Budget budget) throws IOException {
    Map<TokenSource, List<Token>> tokens = new LinkedHashMap<>();
    for (Map.Entry<TokenSource, SourceClauses> source : bySource.entrySet()) {
      List<Token> read = reader.read(source.getKey(), source.getValue().wanted);
      if (!read.isEmpty()) {
        tokens.put(source.getKey(), read);
      }
    }
    if (tokens.isEmpty()) {
      return;
    }
    learnNames(tokens, budget);
    tokens.forEach(
        (source, read) -> match(Objects.requireNonNull(bySource.get(source)), read, hits, budget));
    if (!proximities.isEmpty()) {
      TokenIndex index = new TokenIndex(tokens, proximityFields, this::sourceOf, budget);
      for (ProximityMatcher proximity : proximities) {
        proximity.match(index, hits, budget);
      }
    }
  }

  private void learnNames(Map<TokenSource, List<Token>> tokens, Budget budget) throws IOException {
    TokenIndex index = null;
    for (ClauseName name : wrapperNames) {
      if (!name.isKnown()) {
        budget.checkTime();
        index = index != null ? index : new TokenIndex(tokens, namedFields, this::sourceOf, budget);
        name.learn(index.searcher().getIndexReader());
      }
    }
  }

  private static void match(
      SourceClauses clauses, List<Token> tokens, HitSink hits, Budget budget) {
    if (clauses.matcher != null) {
      clauses.matcher.match(tokens, hits, budget);
    }
    for (PatternClause pattern : clauses.patterns) {
      budget.checkTime();
      for (Token token : tokens) {
        BytesRef term = token.term();
        if (pattern.automaton().run(term.bytes, term.offset, term.length)) {
          pattern.clause().report(token, hits);
        }
      }
    }
  }
}
