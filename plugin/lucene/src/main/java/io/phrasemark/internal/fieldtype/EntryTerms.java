package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.entries.Entries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The terms that hits are indexed under, for one text and so for one version of the dictionary. It
 * remembers those of recent entries, since a text repeats its names and each may have many
 * ancestors.
 */
final class EntryTerms {
  private static final int MAX_BYTES = 256 * 1024;

  /** A string's header, and its share of the list and the map. */
  private static final int BYTES_PER_TERM = 96;

  private final boolean withAncestors;
  private final Map<Integer, List<String>> recent = new HashMap<>();
  private long bytes;

  EntryTerms(FieldOptions options) {
    withAncestors = options.narrower();
  }

  List<String> of(Entries dictionary, int entry) {
    if (bytes > MAX_BYTES) {
      clear();
    }
    return recent.computeIfAbsent(entry, first -> make(dictionary, entry));
  }

  private List<String> make(Entries dictionary, int entry) {
    List<String> terms = new ArrayList<>();
    terms.add(TagTerms.ofLabel(dictionary.label(entry)));
    if (withAncestors) {
      dictionary.entities().broader(entry).forEach(label -> terms.add(TagTerms.ofLabel(label)));
    }
    dictionary.entities().types(entry).forEach(type -> terms.add(TagTerms.ofType(type)));
    for (String term : terms) {
      bytes += BYTES_PER_TERM + (long) Character.BYTES * term.length();
    }
    return terms;
  }

  void clear() {
    recent.clear();
    bytes = 0;
  }
}
