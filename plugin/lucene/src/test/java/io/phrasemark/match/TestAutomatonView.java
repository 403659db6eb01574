package io.phrasemark.match;

import io.phrasemark.internal.count.AutomatonView;
import io.phrasemark.internal.count.AutomatonView.State;
import io.phrasemark.internal.count.AutomatonView.Step;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestAutomatonView extends LuceneTestCase {
  public void testAgreesWithTheDefinitions() {
    for (int round = atLeast(200); round > 0; round--) {
      List<String> alphabet = TextReference.randomAlphabet(random());
      Set<String> phrases = new TreeSet<>();
      Set<String> prefixes = new TreeSet<>();
      for (int i = 0; i < 6; i++) {
        String phrase = TextReference.randomPhrase(random(), alphabet, 5);
        phrases.add(phrase);
        IntStream.rangeClosed(0, phrase.length())
            .forEach(n -> prefixes.add(phrase.substring(0, n)));
      }
      AutomatonView view =
          new AutomatonView(CountingCase.substrings(phrases.toArray(String[]::new)).compiled());
      assertEquals(prefixes.size(), view.stateCount());
      assertEquals(
          List.copyOf(prefixes), view.states().stream().map(State::name).sorted().toList());
      for (State state : view.states()) {
        List<String> shorter = suffixes(state.name()).stream().skip(1).toList();
        assertEquals(
            shorter.stream().filter(prefixes::contains).findFirst().orElse(""), state.failure());
        assertEquals(shorter.stream().filter(phrases::contains).toList(), state.lastLinks());
        assertEquals(phrases.contains(state.name()), state.isEntry());
      }
      String text = TextReference.randomText(random(), alphabet, 20);
      List<Step> steps = view.steps(text).toList();
      assertEquals(text.codePointCount(0, text.length()), steps.size());
      for (Step step : steps) {
        List<String> read = suffixes(text.substring(0, step.end()));
        assertEquals(
            read.stream().filter(prefixes::contains).findFirst().orElseThrow(),
            step.state().name());
      }
    }
  }

  private static List<String> suffixes(String text) {
    return IntStream.rangeClosed(0, text.length()).mapToObj(text::substring).toList();
  }

  public void testStepsShowExactlyTheHits() {
    for (int round = atLeast(300); round > 0; round--) {
      List<String> alphabet = TextReference.randomAlphabet(random());
      TextReference reference = TextReference.random(random(), alphabet);
      String text = TextReference.randomText(random(), alphabet, 30);
      long shown = 0;
      int covered = 0;
      for (Step step : new AutomatonView(reference.matcher().compiled()).steps(text).toList()) {
        assertEquals(covered, step.start());
        covered = step.end();
        if (step.atEdge()) {
          shown += step.state().lastLinks().size() + (step.state().isEntry() ? 1 : 0);
        }
      }
      assertEquals(text.length(), covered);
      List<PhraseMatch> hits = reference.find(text, Overlaps.ALL);
      assertEquals(hits.stream().map(h -> List.of(h.start(), h.end())).distinct().count(), shown);
    }
  }

  public void testNamesInWordsMode() {
    List<Step> steps =
        new AutomatonView(CountingCase.builder("\u00C9 b").build().compiled())
            .steps("E\u0301\n B")
            .toList();
    assertEquals(
        List.of("\u00E9", "\u00E9 ", "\u00E9 b"),
        steps.stream().map(step -> step.state().name()).toList());
  }
}
