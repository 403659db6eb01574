package io.phrasemark.match;

import io.phrasemark.internal.count.HitCounter;
import io.phrasemark.internal.text.TextSource;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;

/**
 * Counts each entry's occurrences over one text or many.
 *
 * <pre>{@code
 * EntryCounts counts = new PhraseCounter(matcher).add(firstText).add(secondText).counts();
 * for (int entry : counts.top(10)) {
 *   System.out.println(matcher.dictionary().phrase(entry) + " " + counts.count(entry));
 * }
 * }</pre>
 *
 * <p>Counting every hit costs the same for each character, however many hits end there, unless the
 * matcher folds or has a rule that drops hits.
 *
 * <p>A counter serves one thread. Making one takes time and memory in proportion to the dictionary,
 * but nothing after that does: keep it, and {@link #reset} it between texts that count apart.
 */
public final class PhraseCounter {
  private final HitCounter counter;

  /** Makes a counter of every hit. */
  public PhraseCounter(PhraseMatcher matcher) {
    this(matcher, Overlaps.ALL);
  }

  /** Makes a counter of the hits that a policy keeps. A kept span counts for all its entries. */
  public PhraseCounter(PhraseMatcher matcher, Overlaps overlaps) {
    Objects.requireNonNull(matcher, "matcher");
    counter = new HitCounter(matcher.compiled(), Objects.requireNonNull(overlaps, "overlaps"));
  }

  /** Counts the hits in one more text, and returns this counter. No hit spans two texts. */
  public PhraseCounter add(CharSequence text) {
    counter.add(TextSource.of(text));
    return this;
  }

  /**
   * Counts the hits in all that a reader gives, and returns this counter. Does not close the
   * reader. If it fails, hits before the failure may have been counted.
   */
  public PhraseCounter add(Reader reader) throws IOException {
    counter.add(TextSource.of(reader));
    return this;
  }

  /** Returns the counts so far. More texts may be added afterwards. */
  public EntryCounts counts() {
    return EntryCounts.of(counter.counts());
  }

  /** Forgets all texts, and returns this counter. */
  public PhraseCounter reset() {
    counter.reset();
    return this;
  }
}
