package io.phrasemark.match;

import io.phrasemark.internal.compiled.PersistentBits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

@LuceneTestCase.SuppressSysoutChecks(bugUrl = "lenient compiling logs what it skips")
public class TestEntrySwitches extends LuceneTestCase {
  public void testAgreesWithBruteForce() throws IOException {
    for (int round = atLeast(250); round > 0; round--) {
      CountingCase c = CountingCase.random(random());
      EntrySwitches switches = new EntrySwitches(c.matcher());
      BitSet off = new BitSet();
      c.removed().forEach(off::set);
      for (Overlaps overlaps : Overlaps.values()) {
        for (int i = random().nextInt(c.size() + 1); i > 0; i--) {
          int entry = random().nextInt(c.size());
          boolean on = random().nextBoolean();
          boolean changes = on == off.get(entry) && !c.removed().contains(entry);
          assertEquals(changes, switches.set(entry, on));
          off.set(entry, off.get(entry) != changes);
          assertEquals(!off.get(entry), switches.isOn(entry));
        }
        String text = c.text(random());
        int total = c.hits(text, Overlaps.ALL, entry -> !off.get(entry)).size();
        assertEquals(total, switches.total(text));
        assertEquals(total, switches.total(new ChoppyReader(random(), text)));
        PhraseMatcher now = switches.get();
        assertEquals(total > 0, new PhraseFinder(now).anyMatch(text));
        assertEquals(
            c.counts(c.hits(text, overlaps, entry -> !off.get(entry))),
            c.counts(new PhraseCounter(now, overlaps).add(text).counts()));
        TextReference labelled =
            new TextReference(now.dictionary(), c.reference().match(), c.reference().ignoreCase());
        assertEquals(
            labelled.find(text, overlaps, entry -> !off.get(entry)), now.findAll(text, overlaps));
      }
    }
  }

  public void testDeepTreeAndEarlierMatchers() {
    int steps = 4096;
    EntrySwitches switches = new EntrySwitches(CountingCase.staircase(steps));
    PhraseMatcher before = switches.get();
    String text = "a".repeat(1_000_000);
    long total = (long) steps * text.length() - steps * (steps - 1) / 2;
    assertEquals(total, switches.total(text));
    for (int entry = 0; entry < steps - 1; entry++) {
      switches.set(entry, false);
    }
    PhraseMatcher longestAlone = switches.get();
    assertEquals(text.length() - steps + 1, switches.total(text));
    switches.set(steps - 1, false);
    assertEquals(0, switches.total(text));
    assertFalse(new PhraseFinder(switches.get()).anyMatch(text));
    assertTrue(new PhraseFinder(longestAlone).anyMatch(text));
    assertEquals(3, before.findAll("aa", Overlaps.ALL).size());
  }

  public void testSkippedAndUnknownEntries() {
    EntrySwitches switches =
        new EntrySwitches(CountingCase.builder("\u00A0", "a", "\u00A0").lenient(true).build());
    switches.set(0, false);
    assertEquals(2, switches.total("a\u00A0a"));
    expectThrows(IndexOutOfBoundsException.class, () -> switches.set(3, false));
  }

  public void testEveryVersionOfTheBitsStaysValid() {
    for (int size : new int[] {1, 64, 65, 1024, 1025, 300_000}) {
      List<PersistentBits> versions = new ArrayList<>(List.of(PersistentBits.none(size)));
      int[] flips = random().ints(100, 0, size).toArray();
      for (int index : flips) {
        versions.add(versions.get(versions.size() - 1).flip(index));
      }
      BitSet expected = new BitSet();
      for (int version = 1; version < versions.size(); version++) {
        expected.flip(flips[version - 1]);
        for (int index : flips) {
          assertEquals(expected.get(index), versions.get(version).get(index));
          assertEquals(expected.get(size - 1 - index), versions.get(version).get(size - 1 - index));
        }
      }
    }
  }
}
