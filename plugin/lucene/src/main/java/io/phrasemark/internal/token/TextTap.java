package io.phrasemark.internal.token;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.CharFilter;

/**
 * Passes a text on to the tokenizer unchanged, and shows it to the token filters that watch it.
 * They may also make it read ahead of the tokenizer.
 *
 * <p>Lucene gives a token filter no way to reach its chain's readers. But the tokenizer's first
 * read always happens within a call that came down through every filter of that chain, on this
 * thread. So a {@link TextWatcher} stands in a thread-local list for just the length of such a
 * call, and the first read takes whoever stands there. Streams that take turns on one thread, or
 * move to another, cannot be mixed up, and the list is empty between calls.
 *
 * <p>Within such a call a filter may analyse another text, as when it compiles a dictionary. A
 * chain gets its readers before it is reset, so a watcher that was already waiting when a tap was
 * made is not of that tap's chain.
 */
public final class TextTap {
  static final int CHUNK = 4096;

  private static final ThreadLocal<List<TextWatcher>> WAITING =
      ThreadLocal.withInitial(ArrayList::new);
  private static final TextWatcher[] NOBODY = {};
  private static final char[] NO_CHARS = {};

  private final Reader input;
  private final List<TextWatcher> strangers;
  private TextWatcher[] watchers = NOBODY;
  private boolean started;
  private boolean ended;

  // What the watchers have seen and the tokenizer has not.
  private char[] ahead = NO_CHARS;
  private int from;
  private int to;

  /** Makes a tap for one text. */
  public TextTap(Reader input) {
    this(input, waiting().isEmpty() ? List.of() : List.copyOf(waiting()));
  }

  private TextTap(Reader input, List<TextWatcher> strangers) {
    this.input = input;
    this.strangers = strangers;
  }

  /**
   * Shows a text to the filters that are being reset, in place of a tokenizer that has long run.
   */
  public static void replay(Reader text) throws IOException {
    TextTap tap = new TextTap(text, List.of());
    tap.start();
    // A filter counts on having seen the text of each token that it gets.
    while (tap.watchers.length > 0 && !tap.ended) {
      tap.readAhead();
      tap.dropUnread();
    }
  }

  static List<TextWatcher> waiting() {
    return WAITING.get();
  }

  /** Reads for the tokenizer, as {@link Reader#read(char[], int, int)} does. */
  public int read(char[] target, int offset, int length) throws IOException {
    if (!started) {
      start();
    }
    if (watchers.length == 0) {
      return input.read(target, offset, length);
    }
    Objects.checkFromIndexSize(offset, length, target.length);
    if (from == to && !ended) {
      readAhead();
    }
    int count = Math.min(length, to - from);
    System.arraycopy(ahead, from, target, offset, count);
    from += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  private void start() {
    started = true;
    List<TextWatcher> waiting = waiting();

    // Strangers began to wait first, so they stand at the front.
    int first = 0;
    while (first < waiting.size() && strangers.contains(waiting.get(first))) {
      first++;
    }
    watchers = new TextWatcher[waiting.size() - first];
    for (int i = watchers.length - 1; i >= 0; i--) {
      watchers[i] = waiting.remove(first + i);
    }
    for (TextWatcher watcher : watchers) {
      // A tap lasts for one text, too short a time to be worth a buffer of its own.
      ahead = watcher.attach(this);
    }
  }

  /** Returns whether the watchers have seen all of the text. */
  boolean isEnded() {
    return ended;
  }

  /** Shows the watchers one more chunk. */
  void readAhead() throws IOException {
    assert started && !ended;
    if (ahead.length - to < CHUNK) {
      char[] target = to - from > ahead.length / 2 ? new char[2 * ahead.length] : ahead;
      System.arraycopy(ahead, from, target, 0, to - from);
      ahead = target;
      to -= from;
      from = 0;
    }
    int first = to;
    while (!ended && to - first < CHUNK) {
      int count = input.read(ahead, to, first + CHUNK - to);
      ended = count < 0;
      to += Math.max(count, 0);
    }
    for (TextWatcher watcher : watchers) {
      watcher.see(ahead, first, to - first, ended);
    }
  }

  /** Forgets what the tokenizer has not read, now that it will read no more. */
  void dropUnread() {
    from = to;
  }

  /** Returns an offset in the text as it was before any char filter. */
  int correct(long offset) {
    return input instanceof CharFilter filter ? filter.correctOffset((int) offset) : (int) offset;
  }

  /** Returns whether {@link #correct} can change an offset. */
  boolean hasCorrections() {
    return input instanceof CharFilter;
  }

  /** Lets go of the watchers and their buffer. */
  public void close() {
    watchers = NOBODY;
    ahead = NO_CHARS;
    from = 0;
    to = 0;
  }

  /** Returns the error for an option that needs a tap where there is none. */
  public static IllegalArgumentException missing(String option) {
    return new IllegalArgumentException(
        "phrasemark: "
            + option
            + " needs to see the text: add the char filter phrasemarkText (phrasemark_text) after the"
            + " analyzer's other char filters, and keep this filter out of any condition or multiplexer");
  }
}
