package io.phrasemark.internal.entries;

import io.phrasemark.dictionary.DictionaryException;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.SentinelIntSet;

/**
 * Walks from entities to their ancestors. These are never stored, since they outnumber the parents
 * many times; the limits on them keep each walk short.
 */
final class Hierarchy {
  private static final String TOO_MANY =
      "the entity has more than the limit of 1,000 ancestors, or of 5,000 links to and among them";

  private static final int LISTED_OF_CYCLE = 20;
  private static final int UNSEEN = 0;
  private static final int ON_PATH = 1;
  private static final int DONE = 2;

  private final IntLists parents;

  /** The last walk's ancestors, nearest first. */
  private int[] found = new int[8];

  private int count;
  private int links;

  private Hierarchy(IntLists parents) {
    this.parents = parents;
  }

  /** Returns an entity's ancestors, nearest first and each once. */
  static int[] ancestors(IntLists parents, int entity) {
    Hierarchy walker = new Hierarchy(parents);
    SentinelIntSet seen = new SentinelIntSet(16, StringPool.NONE);
    walker.walk(entity, ancestor -> !seen.exists(ancestor) && seen.put(ancestor) >= 0);
    return Arrays.copyOf(walker.found, walker.count);
  }

  /** Goes breadth first, and returns false as soon as a limit is broken. */
  private boolean walk(int entity, IntPredicate isNew) {
    count = 0;
    links = 0;
    for (int at = -1; at < count; at++) {
      int child = at < 0 ? entity : found[at];
      for (int link = parents.first(child); link != IntLists.END; link = parents.next(link)) {
        links++;
        if (isNew.test(parents.value(link))) {
          found = ArrayUtil.grow(found, count + 1);
          found[count++] = parents.value(link);
        }
      }
      if (exceeds(count, links)) {
        return false;
      }
    }
    return true;
  }

  private static boolean exceeds(int ancestors, int links) {
    return ancestors > Limits.MAX_ANCESTORS || links > Limits.MAX_ANCESTOR_LINKS;
  }

  /** Throws the error for an entity that is in a cycle or has too many ancestors, if any does. */
  static void check(
      IntLists parents, StringPool labels, BiFunction<Integer, String, DictionaryException> error) {
    if (parents.isEmpty()) {
      return;
    }
    Hierarchy walker = new Hierarchy(parents);
    // Upper bounds, which count a shared ancestor twice. Only one above a limit costs a walk.
    int[] ancestors = new int[labels.size()];
    int[] links = new int[labels.size()];
    int[] lastSeenFrom = new int[labels.size()];
    Arrays.fill(lastSeenFrom, StringPool.NONE);
    walker.visitParentsFirst(
        labels,
        error,
        entity -> {
          for (int link = parents.first(entity); link != IntLists.END; link = parents.next(link)) {
            ancestors[entity] += 1 + ancestors[parents.value(link)];
            links[entity] += 1 + links[parents.value(link)];
          }
          if (exceeds(ancestors[entity], links[entity])) {
            IntPredicate isNew =
                ancestor -> {
                  int before = lastSeenFrom[ancestor];
                  lastSeenFrom[ancestor] = entity;
                  return before != entity;
                };
            if (!walker.walk(entity, isNew)) {
              throw error.apply(entity, TOO_MANY);
            }
            ancestors[entity] = walker.count;
            links[entity] = walker.links;
          }
        });
  }

  /** Goes depth first without recursion, since a path may be as long as the dictionary. */
  private void visitParentsFirst(
      StringPool labels,
      BiFunction<Integer, String, DictionaryException> error,
      IntConsumer visitor) {
    byte[] states = new byte[labels.size()];
    int[] path = new int[1];
    int[] nextLinks = new int[1];
    for (int start = 0; start < states.length; start++) {
      int depth = 0;
      int entering = start;
      do {
        if (states[entering] == ON_PATH) {
          throw error.apply(entering, cycle(labels, Arrays.copyOf(path, depth), entering));
        }
        if (states[entering] == UNSEEN) {
          states[entering] = ON_PATH;
          path = ArrayUtil.grow(path, depth + 1);
          nextLinks = ArrayUtil.grow(nextLinks, depth + 1);
          path[depth] = entering;
          nextLinks[depth++] = parents.first(entering);
        }
        while (depth > 0 && nextLinks[depth - 1] == IntLists.END) {
          states[path[--depth]] = DONE;
          visitor.accept(path[depth]);
        }
        if (depth > 0) {
          entering = parents.value(nextLinks[depth - 1]);
          nextLinks[depth - 1] = parents.next(nextLinks[depth - 1]);
        }
      } while (depth > 0);
    }
  }

  private static String cycle(StringPool labels, int[] path, int first) {
    int[] members = Arrays.stream(path).dropWhile(entity -> entity != first).toArray();
    StringBuilder list = new StringBuilder("the parents make a cycle, ");
    Arrays.stream(members)
        .limit(LISTED_OF_CYCLE)
        .forEach(entity -> list.append(Problems.excerpt(labels.get(entity))).append(" > "));
    if (members.length > LISTED_OF_CYCLE) {
      list.append(members.length - LISTED_OF_CYCLE).append(" more > ");
    }
    return list.append(Problems.excerpt(labels.get(first))).toString();
  }
}
