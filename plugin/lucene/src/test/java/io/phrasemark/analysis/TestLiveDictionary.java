package io.phrasemark.analysis;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.analysis.TokenReference.GraphTokenizer;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.ChoppyReader;
import io.phrasemark.match.LiveDictionary;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatch;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import io.phrasemark.match.TextReference;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestLiveDictionary extends LuceneTestCase {
  private static final PhraseDictionary EMPTY = PhraseDictionary.builder().build();

  /** Applies random changes to a live dictionary and to a plain list. */
  private record Model(LiveDictionary<?> live, Supplier<String> phrases, List<String[]> entries) {
    PhraseDictionary change() {
      String phrase = phrases.get();
      if (random().nextInt(3) == 0) {
        int before = entries.size();
        entries.removeIf(entry -> entry[0].equals(phrase));
        assertEquals(before - entries.size(), live.remove(phrase));
      } else {
        entries.add(new String[] {phrase, "XYZ".substring(random().nextInt(3))});
        live.add(phrase, entries.get(entries.size() - 1)[1]);
      }
      PhraseDictionary.Builder current = PhraseDictionary.builder();
      entries.forEach(entry -> current.add(entry[0], entry[1]));
      return current.build();
    }
  }

  public void testTextAgreesWithBruteForce() {
    for (int round = atLeast(12); round > 0; round--) {
      List<String> alphabet = TextReference.randomAlphabet(random());
      MatchMode match = MatchMode.values()[round % 2];
      LiveDictionary<PhraseMatcher> live = PhraseMatcher.builder(EMPTY).match(match).buildLive();
      Model model =
          new Model(
              live, () -> TextReference.randomPhrase(random(), alphabet, 3), new ArrayList<>());
      for (int step = 0; step < 60; step++) {
        TextReference reference = new TextReference(model.change(), match, true);
        String text = TextReference.randomText(random(), alphabet, 30);
        Overlaps overlaps = Overlaps.values()[step % 5];
        assertEquals(
            describe(reference.find(text, overlaps)), describe(live.get().findAll(text, overlaps)));
      }
    }
  }

  private static List<String> describe(List<PhraseMatch> matches) {
    return matches.stream().map(m -> m.label() + " " + m.start() + "-" + m.end()).toList();
  }

  public void testOneTokenFilterFollowsTheChanges() throws IOException {
    try (Analyzer analyzer = TokenReference.analyzer()) {
      for (int round = 0; round < 12; round++) {
        Overlaps overlaps = Overlaps.values()[round % 5];
        Mode mode = overlaps.isDisjoint() && round < 8 ? Mode.REPLACE : Mode.TAG;
        LiveDictionary<TokenDictionary> live = TokenDictionary.builder(EMPTY, analyzer).buildLive();
        Model model =
            new Model(
                live,
                () -> TokenReference.randomGraph(random(), 1 + random().nextInt(3), 2, 12),
                new ArrayList<>());
        GraphTokenizer source = new GraphTokenizer();
        PhrasemarkFilter filter = new PhrasemarkFilter(source, live, mode, overlaps);
        for (int step = 0; step < 60; step++) {
          TokenReference reference = new TokenReference(model.change(), Gaps.MATCH);
          String text = TokenReference.randomGraph(random(), 12, 3, 6);
          source.setReader(new StringReader(text));
          assertEquals(
              reference.filter(text, mode, overlaps),
              TokenReference.tagsFirst(TokenReference.drain(filter)));
        }
      }
    }
  }

  public void testAStreamKeepsTheSnapshotItStartedWith() throws IOException {
    LiveDictionary<PhraseMatcher> live = PhraseMatcher.builder(EMPTY).buildLive();
    live.add("a", "1");
    Reader early =
        new PhrasemarkCharFilter(
            new StringReader("a b"), live, Overlaps.LEFTMOST_LONGEST, Template.LABEL);
    live.remove("a");
    live.add("b", "2");
    Reader late =
        new PhrasemarkCharFilter(
            new StringReader("a b"), live, Overlaps.LEFTMOST_LONGEST, Template.LABEL);
    assertEquals("1 b", ChoppyReader.drain(random(), early));
    assertEquals("a 2", ChoppyReader.drain(random(), late));
  }

  public void testABadEntryChangesNothing() {
    LiveDictionary<PhraseMatcher> live = PhraseMatcher.builder(EMPTY).buildLive();
    live.add("a", "1");
    PhraseDictionary halfBad = PhraseDictionary.builder().add("b").add(" ").build();
    expectThrows(DictionaryException.class, () -> live.addAll(halfBad));
    live.add("c", "3");
    assertEquals(List.of("1 0-1", "3 4-5"), describe(live.get().findAll("a b c", Overlaps.ALL)));
  }

  public void testRemovedEntriesAreFreed() {
    LiveDictionary<PhraseMatcher> live = PhraseMatcher.builder(EMPTY).buildLive();
    live.add("stays", "S");
    for (int i = 0; i < 100; i++) {
      live.add("w" + i, "W");
      live.remove("w" + i);
    }
    assertTrue(live.get().dictionary().size() <= 3);
  }

  /** Entries are added in order, so any snapshot must match some first few of the words. */
  public void testReadersSeeWholeSnapshotsWhileAWriterAdds() throws Exception {
    int words = 1500;
    LiveDictionary<PhraseMatcher> live = PhraseMatcher.builder(EMPTY).buildLive();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words; i++) {
      text.append(" w").append(i);
    }
    FutureTask<Void> writer =
        new FutureTask<>(
            () -> {
              for (int i = 0; i < words; i++) {
                live.add("w" + i, "L" + i);
              }
              return null;
            });
    Thread thread = new Thread(writer);
    thread.start();
    for (boolean last = false; !last; ) {
      last = writer.isDone();
      PhraseMatcher snapshot = live.get();
      List<PhraseMatch> matches = snapshot.findAll(text, Overlaps.ALL);
      assertEquals(last ? words : snapshot.dictionary().size(), matches.size());
      for (int i = 0; i < matches.size(); i++) {
        assertEquals("L" + i, matches.get(i).label());
      }
    }
    thread.join();
    writer.get();
  }
}
