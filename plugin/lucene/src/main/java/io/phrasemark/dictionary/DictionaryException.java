package io.phrasemark.dictionary;

import java.util.Arrays;
import java.util.List;

/** A dictionary cannot be used. The message names each bad line, up to a screenful. */
public final class DictionaryException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int PROBLEMS_IN_MESSAGE = 20;

  private final Problem[] problems;

  /**
   * Reports problems.
   *
   * @param first the first problems that were found
   * @param total how many there are in all
   */
  public DictionaryException(List<Problem> first, long total) {
    super(describe(first, total));
    this.problems = first.toArray(Problem[]::new);
  }

  /** Returns the problems in the order they were found; of very many, the first thousand. */
  public List<Problem> problems() {
    return List.copyOf(Arrays.asList(problems));
  }

  private static String describe(List<Problem> first, long total) {
    if (total == 1) {
      return first.get(0).toString();
    }
    StringBuilder message = new StringBuilder(total + " problems in the dictionary:");
    int shown = Math.min(first.size(), PROBLEMS_IN_MESSAGE);
    first.subList(0, shown).forEach(problem -> message.append("\n  ").append(problem));
    if (total > shown) {
      message.append("\n  and ").append(total - shown).append(" more");
    }
    return message.toString();
  }
}
