package io.phrasemark.automaton;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.InternalApi;
import java.util.function.IntPredicate;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * The last links. An output is a distinct sequence, known by the lowest number it has. Its parent
 * is the longest other output that it ends with, so the path to a root lists all that end at one
 * place, longest first, and memory is linear however deeply they nest.
 */
@InternalApi
public final class OutputForest {
  /** Paths up to this length are cheaper to walk than to index. */
  private static final int SHALLOW = 16;

  private static final int LENGTH = 0;
  private static final int NEXT = 1;
  private static final int PREFIX = 2;

  private final int fields;

  private final int[] nodes;

  /** Empty in a shallow forest. An ancestor, chosen so that a search takes logarithmic time. */
  private int[] jumps = new int[0];

  OutputForest(int sequences, boolean withPrefixLinks) {
    fields = withPrefixLinks ? PREFIX + 1 : PREFIX;
    nodes = new int[Math.multiplyExact(sequences, fields)];
  }

  /** Returns the number of symbols in an output. */
  public int length(int output) {
    return nodes[output * fields + LENGTH];
  }

  /** Stores the lengths of some outputs. In a loop of their own, the cache misses overlap. */
  void lengths(int count, int[] outputs, int[] lengths) {
    for (int i = 0; i < count; i++) {
      lengths[i] = length(outputs[i]);
    }
  }

  /** Returns the next shorter output that ends at the same place, or {@link Automaton#NONE}. */
  public int next(int output) {
    return nodes[output * fields + NEXT];
  }

  /**
   * Returns the next shorter output that starts at the same place and may end there, or {@link
   * Automaton#NONE}. Only the main forest of an automaton built for a walker has these links.
   */
  public int prefix(int output) {
    assert fields > PREFIX;
    return nodes[output * fields + PREFIX];
  }

  /**
   * Returns the first output after the given one that is no longer than {@code maxLength}, or
   * {@link Automaton#NONE}.
   */
  public int nextWithin(int output, int maxLength) {
    if (maxLength <= 0) {
      return NONE;
    }
    int found = next(output);
    while (found != NONE && length(found) > maxLength) {
      int jump = isDeep() ? jumps[found] : found;
      found = jump != found && length(jump) > maxLength ? jump : next(found);
    }
    return found;
  }

  boolean isDeep() {
    return jumps.length > 0;
  }

  void setPrefix(int output, int prefix) {
    nodes[output * fields + PREFIX] = prefix;
  }

  void set(int output, int length, int next) {
    assert next == NONE || length(next) < length : "shorter outputs are set first";
    nodes[output * fields + LENGTH] = length;
    nodes[output * fields + NEXT] = next;
  }

  /**
   * Adds jump pointers if some path is long. A node jumps as far as its parent's two next jumps if
   * those are equally long, and else to its parent. The lengths are then 1, 3, 7 and so on, like
   * the digits of a skew-binary number, and reach any ancestor in a logarithmic number of steps.
   */
  void indexIfDeep(int[] shortestFirst) {
    int[] depths = new int[nodes.length / fields];
    int deepest = 0;
    for (int output : shortestFirst) {
      depths[output] = next(output) == NONE ? 0 : depths[next(output)] + 1;
      deepest = Math.max(deepest, depths[output]);
    }
    if (deepest < SHALLOW) {
      return;
    }
    jumps = new int[depths.length];
    for (int output : shortestFirst) {
      int parent = next(output);
      if (parent == NONE) {
        jumps[output] = output;
      } else {
        int once = jumps[parent];
        int twice = jumps[once];
        boolean even = depths[parent] - depths[once] == depths[once] - depths[twice];
        jumps[output] = even ? twice : parent;
      }
    }
  }

  /** Returns a forest with the same outputs, in which no link leads to one of the given ones. */
  OutputForest bypassing(IntPredicate bypassed, int[] shortestFirst) {
    OutputForest forest = new OutputForest(nodes.length / fields, false);
    for (int output : shortestFirst) {
      int next = next(output);
      forest.set(
          output, length(output), next != NONE && bypassed.test(next) ? forest.next(next) : next);
    }
    forest.indexIfDeep(shortestFirst);
    return forest;
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(nodes) + RamUsageEstimator.sizeOf(jumps);
  }
}
