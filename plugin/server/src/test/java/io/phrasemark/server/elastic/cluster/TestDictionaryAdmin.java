package io.phrasemark.server.elastic.cluster;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.options.Options;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.DictionaryUser;
import io.phrasemark.server.load.LoadRequest;
import io.phrasemark.server.load.StoredDictionaries;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.apache.lucene.util.ResourceLoader;
import org.junit.Test;

public class TestDictionaryAdmin {
  private static final SizeLimit LIMIT = new SizeLimit(1 << 20, "the.limit");

  private final DictionaryRegistry registry = new DictionaryRegistry("the.budget");
  private final StoredDictionaries stored = new StoredDictionaries(registry, name -> "missing");
  private final NodeAgent agent = new NodeAgent(registry, stored, task -> {});
  private final OneNode cluster = new OneNode();
  private final DictionaryAdmin admin = new DictionaryAdmin(cluster, () -> LIMIT, () -> LIMIT);
  private boolean restored;
  private boolean silent;
  private boolean diskFails;

  /** A cluster of one node and one dictionary. */
  private final class OneNode implements Cluster {
    private Map<String, byte[]> forms = Map.of();

    @Override
    public Map<String, byte[]> stored() {
      return forms;
    }

    @Override
    public List<String> users(String name) {
      return stored.users(name);
    }

    @Override
    public void commit(String name, byte[] before, byte[] after) {
      assertFalse("our own change is no restore", step(Map.of(name, after)) && !restored);
    }

    boolean step(Map<String, byte[]> next) {
      Map<String, byte[]> before = forms;
      forms = next;
      agent.install(forms);
      return admin.noticeRestore(before, forms);
    }

    void restore(Map<String, byte[]> snapshot) {
      restored = step(snapshot);
    }

    @Override
    public CompletableFuture<List<Answer>> ask(
        Map<String, Object> message, Predicate<String> nodeIds, Duration timeout) {
      Answer answer =
          silent
              ? new Answer("id", "first", Map.of(), "timed out", false)
              : new Answer("id", "first", agent.answer(message), null, false);
      return CompletableFuture.completedFuture(List.of(answer));
    }
  }

  private final class Exclusions implements ResourceLoader {
    @Override
    public InputStream openResource(String name) throws IOException {
      if (diskFails) {
        throw new IOException("the disk has failed");
      }
      return new ByteArrayInputStream("salt lake".getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public <T> Class<? extends T> findClass(String name, Class<T> type) {
      throw new UnsupportedOperationException();
    }
  }

  private record User(String name, DictionaryUser.State state) implements DictionaryUser {}

  private void put(String phrase) {
    ChangeRequest request =
        ChangeRequest.replace("d", Map.of("entries", List.of(phrase)), Spelling.SNAKE_CASE);
    admin.change("d", request, "id of " + phrase, Duration.ofSeconds(1), bytes -> {});
  }

  @Test
  public void aRepeatedRequestKeepsItsVersionIdOnlyIfItTookEffect() {
    put("salt");
    String firstAttempt = DictionaryAdmin.versionId("id of pepper", admin.get("d"));
    put("sage");
    put("pepper");
    String stored = admin.get("d").id();
    assertNotEquals(firstAttempt, stored);
    assertEquals(stored, DictionaryAdmin.versionId("id of pepper", admin.get("d")));
  }

  @Test
  public void aRestoredDictionaryTakesANewNumberAndVouchesForNoEarlierOne() {
    put("salt");
    Map<String, byte[]> snapshot = cluster.stored();
    put("pepper");
    put("sage");
    cluster.restore(snapshot);
    assertEquals("even before it is amended", 4, admin.get("d").version());
    assertEquals(List.of("salt"), admin.get("d").lines());
    put("thyme");
    assertEquals(5, admin.get("d").version());
    assertEquals(List.of("thyme", "salt"), admin.get("d").changedSince(4));
    for (int since = 0; since < 4; since++) {
      assertNull(admin.get("d").changedSince(since));
    }
  }

  @Test
  public void aRestoreRemovesOnlyADictionaryThatIsNotInUse() throws IOException {
    put("salt");
    cluster.restore(Map.of());
    assertFalse(restored);
    put("pepper");
    DictionaryHandle handle =
        new LoadRequest(stored, new User("user", DictionaryUser.State.ACTIVE))
            .open(new DictionarySource(Options.camelCase(Map.of("storedDictionary", "d"))), null);
    cluster.restore(Map.of());
    admin.amendRestored();
    assertEquals("pepper", handle.get().dictionary().phrase(0));
  }

  @Test
  public void theQueueCountsBytesAndAlwaysHasRoomForASmallRequest() {
    Queue<Runnable> pool = new ArrayDeque<>();
    RequestQueue queue = new RequestQueue(pool::add, 1_000_000);
    List<String> served = new ArrayList<>();
    queue.add(2_000_000, () -> served.add("alone"));
    RefusedChangeException refusal =
        assertThrows(RefusedChangeException.class, () -> queue.add(100_000, () -> {}));
    assertEquals(429, refusal.reason().status());
    assertTrue(refusal.getMessage(), refusal.getMessage().contains("1,000,000 bytes"));
    queue.add(100, () -> served.add("small"));
    pool.remove().run();
    queue.add(1_000_000, () -> served.add("later"));
    pool.remove().run();
    pool.remove().run();
    assertEquals(List.of("alone", "small", "later"), served);
  }

  @Test
  public void aChangeThatNoNodeHasCheckedIsNotStored() {
    put("salt");
    silent = true;
    RefusedChangeException refusal =
        assertThrows(RefusedChangeException.class, () -> put("pepper"));
    assertEquals(429, refusal.reason().status());
    assertEquals(List.of("salt"), admin.get("d").lines());
  }

  @Test
  public void aNodeThatCannotReadItsExclusionsRefusesTheChange() throws IOException {
    put("salt");
    DictionaryHandle handle =
        new LoadRequest(stored, new User("user", DictionaryUser.State.ACTIVE))
            .open(
                new DictionarySource(
                    Options.camelCase(Map.of("storedDictionary", "d", "exclude", "x.txt"))),
                new Exclusions());
    diskFails = true;
    String refusal = assertThrows(IllegalArgumentException.class, () -> put("pepper")).getMessage();
    assertTrue(refusal, refusal.contains("refuses") && refusal.contains("the disk has failed"));
    assertEquals("salt", handle.get().dictionary().phrase(0));
  }
}
