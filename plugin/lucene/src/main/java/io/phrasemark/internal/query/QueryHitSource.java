package io.phrasemark.internal.query;

import io.phrasemark.internal.field.AnalysedTokens;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.field.IndexOffsets;
import io.phrasemark.internal.field.Token;
import io.phrasemark.internal.field.WantedTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.Query;

/** Finds the hits of a query, from the index's offsets if there are any, or else by analysis. */
public final class QueryHitSource implements HitSource {
  private final List<Leaf> leaves;
  private final Analyzer analyzer;
  private final FieldRules rules;
  private final Set<String> queriedFields = new HashSet<>();

  /** The fields of the spans and intervals that compare the positions of several. */
  private final Set<String> maskedFields = new HashSet<>();

  private final Map<String, CompiledQuery> byField = new ConcurrentHashMap<>();

  /** Fields that take the same clauses share what is compiled, however many they are. */
  private final Map<Map<String, CompiledQuery.Use>, CompiledQuery> byUses =
      new ConcurrentHashMap<>();

  /**
   * Takes a query apart. It is compiled when a field needs it.
   *
   * @param translator returns a part of the query, or what to highlight in its place
   * @param analyzer the analyzer that the text was indexed with
   */
  public QueryHitSource(
      Query query,
      GivenNames names,
      UnaryOperator<Query> translator,
      Analyzer analyzer,
      FieldRules rules) {
    this.leaves = QueryLeaves.of(query, names, translator);
    this.analyzer = analyzer;
    this.rules = rules;
    for (Leaf leaf : leaves) {
      Set<String> fields = leaf.shape().fields();
      queriedFields.addAll(fields);
      if (fields.size() > 1) {
        maskedFields.addAll(fields);
      }
    }
  }

  /** Returns about how much memory the query's parts take before anything is compiled. */
  public long bytesUsed() {
    return 256L * leaves.size();
  }

  /** Returns whether any clause can mark a field. */
  public boolean appliesTo(String field) {
    return uses(field).values().stream().anyMatch(CompiledQuery.Use::marks);
  }

  @Override
  public void collect(FieldText text, MarkSink hits) throws IOException {
    match(text, hits);
  }

  /** Reports the query's hits in a field. */
  public void match(FieldText text, HitSink hits) throws IOException {
    if (text.values().isEmpty()) {
      return;
    }
    CompiledQuery query =
        byField.computeIfAbsent(
            text.name(),
            field ->
                byUses.computeIfAbsent(
                    uses(field), uses -> new CompiledQuery(leaves, uses, text.budget())));
    query.match((source, wanted) -> tokens(source, wanted, text), hits, text.budget());
  }

  private Map<String, CompiledQuery.Use> uses(String highlighted) {
    Collection<String> matched = rules.matchedFields().apply(highlighted);
    Map<String, CompiledQuery.Use> uses = new HashMap<>();
    for (String field : queriedFields) {
      boolean marks = rules.fieldMatcher().test(highlighted, field);
      if (!field.equals(highlighted) && matched.contains(field)) {
        uses.put(field, new CompiledQuery.Use(new TokenSource(field, true), true));
      } else if (!field.equals(highlighted) && maskedFields.contains(field)) {
        // A mask is for another analysis of the same text, but nothing says that this is one.
        uses.put(field, new CompiledQuery.Use(new TokenSource(field, false), marks));
      } else if (marks || maskedFields.contains(field)) {
        uses.put(field, new CompiledQuery.Use(TokenSource.HIGHLIGHTED, marks));
      }
    }
    return uses;
  }

  private List<Token> tokens(TokenSource source, WantedTerms wanted, FieldText text)
      throws IOException {
    String field = Objects.requireNonNullElse(source.field(), text.name());
    IndexOffsets index = source.indexesText() ? text.index() : null;
    List<Token> tokens = index == null ? null : index.read(analyzer, field, text, wanted);
    if (tokens == null) {
      tokens = AnalysedTokens.read(analyzer, field, text, wanted);
    }
    if (source.field() == null) {
      return tokens;
    }
    List<Token> trimmed = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      text.budget().checkTime();
      trimmed.add(rules.trimmer().trim(field, token, text.values().get(token.valueIndex())));
    }
    return trimmed;
  }
}
