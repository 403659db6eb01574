package io.phrasemark.server.retag;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** That a field has one of some terms or, if there is an expression, a term that matches it. */
record TermTest(String field, List<String> terms, @Nullable String regex) {
  static TermTest anyOf(String field, Collection<String> terms) {
    return new TermTest(field, List.copyOf(new TreeSet<>(terms)), null);
  }

  static TermTest matching(String field, String regex) {
    return new TermTest(field, List.of(), regex);
  }
}
