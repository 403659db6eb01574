package io.phrasemark.internal.load;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Who wants a dictionary from a node's registry, when, and after what analysis. */
public final class LoadRequest {
  /** When a dictionary is compiled. */
  public enum Timing {
    /** At once. A dictionary that is bad, missing or over the budget fails the call. */
    NOW,
    /** As {@link #NOW}, but one that has loaded before and still fits waits for its first use. */
    CHECK,
    /**
     * At its first use, which reports any failure. It is for a dictionary that was accepted
     * earlier, which may therefore exceed the budget somewhat. The call reads nothing.
     */
    LATER,
    /**
     * As {@link #LATER}, but the call takes a compiled copy of the present files if there is one.
     */
    LATER_UNLESS_LOADED
  }

  final DictionaryRegistry registry;
  final DictionaryUser user;
  @Nullable StoredDictionaries stored;
  Timing timing = Timing.NOW;
  Consumer<String> warnings = warning -> {};
  @Nullable String analysisKey;
  List<DictionaryHandle<?>> upstream = List.of();
  private boolean showsText = true;

  /** Starts a request to load at once, with no stored dictionaries and an unknown analysis. */
  public LoadRequest(DictionaryRegistry registry, DictionaryUser user) {
    this.registry = registry;
    this.user = user;
  }

  /** Sets where stored dictionaries are found. */
  public LoadRequest stored(StoredDictionaries stored) {
    this.stored = stored;
    return this;
  }

  /** Sets when the dictionary is compiled. */
  public LoadRequest timing(Timing timing) {
    this.timing = timing;
    return this;
  }

  /** Sets who is told the dictionary's warnings, on the calling thread, even if it is shared. */
  public LoadRequest warnings(Consumer<String> warnings) {
    this.warnings = warnings;
    return this;
  }

  /**
   * Describes the analysis of entries, so that an unchanged dictionary is known without it.
   *
   * @param description equal only for chains that give equal tokens, so it covers their settings
   *     and files; null if the host cannot tell
   * @param upstream the dictionaries of our own filters in that chain, whose changes this one
   *     follows
   */
  public LoadRequest analysis(@Nullable String description, List<DictionaryHandle<?>> upstream) {
    this.analysisKey = description == null ? null : Checksums.ofValues(description);
    this.upstream = List.copyOf(upstream);
    return this;
  }

  /**
   * Says that the chain lacks the char filter which shows the text, so entries must not need it.
   */
  public LoadRequest withoutText() {
    showsText = false;
    return this;
  }

  /** Returns false if the chain is known not to show the text. */
  public boolean showsText() {
    return showsText;
  }
}
