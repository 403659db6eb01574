package io.phrasemark.soak;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.phrasemark.soak.SoakedServer.PatternSearch;
import io.phrasemark.soak.SoakedServer.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Indexes, highlights, creates and deletes indices, stores dictionaries and reloads on one node,
 * side by side. The node may refuse a hostile request, and may say that it is too busy for any. It
 * must not die, fail a request or lose a document, and it must give its memory back.
 *
 * <p>The system property {@code soak.seconds} sets the duration. Each activity has one request
 * under way at a time and pauses between rounds, which bounds the number of requests too.
 */
public final class Soak {
  private static final Duration DURATION =
      Duration.ofSeconds(Long.parseLong(System.getProperty("soak.seconds", "300")));
  private static final Duration PAUSE = Duration.ofMillis(100);
  private static final Duration SETTLING = Duration.ofMinutes(1);

  /** What the server's own pools and caches may keep of a heap of 512 MB once they are warm. */
  private static final long HEAP_ALLOWANCE = 32 << 20;

  /** The name of one of our settings, which is neither a class nor a parameter of a request. */
  private static final Pattern SETTING = Pattern.compile("(?<!io\\.|hl\\.)phrasemark\\.\\w");

  private static final int TOO_BUSY = 429;
  private static final int BATCH = 20;
  private static final int ENTRIES = 20_000;
  private static final int TOO_MANY_ENTRIES = 5_000_000;

  private static final String INDEXING = "index documents";
  private static final String SEARCHING = "ordinary search";
  private static final String CREATING = "create an index";
  private static final String RELOADING = "reload";

  /** The first is ordinary. A node takes the next ones if it has room, and never the last two. */
  private static final List<Integer> UPLOAD_MEGABYTES = List.of(1, 12, 15, 20, 30);

  /** The second fits the budget if little else is under way, and the last never does. */
  private static final List<Integer> HITS = List.of(1000, 20_000, 700_000);

  private static final int UPLOADERS = 4;

  private interface Activity {
    void run(int round) throws Exception;
  }

  private record Memory(long heap, Map<String, Long> breakers) {
    boolean isBackTo(Memory start) {
      return heap <= start.heap + HEAP_ALLOWANCE && breakers.equals(start.breakers);
    }

    @Override
    public String toString() {
      return "heap " + (heap >> 20) + " MB, breakers " + breakers;
    }
  }

  private final SoakedServer server;
  private final List<Map.Entry<String, PatternSearch>> hostile =
      List.copyOf(new TreeMap<>(Material.hostileSearches()).entrySet());
  private final List<String> uploads = UPLOAD_MEGABYTES.stream().map(Material::upload).toList();
  private final CountDownLatch failed = new CountDownLatch(1);
  private Tally tally = new Tally();

  /** Written by the one activity that indexes, and read after it has ended. */
  private final List<String> acknowledged = new ArrayList<>();

  private Soak(SoakedServer server) {
    this.server = server;
  }

  /** Soaks a node that has just started, prints what it answered, and fails if it did not hold. */
  public static void run(SoakedServer server) throws Exception {
    Soak soak = new Soak(server);
    try {
      soak.soak();
    } finally {
      System.out.print("Requests, by status:\n" + soak.tally);
      System.out.println("The node is " + (server.isAlive() ? "alive" : "DEAD"));
    }
  }

  private void soak() throws Exception {
    prepare();
    Memory start = memory();
    System.out.println("At the start: " + start);

    tally = new Tally();
    List<Activity> activities =
        new ArrayList<>(
            List.of(
                this::index,
                this::search,
                this::attack,
                round -> attack(round + hostile.size() / 2),
                this::createAndDelete,
                this::createTooLarge,
                this::reload,
                round -> indexManyHits("hits0", round),
                round -> indexManyHits("hits1", round)));
    IntStream.range(0, UPLOADERS)
        .forEach(
            uploader -> activities.add(round -> upload("stored" + uploader, round + uploader)));
    sideBySide(activities);
    assertTrue("the node died", server.isAlive());
    for (String request : List.of(INDEXING, SEARCHING, CREATING, RELOADING)) {
      assertTrue("never served: " + request, tally.everSucceeded(request));
    }
    assertNoDocumentIsMissing();
    restoreMainDictionary();
    storeAlone(uploads.get(2));
    assertOk("many hits, alone", server.addWithHits(Material.withHits("hits0", HITS.get(1))));
    server.refresh();
    assertMemoryReturnsTo(start);
    // This needs most of the budget for requests, so it shows a leak in one that has no gauge.
    assertOk("long patterns, alone", server.search(Material.longPatterns()));
  }

  /** Does each ordinary thing once, so that the memory at the start includes the code for it. */
  private void prepare() throws Exception {
    server.writeDictionary(SoakedServer.MAIN_DICTIONARY, Material.dictionary(0, ENTRIES));
    server.writeDictionary("too-large.tsv", Material.dictionary(-1, TOO_MANY_ENTRIES));
    server.createMainIndex();
    List<Map<String, String>> targets = Material.targets();
    for (List<Map<String, String>> batch : batches(targets, BATCH)) {
      assertOk(INDEXING, server.add(batch));
    }
    index(0);
    server.refresh();
    search(0);
    createAndDelete(0);
    storeAlone(uploads.get(0));
    assertOk(INDEXING, server.addWithHits(Material.withHits("hits0", HITS.get(0))));
    restoreMainDictionary();
  }

  private void sideBySide(List<Activity> activities) throws Exception {
    Instant end = Instant.now().plus(DURATION);
    List<Callable<Void>> loops = new ArrayList<>();
    for (Activity activity : activities) {
      loops.add(() -> repeat(activity, end));
    }
    ExecutorService threads = Executors.newFixedThreadPool(loops.size());
    try {
      for (Future<Void> loop : threads.invokeAll(loops)) {
        loop.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Runs rounds until the time is up or any activity has failed. */
  private Void repeat(Activity activity, Instant end) throws Exception {
    try {
      int round = 1;
      do {
        activity.run(round++);
      } while (Instant.now().isBefore(end)
          && !failed.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS));
      return null;
    } catch (Exception | AssertionError e) {
      failed.countDown();
      throw e;
    }
  }

  private void index(int round) throws Exception {
    List<String> ids = IntStream.range(0, BATCH).mapToObj(i -> round + "n" + i).toList();
    if (served(INDEXING, server.add(ids.stream().map(Material::news).toList()))) {
      acknowledged.addAll(ids);
    }
  }

  private void search(int round) throws Exception {
    Reply reply = server.search(round % 2 == 0 ? "mayor spoke" : "social security budget");
    if (served(SEARCHING, reply)) {
      assertTrue("no highlight in " + excerpt(reply), reply.body().contains("<em>"));
    }
  }

  private void attack(int round) throws Exception {
    Map.Entry<String, PatternSearch> search = hostile.get(round % hostile.size());
    servedOrRefused(search.getKey(), server.search(search.getValue()));
  }

  private void indexManyHits(String id, int round) throws Exception {
    int hits = HITS.get(round % HITS.size());
    servedOrRefused("index " + hits + " hits", server.addWithHits(Material.withHits(id, hits)));
  }

  private void upload(String name, int round) throws Exception {
    int size = round % uploads.size();
    String request = "store " + UPLOAD_MEGABYTES.get(size) + " MB";
    if (servedOrRefused(request, server.stored("PUT", name, uploads.get(size)))) {
      served("show a stored dictionary", server.stored("GET", name, ""));
      assertOk("delete a stored dictionary", server.stored("DELETE", name, ""));
    }
  }

  private void storeAlone(String body) throws Exception {
    assertOk("store, alone", server.stored("PUT", "alone", body));
    assertOk("show, alone", server.stored("GET", "alone", ""));
    assertOk("delete a stored dictionary", server.stored("DELETE", "alone", ""));
  }

  private boolean servedOrRefused(String request, Reply reply) {
    if (!tally.count(request, reply).isOk()) {
      assertRefusedByUs(request, reply);
    }
    return reply.isOk();
  }

  private void createAndDelete(int round) throws Exception {
    String name = "brief" + round;
    server.writeDictionary("brief.tsv", Material.dictionary(2L * round + 1, ENTRIES));
    if (served(CREATING, server.createIndex(name, "brief.tsv"))) {
      Reply tokens = server.analyze(name, Material.PHRASE);
      if (served("analyze", tokens)) {
        assertTrue("no tag in " + excerpt(tokens), tokens.body().contains(Material.LABEL));
      }
      assertOk("delete an index", server.deleteIndex(name));
    }
  }

  private void createTooLarge(int round) throws Exception {
    String request = "create with too many entries";
    Reply reply = server.createIndex("large" + round, "too-large.tsv");
    assertRefusedByUs(request, tally.count(request, reply));
  }

  private void reload(int round) throws Exception {
    server.writeDictionary(SoakedServer.MAIN_DICTIONARY, Material.dictionary(2L * round, ENTRIES));
    served(RELOADING, server.reload());
  }

  private void restoreMainDictionary() throws Exception {
    server.writeDictionary(SoakedServer.MAIN_DICTIONARY, Material.dictionary(0, ENTRIES));
    assertOk(RELOADING, server.reload());
  }

  private void assertNoDocumentIsMissing() throws Exception {
    server.refresh();
    int found = 0;
    for (List<String> ids : batches(acknowledged, 1000)) {
      found += server.countTagged(ids, Material.LABEL);
    }
    System.out.println(acknowledged.size() + " documents acknowledged, " + found + " found by tag");
    assertEquals("acknowledged documents that have their tag", acknowledged.size(), found);
  }

  /** Closed indices are let go of in the background, so the memory gets some time to return. */
  private void assertMemoryReturnsTo(Memory start) throws Exception {
    Instant deadline = Instant.now().plus(SETTLING);
    Memory now = memory();
    while (!now.isBackTo(start) && Instant.now().isBefore(deadline)) {
      Thread.sleep(5000);
      now = memory();
    }
    System.out.println("At the end:   " + now);
    assertTrue("began with " + start + " but ended with " + now, now.isBackTo(start));
  }

  private Memory memory() throws Exception {
    return new Memory(server.liveHeapBytes(), server.breakers());
  }

  /** Returns false if the node was too busy for an ordinary request, and fails on other errors. */
  private boolean served(String request, Reply reply) {
    if (reply.status() == TOO_BUSY) {
      tally.count(request, reply);
      return false;
    }
    assertOk(request, reply);
    return true;
  }

  private void assertOk(String request, Reply reply) {
    assertTrue(request + ": " + excerpt(reply), tally.count(request, reply).isOk());
  }

  /** A refusal must name the setting of a limit, or a mistake in the request would pass for one. */
  private static void assertRefusedByUs(String request, Reply reply) {
    assertTrue(
        request + ": " + excerpt(reply),
        reply.status() == TOO_BUSY
            || (reply.status() / 100 == 4 && SETTING.matcher(reply.body()).find()));
  }

  private static String excerpt(Reply reply) {
    return reply.status() + " " + reply.body().substring(0, Math.min(2000, reply.body().length()));
  }

  private static <T> List<List<T>> batches(List<T> items, int size) {
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
        .toList();
  }
}
