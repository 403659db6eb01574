package io.phrasemark.server.elastic.cluster;

import io.phrasemark.dictionary.Problem;
import io.phrasemark.server.elastic.cluster.Cluster.Answer;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.DictionaryChange;
import io.phrasemark.server.stored.Lookup;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import io.phrasemark.server.stored.Reports;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import io.phrasemark.server.stored.StoredDictionary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Answers the requests about dictionaries, on the master. Changes must come one at a time.
 *
 * <p>A change has three steps. Each node compiles the next version for its users, and may refuse
 * it. The master then puts it in the cluster state, which is what makes it count. Last, each node
 * says which version it uses. A node that misses the first step compiles before its next document.
 */
public final class DictionaryAdmin {
  /** How many dictionaries a cluster may store. */
  public static final int MAX_DICTIONARIES = 1000;

  /** From this size on, the dictionaries slow other changes of the cluster's metadata. */
  private static final long SLOWING_BYTES = 2 << 20;

  private static final Spelling SPELLING = Spelling.SNAKE_CASE;

  private final Cluster cluster;
  private final Restores restores;
  private final Supplier<SizeLimit> eachLimit;
  private final Supplier<SizeLimit> totalLimit;

  /** Takes the present limits on one dictionary, and on all together. */
  public DictionaryAdmin(
      Cluster cluster, Supplier<SizeLimit> eachLimit, Supplier<SizeLimit> totalLimit) {
    this.cluster = cluster;
    this.restores = new Restores(cluster);
    this.eachLimit = eachLimit;
    this.totalLimit = totalLimit;
  }

  /** Describes each dictionary, without its entries. */
  public Map<String, Object> list() {
    List<Map<String, Object>> summaries = new ArrayList<>();
    new TreeMap<>(cluster.stored())
        .forEach(
            (name, form) -> {
              try {
                summaries.add(summary(restores.amended(name, form)));
              } catch (IllegalArgumentException e) {
                summaries.add(Map.of("name", name, "error", String.valueOf(e.getMessage())));
              }
            });
    return Map.of("dictionaries", summaries);
  }

  /** Describes a dictionary, with what is looked up in it. */
  public Map<String, Object> show(String name, Lookup lookup, LongConsumer memory) {
    StoredDictionary dictionary = get(name);
    Map<String, Object> shown = summary(dictionary);
    shown.putAll(lookup.in(dictionary, memory));
    return shown;
  }

  /** Returns a dictionary that must exist. */
  public StoredDictionary get(String name) {
    return restores.amended(name, form(name));
  }

  private byte[] form(String name) {
    byte[] form = cluster.stored().get(StoredDictionary.checkName(name));
    if (form == null) {
      throw RefusedChangeException.missing(name);
    }
    return form;
  }

  private Map<String, Object> summary(StoredDictionary dictionary) {
    Map<String, Object> summary = dictionary.summary(SPELLING);
    summary.put("users", cluster.users(dictionary.name()));
    return summary;
  }

  /**
   * Looks at one step of the cluster state under this master, and returns whether a snapshot's
   * restore has left work for {@link #amendRestored}. It waits for nothing.
   */
  public boolean noticeRestore(Map<String, byte[]> before, Map<String, byte[]> after) {
    return restores.notice(before, after);
  }

  /** Gives restored dictionaries their new versions. It counts as a change. */
  public void amendRestored() {
    restores.amend();
  }

  /** Refuses a change that is clearly too large. It need not wait for its turn. */
  public void requireFit(String name, ChangeRequest request) {
    request.requireFit(cluster.stored().containsKey(name) ? get(name) : null, eachLimit.get());
  }

  /**
   * Checks a change on every node, stores it, and says whether all nodes use it.
   *
   * @param requestId stays the same if the request is repeated for another master
   * @param timeout how long each step waits for a node
   */
  public Map<String, Object> change(
      String name, ChangeRequest request, String requestId, Duration timeout, LongConsumer memory) {
    restores.amend();
    byte[] before = cluster.stored().get(name);
    StoredDictionary current = before == null ? null : StoredDictionary.decode(before);
    String id = versionId(requestId, current);
    DictionaryChange change = request.applyTo(current, id, eachLimit.get(), memory);
    StoredDictionary next = change.dictionary();
    List<Answer> silent = List.of();
    if (change.makesVersion()) {
      requireRoom(next, change.grows(current));
      byte[] after = next.encode();
      boolean committed = false;
      try {
        List<Answer> answers =
            cluster
                .ask(
                    Map.of(NodeAgent.KIND, NodeAgent.PREPARE, "dictionary", after),
                    node -> true,
                    timeout)
                .join();
        requireConsent(change, answers);
        silent = answers.stream().filter(answer -> answer.failure() != null).toList();
        restores.commit(name, before, after);
        committed = true;
      } finally {
        if (!committed) {
          release(name, id, timeout);
        }
      }
    }
    Map<String, Object> response = confirm(name, next.id(), silent, timeout);
    response.putAll(change.response(SPELLING));
    if (change.added() > DictionaryChange.MAX_LISTED && next.sizeInBytes() > SLOWING_BYTES) {
      List<String> warnings = new ArrayList<>(change.warnings());
      warnings.add(
          "a stored dictionary this large slows every change of templates, pipelines and persistent settings, since the server writes it to disk again with them; a file does not");
      response.put("warnings", warnings);
    }
    return response;
  }

  /**
   * Nodes cache what they compile by this id, so a request that is repeated on another base needs
   * another. One that has already taken effect is known by the id that it had.
   */
  static String versionId(String requestId, @Nullable StoredDictionary current) {
    if (current != null && current.id().startsWith(requestId + ":")) {
      return current.id();
    }
    return requestId + ":" + (current == null ? 0 : current.version());
  }

  private void requireRoom(StoredDictionary next, boolean grows) {
    Map<String, byte[]> others = new HashMap<>(cluster.stored());
    others.remove(next.name());
    if (others.size() >= MAX_DICTIONARIES) {
      throw tooMuch(MAX_DICTIONARIES + " dictionaries");
    }
    long total =
        next.sizeInBytes() + others.values().stream().mapToLong(DictionaryAdmin::sizeOf).sum();
    SizeLimit limit = totalLimit.get();
    if (grows && total > limit.maxBytes()) {
      throw tooMuch(
          String.format(
              Locale.ROOT,
              "%,d bytes of dictionaries (%s), and this change would make it %,d",
              limit.maxBytes(),
              limit.setting(),
              total));
    }
  }

  private static long sizeOf(byte[] form) {
    try {
      return StoredDictionary.decode(form).sizeInBytes();
    } catch (IllegalArgumentException e) {
      // One that cannot be read must not block changes of the others.
      return form.length;
    }
  }

  private static RefusedChangeException tooMuch(String limit) {
    return new RefusedChangeException(
        Reason.TOO_LARGE,
        "a cluster may store at most "
            + limit
            + "; keep large ones in files, and name those with the option dictionary");
  }

  private static void requireConsent(DictionaryChange change, List<Answer> answers) {
    Map<String, List<Problem>> unmatchable = new TreeMap<>();
    for (Answer answer : answers) {
      Object refusal =
          answer.outdated()
              ? "its plugin cannot store dictionaries; upgrade it"
              : answer.body().get(NodeAgent.REFUSAL);
      if (refusal != null) {
        throw new IllegalArgumentException(
            "node [" + answer.nodeName() + "] refuses the change: " + refusal);
      }
      NodeAgent.addUnmatchable(answer.body(), unmatchable);
    }
    if (answers.stream().allMatch(answer -> answer.failure() != null)) {
      throw new RefusedChangeException(
          Reason.BUSY,
          "no node checked the change in time, so it is not stored; try again, or give a longer timeout");
    }
    change.requireMatchable(unmatchable);
  }

  private void release(String name, String id, Duration timeout) {
    cluster.ask(finish(name, id), node -> true, timeout).join();
  }

  private static Map<String, Object> finish(String name, String id) {
    return Map.of(NodeAgent.KIND, NodeAgent.FINISH, "name", name, "id", id);
  }

  /** Asks which version the nodes use, without waiting again for those that were silent. */
  private Map<String, Object> confirm(
      String name, String id, List<Answer> silent, Duration timeout) {
    Set<String> silentIds = silent.stream().map(Answer::nodeId).collect(Collectors.toSet());
    List<Answer> answers = new ArrayList<>(silent);
    answers.addAll(
        cluster.ask(finish(name, id), node -> !silentIds.contains(node), timeout).join());
    List<Map<String, Object>> failures =
        answers.stream()
            .filter(answer -> !id.equals(answer.body().get("id")))
            .map(
                answer ->
                    Map.<String, Object>of(
                        "node",
                        answer.nodeName(),
                        "reason",
                        Objects.requireNonNullElse(
                            answer.failure(), "it has not yet applied the change")))
            .toList();
    return Reports.ofAcknowledgement(failures);
  }

  /** Deletes a dictionary that nothing names, if it is at a version or if that is null. */
  public Map<String, Object> delete(String name, @Nullable Long version, Duration timeout) {
    restores.amend();
    byte[] before = form(name);
    if (version != null) {
      ChangeRequest.requireVersion(name, version, StoredDictionary.decode(before));
    }
    cluster.commit(name, before, null);
    return confirm(name, "", List.of(), timeout);
  }

  /** Makes every node read its files again. */
  public Map<String, Object> reload(Duration timeout) {
    List<Answer> answers =
        cluster.ask(Map.of(NodeAgent.KIND, NodeAgent.RELOAD), node -> true, timeout).join();
    Map<String, Object> response = new LinkedHashMap<>();
    response.put("acknowledged", answers.stream().allMatch(DictionaryAdmin::reloadedAll));
    response.putAll(byNode(answers));
    return response;
  }

  private static boolean reloadedAll(Answer answer) {
    return answer.body().get("dictionaries") instanceof List<?> reloads
        && reloads.stream().noneMatch(reload -> ((Map<?, ?>) reload).containsKey("error"));
  }

  /** Returns each node's dictionaries. Any node can run this. */
  public CompletableFuture<Map<String, Object>> stats(Duration timeout) {
    return cluster
        .ask(Map.of(NodeAgent.KIND, NodeAgent.STATS), node -> true, timeout)
        .thenApply(DictionaryAdmin::byNode);
  }

  private static Map<String, Object> byNode(List<Answer> answers) {
    Map<String, Object> nodes = new TreeMap<>();
    for (Answer answer : answers) {
      Map<String, Object> node = new LinkedHashMap<>(Map.of("name", answer.nodeName()));
      node.putAll(answer.body());
      Optional.ofNullable(answer.failure()).ifPresent(failure -> node.put("error", failure));
      nodes.put(answer.nodeId(), node);
    }
    return Map.of("nodes", nodes);
  }
}
