package io.phrasemark.dictionary;

import io.phrasemark.Dictionaries;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.internal.read.ReadingSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.RamUsageTester;

public class TestPhraseDictionary extends ReaderTestCase {
  private record Entry(String phrase, String label, String type, CaseMode caseMode) {}

  private static PhraseDictionary build(List<Entry> entries) {
    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    for (Entry entry : entries) {
      if (entry.caseMode() == null) {
        builder.add(entry.phrase(), entry.label(), entry.type());
      } else {
        builder.add(entry.phrase(), entry.label(), entry.type(), entry.caseMode());
      }
    }
    return builder.build();
  }

  private static List<Entry> randomEntries(int count) {
    int types = 1 + random().nextInt(random().nextBoolean() ? 2 : 3000);
    int caseOdds = random().nextBoolean() ? 3 : 5000;
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int mode = random().nextInt(caseOdds);
      entries.add(
          new Entry(
              (random().nextInt(2000) == 0 ? "茶" : "p") + i,
              "p" + random().nextInt(3),
              "T" + random().nextInt(types),
              mode < 3 ? CaseMode.values()[mode] : null));
    }
    return entries;
  }

  public void testAppendingInAnyStepsGivesTheSameDictionary() {
    for (int round = 0; round < 20; round++) {
      List<Entry> all = randomEntries(random().nextInt(3500));
      PhraseDictionary grown = build(List.of());
      while (grown.size() < all.size()) {
        int end = Math.min(all.size(), grown.size() + 1 + random().nextInt(1100));
        grown = Dictionaries.joined(grown, build(all.subList(grown.size(), end)));
      }
      assertEquals(build(all), grown);
      assertEquals(
          all.stream().anyMatch(entry -> entry.caseMode() != null), grown.entries().hasCaseModes());
      for (int i = 0; i < all.size(); i++) {
        assertEquals(
            all.get(i),
            new Entry(grown.phrase(i), grown.label(i), grown.type(i), grown.caseMode(i)));
      }
    }
  }

  public void testTypeAndCaseRuleArePartOfEquality() {
    PhraseDictionary plain = build(List.of(new Entry("a", "A", "T", null)));
    assertNotEquals(plain, build(List.of(new Entry("a", "A", "U", null))));
    assertNotEquals(plain, build(List.of(new Entry("a", "A", "T", CaseMode.ANY))));
  }

  public void testAnAdditionKeepsNoCopyOfTheTypes() {
    PhraseDictionary large =
        build(
            IntStream.range(0, 50_000)
                .mapToObj(i -> new Entry("p" + i, "", "T" + i, null))
                .toList());
    PhraseDictionary longer = Dictionaries.joined(large, build(randomEntries(1)));
    long extra = RamUsageTester.ramUsed(List.of(large, longer)) - RamUsageTester.ramUsed(large);
    assertTrue("one page at most, not " + extra, extra < 50_000);
  }

  private static DictionaryReader reader() {
    return new DictionaryReader(new ReadingSettings(Map.of(), name -> name), false);
  }

  public void testMemoryIsReportedWhileLoadingAndAfterwards() throws IOException {
    List<String> lines =
        IntStream.range(0, 60_000)
            .mapToObj(i -> "phrase " + i + "\tL" + i + "\tT" + i % 7)
            .toList();
    AtomicLong reported = new AtomicLong();
    Entries read = reader().addLines("entries", lines).onGrowth(reported::addAndGet).load();
    long chars =
        IntStream.range(0, read.size())
            .map(i -> read.phrase(i).length() + read.labelLength(i))
            .sum();
    // A byte a character, two bounds and a reference to the type.
    assertEquals(chars + 12.0 * read.size(), read.ramBytesUsed(), 0.2 * read.ramBytesUsed());
    assertEquals(read.ramBytesUsed(), (double) reported.get(), 300_000);
    DictionaryReader limited =
        reader()
            .addLines("entries", lines)
            .onGrowth(
                bytes -> {
                  throw new IllegalStateException();
                });
    expectThrows(IllegalStateException.class, limited::load);
  }
}
