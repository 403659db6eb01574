package io.phrasemark.cli.search;

import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.dictionary.PhraseDictionary;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** Parses the query of a search, and warns of the parts that can match no file at all. */
final class SearchQueryParser {
  private SearchQueryParser() {}

  static Query parse(String text, Analyzer analyzer, PhraseDictionary dictionary, Terminal terminal)
      throws BadInputException {
    if (text.isBlank()) {
      throw new BadInputException("the query is empty; 'tag:*' finds every tag");
    }
    // The limit protects a server from its users; here the user is waiting for their own query.
    IndexSearcher.setMaxClauseCount(Integer.MAX_VALUE);
    QueryParser parser = new QueryParser(SearchIndex.TEXT, analyzer);
    parser.setAllowLeadingWildcard(true);
    // Otherwise tag:(NY NYC) would be the one label "NY NYC".
    parser.setSplitOnWhitespace(true);
    Query query;
    try {
      query = parser.parse(text);
    } catch (ParseException | IllegalArgumentException | TooComplexToDeterminizeException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new BadInputException(
          "bad query: " + reason + " (write \\ before a special character to search for it)");
    }
    warnOfUnknownNames(query, dictionary, terminal);
    return query;
  }

  private static void warnOfUnknownNames(
      Query query, PhraseDictionary dictionary, Terminal terminal) {
    NameFinder names = new NameFinder();
    query.visit(names);
    names.fields.removeAll(Set.of(SearchIndex.TEXT, SearchIndex.TAG));
    for (String field : names.fields) {
      terminal.warn("there is no field '" + field + "': the fields are text and tag");
    }
    Set<String> unknown = names.labels;
    Set<String> folded = new HashSet<>();
    unknown.forEach(label -> folded.add(label.toLowerCase(Locale.ROOT)));
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int entry = 0; entry < dictionary.size() && !unknown.isEmpty(); entry++) {
      String label = dictionary.label(entry);
      if (folded.contains(label.toLowerCase(Locale.ROOT)) && !unknown.remove(label)) {
        spellings.putIfAbsent(label, label);
      }
    }
    for (String label : unknown) {
      String spelling = spellings.get(label);
      terminal.warn(
          "no entry has the label '"
              + label
              + (spelling == null ? "'" : "'; did you mean '" + spelling + "'?"));
    }
  }

  private static final class NameFinder extends QueryVisitor {
    private final Set<String> fields = new LinkedHashSet<>();
    private final Set<String> labels = new LinkedHashSet<>();

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      return this;
    }

    @Override
    public boolean acceptField(String field) {
      fields.add(field);
      return field.equals(SearchIndex.TAG);
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
      for (Term term : terms) {
        labels.add(term.text());
      }
    }
  }
}
