package io.phrasemark.server.stored;

import java.util.Locale;

/**
 * How large one stored dictionary may be.
 *
 * @param maxBytes see {@link StoredDictionary#sizeInBytes}
 * @param setting the name of the setting that raises it
 */
public record SizeLimit(long maxBytes, String setting) {
  /** Comparing two versions holds some hundred bytes for each entry, however short. */
  public static final int MAX_ENTRIES = 500_000;

  /** Returns the refusal for a dictionary, or a request, that is over the limit. */
  public RefusedChangeException exceeded() {
    return tooLarge(String.format(Locale.ROOT, "%,d bytes (%s)", maxBytes, setting));
  }

  /** Returns the refusal for a dictionary, or a request, with more than {@link #MAX_ENTRIES}. */
  public static RefusedChangeException tooManyEntries() {
    return tooLarge(String.format(Locale.ROOT, "%,d entries", MAX_ENTRIES));
  }

  private static RefusedChangeException tooLarge(String limit) {
    return new RefusedChangeException(
        RefusedChangeException.Reason.TOO_LARGE,
        "a stored dictionary may hold at most "
            + limit
            + "; keep a larger one in a file, and name that with the option dictionary");
  }
}
