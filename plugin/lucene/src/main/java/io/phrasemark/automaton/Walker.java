package io.phrasemark.automaton;

import io.phrasemark.InternalApi;

/**
 * Runs an automaton over blocks of symbols, for one thread.
 *
 * <p>A plain walk is slow, because each step waits for the load before it, and its branches cannot
 * be predicted. So a block goes through three passes, each with less to do than the last:
 *
 * <ol>
 *   <li>A {@link FirstPass} deals with the matches that end early, and leaves a path for each
 *       other.
 *   <li>All paths move down the trie together, a level at a time, in steps that do not depend on
 *       one another. Once few are left they go one by one. The deepest path to reach a place gives
 *       the state there.
 *   <li>Where a path was given up, or came from the block before, the real automaton is followed
 *       until it meets the stored state. From there on the two agree.
 * </ol>
 */
@InternalApi
public final class Walker {
  /**
   * The most symbols in one block. Text mostly comes 4,096 characters at a time, and two blocks
   * hold that even though an encoder keeps some room spare.
   */
  public static final int BLOCK = 2304;

  /**
   * Paths that overlap repeat each other's work. Beyond so many steps for each symbol they are
   * given up, and the failure links keep the time linear.
   */
  private static final int MAX_STEPS_PER_SYMBOL = 6;

  /** So few paths have too few cache misses to overlap, and are faster followed one by one. */
  private static final int FEW_PATHS = 3;

  private static final int GROUP = 8;

  private final Block block = new Block();

  /** The first places of the groups of symbols in which some state is marked. */
  private final int[] markedGroups = new int[BLOCK / GROUP + 1];

  // The finds: places where a sequence ends, with the longest output there and its length.
  private final int[] ends = new int[BLOCK + 1];
  private final int[] outputs = new int[BLOCK];
  private final int[] lengths = new int[BLOCK];

  /** Makes a walker, which can serve any automaton that was built for one. */
  public Walker() {}

  /**
   * Walks the first so many symbols from a state, and returns the state to go on from.
   *
   * @param endsText whether no symbols follow, in which case the result is of no use
   */
  public int walk(Automaton automaton, int start, int[] symbols, int count, boolean endsText) {
    assert count <= BLOCK;
    block.size = count;
    block.endsText = endsText;
    automaton.firstPass().run(symbols, block);
    for (int steps = MAX_STEPS_PER_SYMBOL * count;
        block.paths > FEW_PATHS && steps > 0;
        steps -= block.paths) {
      descend(automaton, symbols);
    }
    if (block.paths <= FEW_PATHS) {
      // The last goes first, so that an earlier path, which is deeper, overwrites its states.
      while (block.paths > 0) {
        descendAlone(automaton, symbols, --block.paths);
      }
    }
    int done = start == Automaton.ROOT ? 0 : follow(automaton, start, symbols, 0);
    for (int path = 0; path < block.paths; path++) {
      int place = block.pathPlaces[path];
      if (place >= done) {
        done = follow(automaton, stateBefore(place, Automaton.ROOT), symbols, place);
      }
    }
    return stateBefore(count, start);
  }

  private void descend(Automaton automaton, int[] symbols) {
    int[] states = block.pathStates;
    int[] places = block.pathPlaces;
    // No two paths are at one place, so only the last can have reached the end.
    int paths = places[block.paths - 1] == block.size ? block.paths - 1 : block.paths;
    paths = automaton.trie.descend(paths, block, automaton.alphabet, symbols);
    int marks = block.marks;
    for (int path = 0; path < paths; path++) {
      block.markedStates[places[path] - 1] = states[path];
      marks |= states[path];
    }
    block.marks = marks;
    block.paths = paths;
  }

  private void descendAlone(Automaton automaton, int[] symbols, int path) {
    int state = block.pathStates[path];
    for (int at = block.pathPlaces[path]; at < block.size; at++) {
      state =
          automaton.trie.markedChild(
              state & DoubleArray.STATE, automaton.alphabet.rank(symbols[at]));
      if (state == Automaton.NONE) {
        return;
      }
      block.markedStates[at] = state;
      block.marks |= state;
    }
  }

  /** Stores true states until one is there already, and returns the next place. */
  private int follow(Automaton automaton, int start, int[] symbols, int from) {
    int state = start;
    int at = from;
    for (boolean met = false; at < block.size && !met; at++) {
      int marked = automaton.trie.markedNext(state, automaton.alphabet.rank(symbols[at]));
      met = marked == block.markedStates[at];
      block.markedStates[at] = marked;
      block.marks |= marked;
      state = marked & DoubleArray.STATE;
    }
    return at;
  }

  private int stateBefore(int place, int start) {
    return place == 0 ? start : block.markedStates[place - 1] & DoubleArray.STATE;
  }

  /**
   * Lists the places in the last block where a sequence ends, for {@link #end}, {@link #output} and
   * {@link #length}, and returns how many there are.
   *
   * @param symbols the block and one more, since nothing ends before a {@link Automaton#JOINED} one
   */
  public int findOutputs(Automaton automaton, int[] symbols) {
    int found = block.marks < 0 ? findEnds(symbols) : 0;
    // In loops of their own, the cache misses of these look-ups overlap.
    for (int find = 0; find < found; find++) {
      outputs[find] =
          automaton.stateOutputs.get(block.markedStates[ends[find] - 1] & DoubleArray.STATE);
    }
    automaton.forest().lengths(found, outputs, lengths);
    return found;
  }

  /** Goes by groups and has no branch, so that neither rare marks nor frequent ones cost much. */
  private int findEnds(int[] symbols) {
    int[] states = block.markedStates;
    int groups = 0;
    int at = 0;
    for (; at + GROUP <= block.size; at += GROUP) {
      int marks = 0;
      for (int i = 0; i < GROUP; i++) {
        marks |= states[at + i];
      }
      // Always written, but counted only if it has a mark.
      markedGroups[groups] = at;
      groups += marks >>> 31;
    }
    int found = 0;
    for (int group = 0; group < groups; group++) {
      int first = markedGroups[group];
      for (int i = 0; i < GROUP; i++) {
        found = noteEnd(found, first + i, symbols);
      }
    }
    for (; at < block.size; at++) {
      found = noteEnd(found, at, symbols);
    }
    return found;
  }

  /** Writes an end, but counts it only if its state is marked and the next symbol is not joined. */
  private int noteEnd(int found, int at, int[] symbols) {
    ends[found] = at + 1;
    return found + (block.markedStates[at] >>> 31 & ~symbols[at + 1]);
  }

  /** Returns how many symbols of the block come before the end of a find. */
  public int end(int find) {
    return ends[find];
  }

  /** Returns the longest output that ends at a find. */
  public int output(int find) {
    return outputs[find];
  }

  /** Returns the number of symbols in a find's output. */
  public int length(int find) {
    return lengths[find];
  }
}
