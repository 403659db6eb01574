package io.phrasemark.benchmarks;

import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the tokens that a chain must give. Where tokens are matched, that takes a hash map and
 * none of the subjects' code. Where characters are, the tags must be the hits that {@code findAll}
 * lists.
 */
final class ExpectedTokens {
  private ExpectedTokens() {}

  static long of(Chain chain, List<String> phrases, List<String> fields) {
    if (chain == Chain.WORDS || chain == Chain.WORDS_WITH_RULES || chain == Chain.TERMS) {
      PhraseMatcher matcher = chain.matcher(Workload.dictionary(phrases));
      return of(Chain.BARE, List.of(), fields)
          + fields.stream().mapToLong(field -> matcher.findAll(field, Overlaps.ALL).size()).sum();
    }
    // Every prefix of an entry is a key; its value is the number of labels on it.
    Map<List<String>, Integer> labels = new HashMap<>();
    for (List<String> entry : Chain.words(phrases)) {
      for (int length = 1; length <= entry.size(); length++) {
        labels.merge(entry.subList(0, length), length == entry.size() ? 1 : 0, Integer::sum);
      }
    }
    long tokens = 0;
    for (List<String> words : Chain.words(fields)) {
      tokens += (chain == Chain.SHINGLES ? 0 : words.size()) + tags(chain, labels, words);
    }
    return tokens;
  }

  private static long tags(Chain chain, Map<List<String>, Integer> labels, List<String> words) {
    long tags = 0;
    for (int start = 0; start < words.size() && chain != Chain.BARE; ) {
      int longestEnd = start + 1;
      int longestLabels = 0;
      for (int end = start + 1; end <= words.size(); end++) {
        Integer count = labels.get(words.subList(start, end));
        if (count == null) {
          break;
        }
        if (count > 0) {
          longestEnd = end;
          longestLabels = count;
          tags += chain == Chain.TOKENS ? count : chain == Chain.SHINGLES ? 1 : 0;
        }
      }
      tags += chain == Chain.SYNONYMS ? longestLabels : 0;
      start = chain == Chain.SYNONYMS ? longestEnd : start + 1;
    }
    return tags;
  }
}
