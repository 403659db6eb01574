package io.phrasemark.server.load;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.server.load.DictionaryUser.State;
import io.phrasemark.server.load.LoadRequest.Timing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ResourceLoader;
import org.junit.Test;

public class TestDictionaryRegistry {
  private final Map<String, String> files = new HashMap<>();
  private final DictionaryRegistry registry = new DictionaryRegistry("the.limit");
  private final List<Object> held = new ArrayList<>();
  private final AtomicInteger analysed = new AtomicInteger();
  private Runnable onRead = () -> {};

  private final ResourceLoader resources =
      new ResourceLoader() {
        @Override
        public InputStream openResource(String name) throws IOException {
          onRead.run();
          if (!files.containsKey(name)) {
            throw new NoSuchFileException(name);
          }
          return new ByteArrayInputStream(files.get(name).getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public <T> Class<? extends T> findClass(String name, Class<T> type) {
          throw new UnsupportedOperationException();
        }
      };

  private final Analyzer counting =
      new Analyzer() {
        @Override
        protected Reader initReader(String field, Reader reader) {
          analysed.incrementAndGet();
          return reader;
        }

        @Override
        protected TokenStreamComponents createComponents(String field) {
          return new TokenStreamComponents(new StandardTokenizer());
        }
      };

  private static final class User implements DictionaryUser {
    State state = State.ACTIVE;

    @Override
    public String name() {
      return "user";
    }

    @Override
    public State state() {
      return state;
    }
  }

  private static DictionarySource source(String file, boolean lenient) {
    return new DictionarySource(
        Options.camelCase(Map.of("dictionary", file, "lenient", "" + lenient)),
        Rules.DEFAULTS.with(Rule.MATCH, Match.TOKENS));
  }

  private DictionaryHandle open(String file, Timing timing, User user) throws IOException {
    DictionaryHandle handle = request(user).timing(timing).open(source(file, false), resources);
    held.add(handle);
    return handle;
  }

  private LoadRequest request(User user) {
    return new LoadRequest(new StoredDictionaries(registry, name -> name), user)
        .analysis(EntryAnalyzer.of(counting), "chain", List.of());
  }

  private static String lines(String word, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> word + " w" + i)
        .collect(Collectors.joining("\n"));
  }

  @Test
  public void anUnchangedDictionaryIsKnownWithoutAnalysis() throws IOException {
    files.put("a", "salt\tOLD");
    Compiled first = open("a", Timing.NOW, new User()).get();
    analysed.set(0);
    assertSame(first, open("a", Timing.NOW, new User()).get());
    assertEquals(0, analysed.get());
    files.put("a", "salt\tNEW");
    assertEquals("NEW", open("a", Timing.NOW, new User()).get().dictionary().label(0));
  }

  @Test
  public void aFieldsAnalyzersAndItsProcessorHoldOneCopy() throws IOException {
    files.put("a", lines("a", 20_000));
    List<Map<String, String>> uses =
        List.of(
            Map.of("dictionary", "a", "fold", "all", "case", "smart", "prefix", "#"),
            Map.of("dictionary", "a", "fold", "all", "prefix", "#", "breaks", "punctuation"),
            Map.of("dictionary", "a", "fold", "all", "case", "smart", "excludeEntries", "a w1"));
    for (Map<String, String> use : uses) {
      held.add(request(new User()).open(new DictionarySource(Options.camelCase(use)), resources));
      // What is left would not do for compiling it again.
      registry.setLimit(registry.stats().bytes() + (1 << 20));
    }
    assertEquals(1, registry.stats().dictionaries().size());
    assertEquals(registry.stats().dictionaries().get(0).bytes(), registry.stats().bytes());
  }

  @Test
  public void aBadDictionaryIsRefusedAgainWithoutAnalysis() {
    files.put("a", "salt\n§");
    String message =
        assertThrows(DictionaryException.class, () -> open("a", Timing.NOW, new User()))
            .getMessage();
    analysed.set(0);
    assertEquals(
        message,
        assertThrows(IllegalArgumentException.class, () -> open("a", Timing.CHECK, new User()))
            .getMessage());
    assertEquals(0, analysed.get());
  }

  @Test
  public void oneThatWaitsFailsAtItsUseUntilItsFileIsThere() throws IOException {
    DictionaryHandle handle = open("a", Timing.LATER, new User());
    assertFalse(handle.isReady());
    assertThrows(DictionaryException.class, handle::get);
    files.put("a", "salt");
    assertEquals(1, handle.get().dictionary().size());
  }

  @Test
  public void theSizeThatARefusalNamesSuffices() throws IOException {
    files.put("a", lines("a", 20_000));
    registry.setLimit(1 << 20);
    OverBudgetException refusal =
        assertThrows(OverBudgetException.class, () -> open("a", Timing.NOW, new User()));
    assertTrue(refusal.getMessage(), refusal.getMessage().contains("raise the.limit to at least"));
    assertTrue("only a sample was analysed", analysed.get() < 3000);
    registry.setLimit(refusal.neededBytes());
    open("a", Timing.NOW, new User());
    assertTrue(registry.stats().bytes() <= refusal.neededBytes());
  }

  @Test
  public void aRefusalDoesNotKeepOutADictionaryThatFitsLater() throws IOException {
    // Long labels take room as entries and none in the automaton, so the guess is far too high.
    files.put(
        "a",
        IntStream.range(0, 20_000)
            .mapToObj(i -> "w" + i + "\t" + "L".repeat(200) + i)
            .collect(Collectors.joining("\n")));
    registry.setLimit(1 << 20);
    long guess =
        assertThrows(OverBudgetException.class, () -> open("a", Timing.NOW, new User()))
            .neededBytes();
    OverBudgetException again =
        assertThrows(OverBudgetException.class, () -> open("a", Timing.CHECK, new User()));
    assertEquals(guess, again.neededBytes());
    registry.setLimit(guess / 2);
    assertEquals(20_000, open("a", Timing.NOW, new User()).get().dictionary().size());
  }

  @Test
  public void aRetiredUserMakesRoomAndAnAcceptedOneNeedsNone() throws IOException {
    List.of("a", "b", "c").forEach(name -> files.put(name, lines(name, 20_000)));
    registry.setLimit(1 << 20);
    long needed =
        assertThrows(OverBudgetException.class, () -> open("a", Timing.NOW, new User()))
            .neededBytes();
    registry.setLimit(needed + needed / 10);
    User first = new User();
    open("a", Timing.NOW, first);
    assertThrows(OverBudgetException.class, () -> open("b", Timing.NOW, new User()));
    first.state = State.RETIRED;
    open("b", Timing.NOW, new User());
    assertEquals(20_000, open("c", Timing.LATER, new User()).get().dictionary().size());
    assertEquals(
        List.of("b", "c"),
        registry.stats().dictionaries().stream()
            .map(DictionaryRegistry.Usage::name)
            .sorted()
            .toList());
  }

  @Test
  public void aReloadDoesNotKeepUnusedDictionariesFromBeingCollected() throws IOException {
    files.put("unused", lines("unused", 20_000));
    User passing = new User();
    passing.state = State.TRANSIENT;
    registry.setLimit(1 << 20);
    long needed =
        assertThrows(OverBudgetException.class, () -> open("unused", Timing.NOW, passing))
            .neededBytes();
    registry.setLimit(needed + needed / 10);
    open("unused", Timing.NOW, passing);
    files.put("wanted", "salt");
    open("wanted", Timing.NOW, new User());

    files.put("wanted", lines("wanted", 20_000));
    onRead = () -> held.set(0, "the server has dropped the first filter");
    assertEquals(
        List.of(new DictionaryRegistry.Reload("wanted", "user", true, List.of(), null)),
        registry.reload());
  }

  @Test
  public void messagesNameTheFileThatWasLoaded() throws IOException {
    files.put("dirty", "\tno phrase\nsalt\n§");
    files.put("clean", "salt\n§");
    files.put("copy", "salt\n§");
    for (String file : List.of("dirty", "clean", "copy")) {
      Compiled loaded = source(file, true).load(resources, EntryAnalyzer.of(counting));
      held.add(loaded);
      assertEquals(file, loaded.dictionary().source(0));
      assertEquals(file.equals("dirty") ? 1 : 0, loaded.dictionary().skipped().size());
      assertEquals(file, loaded.skipped().first().get(0).source());
      assertEquals(file.equals("dirty") ? 3 : 2, loaded.skipped().first().get(0).line());
    }
  }

  /** An estimate below what is kept would admit too much, and one far above it too little. */
  @Test
  public void estimatesAreNearWhatIsKept() {
    for (int vocabulary : new int[] {300, 1_000_000}) {
      for (char firstLetter : new char[] {'a', '一'}) {
        Random random =
            new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "5EED"), 16));
        PhraseDictionary.Builder builder = PhraseDictionary.builder();
        for (int entry = 0; entry < 20_000; entry++) {
          StringBuilder phrase = new StringBuilder();
          for (int word = 0; word < 3; word++) {
            new Random(random.nextInt(vocabulary))
                .ints(firstLetter == 'a' ? 7 : 2, 0, firstLetter == 'a' ? 26 : 2000)
                .forEach(letter -> phrase.append((char) (firstLetter + letter)));
            phrase.append(' ');
          }
          builder.add(phrase.toString().strip());
        }
        PhraseDictionary entries = builder.build();
        for (Match match : List.of(Match.WORDS, Match.TOKENS)) {
          DictionaryCompiler compiler =
              new DictionaryCompiler(
                  Rules.DEFAULTS.with(Rule.MATCH, match), EntryAnalyzer.of(counting));
          assertNear(
              CompileCost.of(compiler, entries.entries()),
              compiler.compile(entries.entries(), Entries.NONE));
        }
      }
    }
  }

  private static void assertNear(long estimate, Accountable compiled) {
    long kept = compiled.ramBytesUsed();
    assertTrue(estimate + " for " + kept, kept <= estimate && estimate <= 5 * kept);
  }
}
