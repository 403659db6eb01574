package io.phrasemark.released;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Avoidance;
import io.phrasemark.match.EntryCounts;
import io.phrasemark.match.EntrySwitches;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.NestedEntries;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseCounter;
import io.phrasemark.match.PhraseFinder;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import io.phrasemark.match.TextScanner;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds, rewrites and counts in plain text. */
public final class Matching {
  private static final String TEXT = "Ice cream cheese cake, and iced cheesecake";
  private static final PhraseDictionary FOOD =
      PhraseDictionary.builder()
          .add("ice", "COLD")
          .add("ice cream", "SWEET", "DISH")
          .add("cream cheese cake", "CAKE", "DISH")
          .add("cheese")
          .build();

  private Matching() {}

  public static void main(String[] args) throws IOException {
    for (MatchMode mode : List.of(MatchMode.WORDS, MatchMode.SUBSTRING)) {
      for (boolean ignoreCase : new boolean[] {true, false}) {
        PhraseMatcher matcher =
            PhraseMatcher.builder(FOOD).match(mode).ignoreCase(ignoreCase).lenient(true).build();
        System.out.println(matcher.dictionary().size() + " " + matcher.skipped());
        System.out.println(matcher.ramBytesUsed() > 0);
        find(matcher);
        count(matcher);
      }
    }
    change();
  }

  private static void find(PhraseMatcher matcher) throws IOException {
    for (Overlaps overlaps :
        List.of(
            Overlaps.ALL, Overlaps.OUTERMOST, Overlaps.LEFTMOST_LONGEST, Overlaps.LEFTMOST_FIRST)) {
      System.out.println(overlaps + " " + matcher.findAll(TEXT, overlaps));
      if (overlaps.isDisjoint()) {
        for (Template template : List.of(Template.LABEL, Template.parse("[{text}|{type}]"))) {
          StringWriter rewritten = new StringWriter();
          try (Reader reader = matcher.rewrite(new StringReader(TEXT), overlaps, template)) {
            reader.transferTo(rewritten);
          }
          System.out.println(rewritten);
        }
      }
    }

    TextScanner firstOnly = matcher.newScanner(Overlaps.ALL);
    firstOnly.scan(
        new StringReader(TEXT),
        (start, end, entry) -> {
          System.out.println(firstOnly.text(start, end));
          firstOnly.stop();
        });
    Set<String> unordered = new TreeSet<>();
    matcher.newScanner().scan(TEXT, (start, end, entry) -> unordered.add(start + ":" + entry));
    System.out.println(unordered);
  }

  private static void count(PhraseMatcher matcher) throws IOException {
    PhraseFinder finder = new PhraseFinder(matcher);
    System.out.println(finder.anyMatch("dice") + " " + finder.anyMatch(new StringReader(TEXT)));
    System.out.println(Arrays.toString(finder.starts(TEXT).get(3)));
    System.out.println(finder.starts(new StringReader(TEXT)).keySet());

    print(new PhraseCounter(matcher).add(TEXT).add(new StringReader(TEXT)).counts());
    print(new PhraseCounter(matcher, Overlaps.OUTERMOST).add("ice").reset().add(TEXT).counts());
    print(new NestedEntries(matcher).inside(2));
    print(new NestedEntries(matcher).insideAll());

    EntrySwitches switches = new EntrySwitches(matcher);
    System.out.println(switches.set(2, false) + " " + switches.isOn(2));
    System.out.println(switches.total(TEXT) + " " + switches.total(new StringReader(TEXT)));
    System.out.println(switches.get().findAll(TEXT, Overlaps.OUTERMOST));

    Avoidance avoidance = Avoidance.of(matcher, "ice");
    String endless = avoidance.prefix() + avoidance.cycle().repeat(5);
    System.out.println(avoidance.isEndless() + " " + finder.anyMatch(endless));
  }

  private static void print(EntryCounts counts) {
    System.out.println(List.of(counts.size(), counts.total(), counts.count(3)));
    System.out.println(Arrays.toString(counts.entries()) + Arrays.toString(counts.top(2)));
  }

  private static void change() {
    LiveDictionary<PhraseMatcher> live = PhraseMatcher.builder(FOOD).buildLive();
    PhraseMatcher before = live.get();
    live.add("cheesecake", "CAKE");
    live.addAll(PhraseDictionary.builder().add("iced").build());
    System.out.println(live.remove("ice"));
    for (PhraseMatcher snapshot : List.of(before, live.get())) {
      snapshot.findAll(TEXT, Overlaps.ALL).forEach(match -> System.out.println(match.label()));
    }
  }
}
