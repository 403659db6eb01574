package io.phrasemark.server.elastic.cluster;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.load.DictionaryHandle;
import io.phrasemark.internal.load.DictionaryRegistry;
import io.phrasemark.internal.load.DictionaryUser;
import io.phrasemark.internal.load.LoadRequest;
import io.phrasemark.internal.load.StoredDictionaries;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.apache.lucene.util.ResourceLoader;
import org.junit.Test;

public class TestDictionaryAdmin {
  private static final SizeLimit LIMIT = new SizeLimit(1 << 20, "the.limit");

  private final DictionaryRegistry registry = new DictionaryRegistry("the.budget");
  private final StoredDictionaries stored = new StoredDictionaries(registry, name -> "missing");
  private final NodeAgent agent = new NodeAgent(registry, stored, task -> {});
  private final DictionaryAdmin admin =
      new DictionaryAdmin(new OneNode(), () -> LIMIT, () -> LIMIT);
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
      forms = Map.of(name, after);
      agent.install(forms);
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
    admin.change("d", request, "id of " + phrase, Duration.ofSeconds(1));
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
    DictionaryHandle<PhraseMatcher> handle =
        new DictionarySource(Options.camelCase(Map.of("storedDictionary", "d", "exclude", "x.txt")))
            .openMatcher(
                new Exclusions(),
                new LoadRequest(registry, new User("user", DictionaryUser.State.ACTIVE))
                    .stored(stored));
    diskFails = true;
    String refusal = assertThrows(IllegalArgumentException.class, () -> put("pepper")).getMessage();
    assertTrue(refusal, refusal.contains("refuses") && refusal.contains("the disk has failed"));
    assertEquals("salt", handle.get().dictionary().phrase(0));
  }
}
