package io.phrasemark.match;

import io.phrasemark.Dictionaries;
import io.phrasemark.dictionary.PhraseDictionary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A random matcher, often a live snapshot, with the brute-force answers for it. */
record CountingCase(
    List<String> alphabet, PhraseMatcher matcher, TextReference reference, Set<Integer> removed) {

  static CountingCase random(Random random) {
    List<String> alphabet = TextReference.randomAlphabet(random);
    return of(random, alphabet, TextReference.random(random, alphabet));
  }

  static CountingCase of(Random random, List<String> alphabet, TextReference source) {
    PhraseMatcher matcher = source.matcher();
    Set<String> gone = new HashSet<>();
    if (random.nextBoolean()) {
      PhraseDictionary all = source.dictionary();
      LiveDictionary<PhraseMatcher> live =
          PhraseMatcher.builder(Dictionaries.only(all, 0))
              .match(source.match())
              .ignoreCase(source.ignoreCase())
              .buildLive();
      for (int entry = 1; entry < all.size(); entry++) {
        live.add(all.phrase(entry), all.label(entry));
      }
      for (int i = random.nextInt(4); i > 0; i--) {
        gone.add(all.phrase(random.nextInt(all.size())));
      }
      gone.forEach(live::remove);
      matcher = live.get();
    }
    // With a label for each entry, the reference hides none behind another.
    PhraseDictionary.Builder relabelled = PhraseDictionary.builder();
    Set<Integer> removed = new HashSet<>();
    for (int entry = 0; entry < matcher.dictionary().size(); entry++) {
      relabelled.add(matcher.dictionary().phrase(entry), "#" + entry);
      if (gone.contains(matcher.dictionary().phrase(entry))) {
        removed.add(entry);
      }
    }
    TextReference reference =
        new TextReference(relabelled.build(), source.match(), source.ignoreCase());
    return new CountingCase(alphabet, matcher, reference, removed);
  }

  /** Returns a matcher of the substrings a, aa, aaa and so on. */
  static PhraseMatcher staircase(int steps) {
    return substrings(IntStream.rangeClosed(1, steps).mapToObj("a"::repeat).toArray(String[]::new));
  }

  static PhraseMatcher substrings(String... phrases) {
    return builder(phrases).match(MatchMode.SUBSTRING).ignoreCase(false).build();
  }

  static PhraseMatcher.Builder builder(String... phrases) {
    PhraseDictionary.Builder dictionary = PhraseDictionary.builder();
    List.of(phrases).forEach(dictionary::add);
    return PhraseMatcher.builder(dictionary.build());
  }

  int size() {
    return matcher.dictionary().size();
  }

  String text(Random random) {
    return TextReference.randomText(random, alphabet, random.nextBoolean() ? 4 : 50);
  }

  List<PhraseMatch> hits(String text, Overlaps overlaps) {
    return hits(text, overlaps, entry -> true);
  }

  List<PhraseMatch> hits(String text, Overlaps overlaps, IntPredicate isOn) {
    return reference.find(text, overlaps, isOn.and(entry -> !removed.contains(entry)));
  }

  List<Long> counts(List<PhraseMatch> hits) {
    List<Long> counts = new ArrayList<>();
    for (int entry = 0; entry < size(); entry++) {
      int wanted = entry;
      counts.add(hits.stream().filter(hit -> hit.entry() == wanted).count());
    }
    return counts;
  }

  List<Long> counts(EntryCounts counts) {
    return IntStream.range(0, size()).mapToObj(counts::count).toList();
  }
}
