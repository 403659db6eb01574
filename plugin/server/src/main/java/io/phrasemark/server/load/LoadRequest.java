package io.phrasemark.server.load;

import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.Digests;
import io.phrasemark.internal.config.EntryAnalyzer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.util.ResourceLoader;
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
  final StoredDictionaries stored;
  private Timing timing = Timing.NOW;
  private Consumer<String> warnings = warning -> {};
  EntryAnalyzer analysis = EntryAnalyzer.NONE;
  @Nullable String analysisKey;
  List<DictionaryHandle> upstream = List.of();
  boolean showsText = true;

  /** Starts a request to load at once, with entries as they are written. */
  public LoadRequest(StoredDictionaries stored, DictionaryUser user) {
    this.registry = stored.registry;
    this.stored = stored;
    this.user = user;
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
   * Sets the analysis of entries, which must stay open, and describes it so that an unchanged
   * dictionary is known without it.
   *
   * @param description equal only for chains that give equal tokens, so it covers their settings
   *     and files; null if the host cannot tell
   * @param upstream the dictionaries of our own filters in that chain, whose changes this one
   *     follows
   */
  public LoadRequest analysis(
      EntryAnalyzer analysis, @Nullable String description, List<DictionaryHandle> upstream) {
    this.analysis = analysis;
    this.analysisKey = description == null ? null : Digests.ofValues(description, analysis.field());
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

  /**
   * Makes a handle, and loads its dictionary when the timing says.
   *
   * @throws IllegalArgumentException if the dictionary is bad, missing or over the budget
   */
  public DictionaryHandle open(DictionarySource source, ResourceLoader resources)
      throws IOException {
    DictionaryHandle handle = new DictionaryHandle(new Recipe(source, resources, this), this);
    registry.add(handle);
    boolean opened = false;
    try {
      switch (timing) {
        case NOW -> handle.admit(warnings);
        case CHECK -> handle.check(warnings);
        case LATER -> {}
        case LATER_UNLESS_LOADED -> handle.takeIfLoaded();
      }
      opened = true;
      return handle;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      if (!opened) {
        registry.remove(handle);
      }
    }
  }
}
