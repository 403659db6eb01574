package io.phrasemark.internal.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.index.PrefixCodedTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefIterator;

/**
 * Any of a query's listed terms. They are read from the query, because the automaton that it offers
 * a visitor takes a table row for each byte of each term: a long list would fill the heap before
 * anything could be counted.
 */
record TermSet(String field, TermInSetQuery query) implements Leaf.Shape {
  private static final Method TERMS = termsAccessor();

  @Override
  public Set<String> fields() {
    return Set.of(field);
  }

  /** Returns the terms, showing each to a consumer that may refuse to hold any more. */
  List<Term> terms(Consumer<Term> admit) {
    List<Term> terms = new ArrayList<>();
    try {
      Object listed = TERMS.invoke(query);
      BytesRefIterator iterator =
          listed instanceof PrefixCodedTerms coded ? coded.iterator() : (BytesRefIterator) listed;
      for (BytesRef bytes = iterator.next(); bytes != null; bytes = iterator.next()) {
        Term term = new Term(field, bytes);
        admit.accept(term);
        terms.add(term);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the terms of a query on " + field, e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read a TermInSetQuery", e);
    }
    return terms;
  }

  /** Lucene 9.12 added the first accessor, and Lucene 10 removed the second. */
  private static Method termsAccessor() {
    try {
      return TermInSetQuery.class.getMethod("getBytesRefIterator");
    } catch (NoSuchMethodException older) {
      try {
        return TermInSetQuery.class.getMethod("getTermData");
      } catch (NoSuchMethodException e) {
        throw new LinkageError("this version of Lucene is not supported", e);
      }
    }
  }
}
