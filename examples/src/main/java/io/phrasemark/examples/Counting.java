package io.phrasemark.examples;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Avoidance;
import io.phrasemark.match.EntryCounts;
import io.phrasemark.match.EntrySwitches;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.NestedEntries;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseCounter;
import io.phrasemark.match.PhraseFinder;
import io.phrasemark.match.PhraseMatcher;
import java.util.Arrays;

/** Questions about a text or a dictionary that need no list of hits. */
public final class Counting {
  private Counting() {}

  /** Prints each answer. */
  public static void main(String[] args) {
    PhraseDictionary dictionary =
        PhraseDictionary.builder().add("he").add("world").add("hello").build();
    PhraseMatcher matcher = PhraseMatcher.builder(dictionary).match(MatchMode.SUBSTRING).build();

    PhraseFinder finder = new PhraseFinder(matcher);
    System.out.println(finder.anyMatch("goodbye")); // false
    System.out.println(Arrays.toString(finder.starts("he said hello").get(0))); // [0, 8]

    PhraseCounter counter = new PhraseCounter(matcher);
    EntryCounts counts = counter.add("hello world").add("he said hello").counts();
    for (int entry : counts.top(2)) {
      System.out.println(counts.count(entry) + " " + dictionary.phrase(entry)); // 3 he, 2 hello
    }

    EntrySwitches switches = new EntrySwitches(matcher);
    switches.set(2, false);
    System.out.println(switches.total("hello world")); // 2
    PhraseMatcher withoutHello = switches.get();
    System.out.println(withoutHello.findAll("hello", Overlaps.OUTERMOST).get(0).label()); // he

    EntryCounts insideHello = new NestedEntries(matcher).inside(2);
    System.out.println(insideHello.count(0)); // 1

    Avoidance avoidance = Avoidance.of(matcher, "he");
    System.out.println(avoidance.prefix() + avoidance.cycle().repeat(3)); // hhhh
  }
}
