package io.phrasemark.match;

import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.HitScanner;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.TextSource;
import io.phrasemark.internal.text.TextWindow;
import java.io.IOException;
import java.io.Reader;

/**
 * Reports the hits in texts of any size to a listener. Memory is bounded by the dictionary's
 * longest entry, and nothing is allocated for a hit. A scanner serves one thread, for any number of
 * texts.
 *
 * <pre>{@code
 * TextScanner scanner = matcher.newScanner(Overlaps.LEFTMOST_LONGEST);
 * try (Reader book = Files.newBufferedReader(path)) {
 *   scanner.scan(book, (start, end, entry) -> System.out.println(scanner.text(start, end)));
 * }
 * }</pre>
 *
 * @see PhraseMatcher#newScanner(Overlaps)
 */
public final class TextScanner {
  private final HitScanner scanner;
  private final Overlaps overlaps;

  TextScanner(CompiledText compiled, Overlaps overlaps) {
    this.scanner = new HitScanner(compiled);
    this.overlaps = overlaps;
  }

  /** Reports the hits in a text. */
  public void scan(CharSequence text, HitListener listener) {
    scanner.scan(TextSource.of(text), overlaps, Reports.LABELS_AND_TYPES, listener);
  }

  /** Reports the hits in all that a reader gives. Does not close it. */
  public void scan(Reader reader, HitListener listener) throws IOException {
    scanner.scan(TextSource.of(reader), overlaps, Reports.LABELS_AND_TYPES, listener);
  }

  /** Called by a listener, returns the text of the hit that it is being given. */
  public String text(long start, long end) {
    TextWindow window = scanner.window();
    return new String(window.chars(), window.index(start), (int) (end - start));
  }

  /** Called by a listener, ends the scan: no further hit is reported. */
  public void stop() {
    scanner.stop();
  }
}
