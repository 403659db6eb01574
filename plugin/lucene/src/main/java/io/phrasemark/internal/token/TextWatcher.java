package io.phrasemark.internal.token;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.TokenStream;
import org.jspecify.annotations.Nullable;

/** A token filter's end of a {@link TextTap}. It serves one stream after another. */
abstract class TextWatcher {
  private final char[] buffer = new char[2 * TextTap.CHUNK];
  private @Nullable TextTap tap;

  /** Takes the next characters, and notes whether they are the last. */
  abstract void see(char[] chars, int from, int count, boolean last);

  /** Starts to watch a tap, and returns a buffer that the tap may use until it is closed. */
  final char[] attach(TextTap found) {
    tap = found;
    return buffer;
  }

  /** Resets a stream, watching for its tap: some tokenizers read at once. */
  final void reset(TokenStream input) throws IOException {
    tap = null;
    List<TextWatcher> waiting = TextTap.waiting();
    waiting.add(this);
    try {
      input.reset();
    } finally {
      waiting.remove(this);
    }
  }

  /** Moves to a stream's first token, watching for its tap. Returns whether there is a token. */
  final boolean firstToken(TokenStream input) throws IOException {
    if (tap != null) {
      return input.incrementToken();
    }
    List<TextWatcher> waiting = TextTap.waiting();
    waiting.add(this);
    try {
      return input.incrementToken();
    } finally {
      waiting.remove(this);
    }
  }

  /** Returns whether the chain has a tap, which is known from the first token on. */
  final boolean isAttached() {
    return tap != null;
  }

  final TextTap tap() {
    return Objects.requireNonNull(tap, "no text is being watched");
  }

  final void detach() {
    tap = null;
  }
}
