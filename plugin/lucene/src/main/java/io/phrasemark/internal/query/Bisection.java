package io.phrasemark.internal.query;

import java.util.List;
import java.util.function.Predicate;

/** Binary search by a condition. */
public final class Bisection {
  private Bisection() {}

  /** Counts the elements that pass a test, all of which come before those that fail it. */
  public static <T> int count(List<T> list, Predicate<T> test) {
    int low = 0;
    int high = list.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(list.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
