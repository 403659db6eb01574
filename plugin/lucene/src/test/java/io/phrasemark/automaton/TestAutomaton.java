package io.phrasemark.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

public class TestAutomaton extends LuceneTestCase {
  private record Hit(int start, int end, int sequence) {}

  public void testEveryFormAgreesWithBruteForce() {
    for (int round = atLeast(150); round > 0; round--) {
      int[] alphabet = random().ints(TestUtil.nextInt(random(), 1, 5), 0, 0x110000).toArray();
      List<int[]> sequences = new ArrayList<>();
      for (int i = random().nextInt(40); i > 0; i--) {
        sequences.add(pick(alphabet, random().nextInt(rarely() ? 60 : 7)));
      }
      int[] text = pick(alphabet, random().nextInt(rarely() ? 6000 : 300));
      for (int i = 0; i < text.length; i += 1 + random().nextInt(200)) {
        text[i] = random().nextInt(Integer.MAX_VALUE);
      }
      assertFindsAll(sequences, text);
    }
  }

  /** Odd symbols are joined, so these are words, some longer than a piece. */
  public void testSequencesOfWords() {
    for (int round = atLeast(100); round > 0; round--) {
      int[] alphabet =
          random().nextBoolean() ? new int[] {2, 4, 3, 5} : new int[] {2, 3, 3, 3, 3, 3, 3, 3, 3};
      List<int[]> sequences = new ArrayList<>();
      for (int i = random().nextInt(40); i > 0; i--) {
        int[] sequence = pick(alphabet, 1 + random().nextInt(16));
        sequence[0] &= ~Automaton.JOINED;
        sequences.add(sequence);
      }
      assertFindsAll(sequences, pick(alphabet, random().nextInt(3000)));
    }
  }

  /**
   * Few of a text's words begin these phrases, so a filter has most of them to rule out. Their
   * words have every length, and in some rounds one begins with a symbol whose low byte is a
   * space's.
   */
  public void testPhrasesAmongOtherWords() {
    int space = ' ' << 1;
    for (int round = atLeast(100); round > 0; round--) {
      int[] initials = {2, 4, 0x100, random().nextBoolean() ? 6 : 0x800 | space};
      int[][] words = new int[20][];
      for (int i = 0; i < words.length; i++) {
        words[i] = pick(new int[] {3, 5, 0x103}, 1 + random().nextInt(i < 14 ? 9 : 30));
        words[i][0] = pick(initials, 1)[0];
      }
      List<int[]> sequences = new ArrayList<>();
      for (int i = random().nextInt(30); i > 0; i--) {
        sequences.add(join(words, 1 + random().nextInt(3), space));
      }
      assertFindsAll(sequences, join(words, 1 + random().nextInt(600), space));
    }
  }

  /** Returns random words, most with a space between them. */
  private static int[] join(int[][] words, int count, int space) {
    IntStream.Builder symbols = IntStream.builder();
    for (int i = 0; i < count; i++) {
      if (i > 0 && random().nextInt(4) > 0) {
        symbols.add(space);
      }
      Arrays.stream(words[random().nextInt(words.length)]).forEach(symbols);
    }
    return symbols.build().toArray();
  }

  /** The wide symbols make the automaton large; the few others make its paths long. */
  public void testDeepPathsOverAWideAlphabet() {
    for (int round = atLeast(25); round > 0; round--) {
      int[] alphabet = random().ints(TestUtil.nextInt(random(), 1, 4), 0, 2000).toArray();
      List<int[]> sequences = new ArrayList<>();
      int fillerLength = TestUtil.nextInt(random(), 1, 5);
      for (int symbol = 0; symbol < 1100; symbol++) {
        int[] filler = new int[fillerLength];
        Arrays.fill(filler, symbol);
        sequences.add(filler);
      }
      for (int i = random().nextInt(60); i > 0; i--) {
        sequences.add(pick(alphabet, random().nextInt(14)));
      }
      int[] text = pick(alphabet, random().nextInt(random().nextBoolean() ? 5000 : 30));
      for (int i = 0; i < text.length; i += 1 + random().nextInt(20)) {
        text[i] = random().nextInt(2200);
      }
      assertFindsAll(sequences, text);
    }
  }

  /** Many nodes with many children far apart do not fit the double array, and are hashed. */
  public void testWideSparseNodes() {
    List<int[]> sequences = new ArrayList<>();
    for (int first = 0; first < 150; first++) {
      for (int i = 0; i < 100; i++) {
        sequences.add(new int[] {first, random().nextInt(4000)});
      }
    }
    int[] text = new int[600];
    for (int i = 0; i < text.length; i += 2) {
      System.arraycopy(sequences.get(random().nextInt(sequences.size())), 0, text, i, 2);
    }
    assertFindsAll(sequences, text);
    Automaton automaton = build(sequences);
    assertTrue(automaton.stateLimit() < 2 * sequences.size() + 1000);
    for (int[] sequence : sequences.subList(sequences.size() - 200, sequences.size())) {
      int state = automaton.child(automaton.child(Automaton.ROOT, sequence[0]), sequence[1]);
      assertEquals(sequence[1], automaton.symbolInto(state));
      assertEquals(sequence[0], automaton.symbolInto(automaton.parent(state)));
    }
  }

  public void testEveryCharIsASymbol() {
    List<int[]> sequences = new ArrayList<>();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      sequences.add(new int[] {c});
    }
    assertFindsAll(sequences, new int[] {0, 0xFFFF, 0x10000, 'a', 0xD800});
  }

  public void testLongSequenceNeedsNoStack() {
    Automaton automaton = build(List.of(new int[200_000], new int[1]));
    int state = Automaton.ROOT;
    for (int i = 0; i < 200_001; i++) {
      state = automaton.next(state, 0);
    }
    assertEquals(200_000, automaton.depths()[state]);
    assertEquals(0, automaton.output(state));
    assertEquals(1, automaton.nextOutput(0));
  }

  public void testSkippingInADeepForest() {
    List<int[]> nested = new ArrayList<>();
    for (int length = 2; length <= 600; length += 2) {
      nested.add(new int[length]);
    }
    Automaton automaton = build(nested);
    int longest = nested.size() - 1;
    for (int limit = 0; limit < 600; limit++) {
      assertEquals(limit / 2 - 1, automaton.forest().nextWithin(longest, limit));
    }
    assertEquals(0, automaton.leftmostFirstForest().next(longest));
  }

  private static int[] pick(int[] alphabet, int length) {
    return random().ints(length, 0, alphabet.length).map(i -> alphabet[i]).toArray();
  }

  private static Automaton build(List<int[]> sequences) {
    SymbolSequences symbols = symbols(sequences);
    return random().nextBoolean() ? Automaton.buildForWalker(symbols) : Automaton.build(symbols);
  }

  private static SymbolSequences symbols(List<int[]> sequences) {
    SymbolSequences symbols = new SymbolSequences();
    for (int[] sequence : sequences) {
      Arrays.stream(sequence).forEach(symbols::append);
      symbols.endSequence();
    }
    return symbols;
  }

  private static void assertFindsAll(List<int[]> sequences, int[] text) {
    List<Hit> expected = new ArrayList<>();
    for (int id = 0; id < sequences.size(); id++) {
      int[] sequence = sequences.get(id);
      for (int start = 0, end = sequence.length; start < end && end <= text.length; end++) {
        if (Arrays.equals(sequence, 0, sequence.length, text, start++, end)) {
          expected.add(new Hit(start - 1, end, id));
        }
      }
    }
    expected.sort(Comparator.comparingInt(Hit::end).thenComparingInt(Hit::start));

    Automaton automaton = build(sequences);
    List<Hit> stepped = new ArrayList<>();
    for (int i = 0, state = Automaton.ROOT; i < text.length; i++) {
      state = automaton.next(state, text[i]);
      collect(automaton, automaton.output(state), i + 1, stepped);
    }
    assertEquals(expected, stepped);
    List<Hit> atEdges =
        expected.stream()
            .filter(hit -> hit.end() == text.length || (text[hit.end()] & Automaton.JOINED) == 0)
            .toList();
    SymbolSequences symbols = symbols(sequences);
    assertEquals(atEdges, walk(Automaton.buildForWalker(symbols), text));
    assertEquals(atEdges, walk(Automaton.buildForWalker(symbols, FirstSymbols::new), text));
    int maxCells = random().nextInt(300);
    assertEquals(
        atEdges,
        walk(
            Automaton.buildForWalker(symbols, linked -> new TransitionTable(linked, maxCells)),
            text));
    assertEquals(
        atEdges,
        walk(Automaton.buildForWalker(symbols, linked -> new FirstWordFilter(symbols)), text));
  }

  private static List<Hit> walk(Automaton automaton, int[] text) {
    List<Hit> hits = new ArrayList<>();
    Walker walker = new Walker();
    int longest = random().nextInt(4) == 0 ? 1 + random().nextInt(70) : Walker.BLOCK;
    for (int from = 0, state = Automaton.ROOT; from < text.length; ) {
      int wanted = random().nextBoolean() ? longest : random().nextInt(longest);
      int count = Math.min(text.length - from, wanted);
      int[] block = Arrays.copyOfRange(text, from, from + count + 1);
      state = walker.walk(automaton, state, block, count, from + count == text.length);
      for (int i = 0, found = walker.findOutputs(automaton, block); i < found; i++) {
        assertEquals(automaton.length(walker.output(i)), walker.length(i));
        collect(automaton, walker.output(i), from + walker.end(i), hits);
      }
      from += count;
    }
    return hits;
  }

  private static void collect(Automaton automaton, int longest, int end, List<Hit> hits) {
    for (int output = longest; output != Automaton.NONE; output = automaton.nextOutput(output)) {
      for (int id = output; id != Automaton.NONE; id = automaton.nextDuplicate(id)) {
        hits.add(new Hit(end - automaton.length(output), end, id));
      }
    }
  }
}
