package io.phrasemark.server.elastic.cluster;

import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.StoredDictionaries;
import io.phrasemark.server.load.StoredVersion;
import io.phrasemark.server.stored.Reports;
import io.phrasemark.server.stored.Spelling;
import io.phrasemark.server.stored.StoredDictionary;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One node's part in changing, reloading and listing dictionaries. */
public final class NodeAgent {
  static final String KIND = "kind";
  static final String PREPARE = "prepare";
  static final String FINISH = "finish";
  static final String RELOAD = "reload";
  static final String STATS = "stats";

  /** The key under which an answer says why the node refuses. */
  public static final String REFUSAL = "refusal";

  /** An answer names a user's last ones, which include any that the change has added. */
  private static final int MAX_UNMATCHABLE = 1000;

  /** Stands in for a dictionary that cannot be read, so that only its own users fail. */
  private record Unreadable(String id, String reason) implements StoredVersion {
    @Override
    public long version() {
      return 0;
    }

    @Override
    public int size() {
      return 0;
    }

    @Override
    public Entries entries(LongConsumer onGrowth) {
      throw new IllegalArgumentException(reason);
    }

    @Override
    public @Nullable Edit editSince(String otherId) {
      return null;
    }
  }

  private final DictionaryRegistry registry;
  private final StoredDictionaries stored;
  private final Executor later;

  /** The versions that are compiled and wait to be stored, by their ids. */
  private final Map<String, StoredDictionaries.Proposal> proposals = new ConcurrentHashMap<>();

  private Map<String, byte[]> forms = Map.of();
  private volatile Map<String, StoredVersion> versions = Map.of();

  /**
   * Starts with no stored dictionaries.
   *
   * @param later runs a task after some minutes, when a master that is silent has surely failed
   */
  public NodeAgent(DictionaryRegistry registry, StoredDictionaries stored, Executor later) {
    this.registry = registry;
    this.stored = stored;
    this.later = later;
  }

  /** Puts the cluster state's dictionaries to use, compiling nothing. One thread calls it. */
  public void install(Map<String, byte[]> nextForms) {
    Map<String, StoredVersion> next = new HashMap<>();
    nextForms.forEach(
        (name, form) -> {
          StoredVersion known = versions.get(name);
          next.put(
              name,
              known != null && isSameArray(form, forms.get(name)) ? known : decode(name, form));
        });
    stored.install(next);
    forms = nextForms;
    versions = next;
  }

  /** A version shares its array, so keeping it for an equal copy would keep both in the heap. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSameArray(byte[] one, byte @Nullable [] other) {
    return one == other;
  }

  private static StoredVersion decode(String name, byte[] form) {
    try {
      return StoredDictionary.decode(form);
    } catch (IllegalArgumentException e) {
      return new Unreadable(
          UUID.randomUUID().toString(), "stored dictionary [" + name + "]: " + e.getMessage());
    }
  }

  /** Answers one of the master's messages. It may compile, and so take long. */
  public Map<String, Object> answer(Map<String, Object> message) {
    try {
      return switch (String.valueOf(message.get(KIND))) {
        case PREPARE ->
            prepare(
                StoredDictionary.decode(
                    (byte[]) Objects.requireNonNull(message.get("dictionary"))));
        case FINISH ->
            finish(String.valueOf(message.get("name")), String.valueOf(message.get("id")));
        case RELOAD ->
            Map.of("dictionaries", registry.reload().stream().map(Reports::ofReload).toList());
        case STATS -> Reports.ofStats(registry.stats(), Spelling.SNAKE_CASE);
        default ->
            throw new IllegalArgumentException(
                "this node's plugin is older than the master's; upgrade it");
      };
    } catch (IllegalArgumentException | UncheckedIOException e) {
      return Map.of(REFUSAL, String.valueOf(e.getMessage()));
    }
  }

  private Map<String, Object> prepare(StoredDictionary next) {
    String id = next.id();
    StoredDictionaries.Proposal proposal = stored.prepare(next.name(), next);
    Optional.ofNullable(proposals.put(id, proposal)).ifPresent(StoredDictionaries.Proposal::close);
    later.execute(() -> release(id));
    Map<String, List<String>> byPhrase = new LinkedHashMap<>();
    proposal
        .unmatchable()
        .forEach(
            (user, problems) ->
                problems.stream()
                    .skip(Math.max(0, problems.size() - MAX_UNMATCHABLE))
                    .forEach(
                        problem ->
                            byPhrase.putIfAbsent(
                                problem.text(), List.of(user, problem.text(), problem.reason()))));
    return Map.of("unmatchable", List.copyOf(byPhrase.values()));
  }

  /** Returns what {@link #prepare} found, as the proposal had it. */
  static void addUnmatchable(Map<String, Object> answer, Map<String, List<Problem>> unmatchable) {
    for (Object item : (List<?>) answer.getOrDefault("unmatchable", List.of())) {
      List<String> texts = ((List<?>) item).stream().map(String::valueOf).toList();
      unmatchable
          .computeIfAbsent(texts.get(0), user -> new ArrayList<>())
          .add(new Problem("", 0, texts.get(1), texts.get(2)));
    }
  }

  /** Ends a change, stored or not, and says which version the node now uses. */
  private Map<String, Object> finish(String name, String id) {
    stored.catchUp();
    release(id);
    StoredVersion version = versions.get(name);
    return Map.of("id", version == null ? "" : version.id());
  }

  private void release(String id) {
    Optional.ofNullable(proposals.remove(id)).ifPresent(StoredDictionaries.Proposal::close);
  }
}
