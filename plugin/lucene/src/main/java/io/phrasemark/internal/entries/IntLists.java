package io.phrasemark.internal.entries;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;

/** A list of numbers for each entity, linked through shared arrays. Lists may grow in any order. */
final class IntLists {
  /** The link after a list's last. */
  static final int END = 0;

  /** It ends with the last entity that has a list, so an unused column takes no memory. */
  private int[] firstLinks = {};

  private int[] nextLinks = new int[1];
  private int[] values = new int[1];
  private int links;

  boolean isEmpty() {
    return links == 0;
  }

  int first(int entity) {
    return entity < firstLinks.length ? firstLinks[entity] : END;
  }

  int next(int link) {
    return nextLinks[link];
  }

  int value(int link) {
    return values[link];
  }

  /** Puts a value after an entity's last link, or after {@link #END} if it has none. */
  int append(int entity, int last, int value) {
    int link = ++links;
    nextLinks = ArrayUtil.grow(nextLinks, link + 1);
    values = ArrayUtil.grow(values, link + 1);
    values[link] = value;
    if (last == END) {
      firstLinks = ArrayUtil.grow(firstLinks, entity + 1);
      firstLinks[entity] = link;
    } else {
      nextLinks[last] = link;
    }
    return link;
  }

  IntLists trimmedCopy(int entities) {
    IntLists copy = new IntLists();
    copy.firstLinks = Arrays.copyOf(firstLinks, Math.min(entities, firstLinks.length));
    copy.nextLinks = Arrays.copyOf(nextLinks, links + 1);
    copy.values = Arrays.copyOf(values, links + 1);
    copy.links = links;
    return copy;
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(firstLinks) + 2 * RamUsageEstimator.sizeOf(values);
  }
}
