package io.phrasemark.internal.compiled;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Rules;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiles entries for characters or for tokens.
 *
 * @param <P> the kind of part
 */
public interface PartCompiler<P extends Part> {
  /**
   * Entries as symbols: the step before their automaton, which takes most of the time and memory.
   *
   * @param describer gives out numbers that are equal, for one {@link #shape}, only if the parts
   *     will be
   * @param builder builds the part, once, after any describing
   */
  record Draft<P>(Consumer<LongConsumer> describer, Supplier<P> builder) {}

  /** Returns the options that shape the parts, apart from any analyzer. */
  Object shape();

  /** Returns whether the parts depend on an analyzer or on char filters too. */
  boolean analyses();

  /** Turns the entries from {@code firstEntry} to the end of the dictionary into symbols. */
  Draft<P> draft(Entries dictionary, int firstEntry);

  /** Puts entries and exclusions that this has compiled under a use's rules. */
  Compiled finish(
      Rules rules, CompiledDictionary<P> entries, @Nullable CompiledDictionary<P> exclusions);
}
