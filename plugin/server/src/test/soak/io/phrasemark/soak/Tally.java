package io.phrasemark.soak;

import io.phrasemark.soak.SoakedServer.Reply;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts how each kind of request was answered. Thread-safe. */
final class Tally {
  private final SortedMap<String, SortedMap<Integer, Integer>> statuses = new TreeMap<>();

  synchronized Reply count(String request, Reply reply) {
    statuses.computeIfAbsent(request, r -> new TreeMap<>()).merge(reply.status(), 1, Integer::sum);
    return reply;
  }

  synchronized boolean everSucceeded(String request) {
    return statuses.containsKey(request) && statuses.get(request).firstKey() < 300;
  }

  @Override
  public synchronized String toString() {
    StringBuilder table = new StringBuilder();
    for (Map.Entry<String, SortedMap<Integer, Integer>> request : statuses.entrySet()) {
      table.append("  %-32s".formatted(request.getKey()));
      request.getValue().forEach((status, n) -> table.append("  %d x %d".formatted(n, status)));
      table.append('\n');
    }
    return table.toString();
  }
}
