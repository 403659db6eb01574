package io.phrasemark.server.load;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.token.TextTap;
import io.phrasemark.server.load.Loaded.Origin;
import io.phrasemark.server.load.Outcomes.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gets the dictionary of one key in the cheapest way: as another handle has it, with another
 * handle's automata, as an edit of the version before, or by reading and compiling it. It asks the
 * budget before each step.
 */
final class Load {
  /**
   * About how many times its entries' bytes a dictionary of names needs at its peak. It only serves
   * to name a size when the entries alone are too large.
   */
  private static final int TYPICAL_PEAK = 8;

  /** Edits go on until they add up to this part of the entries, so none compiles more than that. */
  private static final int EDITED_PART = 8;

  private final DictionaryRegistry registry;
  private final Recipe recipe;
  private final DictionarySource source;
  private final LoadKey key;
  private final ReadProgress files;
  private final MemoryBudget.Reservation reservation;
  private final List<String> warnings = new ArrayList<>();
  private long readBytes;

  Load(
      DictionaryRegistry registry,
      Recipe recipe,
      LoadKey key,
      MemoryBudget.Reservation reservation) {
    this.registry = registry;
    this.recipe = recipe;
    this.source = recipe.source;
    this.key = key;
    this.files = new ReadProgress(recipe.resources, key.files());
    this.reservation = reservation;
  }

  /**
   * Returns the dictionary.
   *
   * @param version null unless the entries are stored
   * @param previous what the handle has held so far, or null
   */
  Loaded run(@Nullable StoredVersion version, @Nullable Loaded previous) {
    Loaded loaded = registry.find(key::equals);
    if (loaded == null) {
      return makeAndRemember(version, previous);
    }
    reservation.requireRoomFor(loaded.footprint());
    return loaded;
  }

  private Loaded makeAndRemember(@Nullable StoredVersion version, @Nullable Loaded previous) {
    Outcome earlier = registry.outcomes().get(key);
    if (earlier != null && earlier.failure() != null) {
      throw new IllegalArgumentException(earlier.failure());
    }
    try {
      Loaded loaded = make(version, previous, earlier);
      // Rows with their own case rules can need the text, and without it every document would fail.
      String option = loaded.compiled().optionThatNeedsText();
      if (option != null && !recipe.showsText) {
        throw TextTap.missing(option);
      }
      if (!filesAreUnchanged()) {
        return new Loaded(key.unique(), loaded.compiled(), loaded.origin(), loaded.warnings());
      }
      // Whether a stored dictionary suits a new user is known only from its compiled form.
      if (version == null || loaded.compiled().skipped().count() == 0) {
        registry
            .outcomes()
            .remember(key, new Outcome(loaded.origin().peakBytes(), 0, loaded.warnings(), null));
      }
      return loaded;
    } catch (DictionaryException e) {
      rememberFailure(new Outcome(0, 0, List.of(), e.getMessage()));
      throw e;
    } catch (OverBudgetException e) {
      rememberFailure(new Outcome(e.neededBytes(), e.refusedBytes(), List.of(), null));
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void rememberFailure(Outcome outcome) {
    if (filesAreUnchanged()) {
      registry.outcomes().remember(key, outcome);
    }
  }

  /** A file that was written while it was read must not be known by its earlier checksum. */
  private boolean filesAreUnchanged() {
    return !key.files().contains(Checksum.UNREADABLE) && recipe.checksums().equals(key.files());
  }

  private Loaded make(
      @Nullable StoredVersion version, @Nullable Loaded previous, @Nullable Outcome earlier)
      throws IOException {
    Loaded other = registry.find(known -> known.automata().equals(key.automata()));
    if (other == null && version != null && previous != null) {
      StoredVersion.Edit edit = editSince(version, previous);
      other = edit == null ? null : edit(version, edit, previous);
      // Other exclusions go on the edited automata as another user's would.
      if (other != null && edit != null && !edit.changesExclusions()) {
        return other;
      }
    }
    Entries exclusions = source.readExclusions(files, warnings::add, this::grow);
    Entries stored = version == null ? Entries.NONE : version.exclusions(this::grow);
    if (stored.size() > 0) {
      exclusions = exclusions.followedBy(stored);
    }
    DictionaryCompiler compiler =
        recipe.compiler.withCommonWords(source.readCommonWords(files, warnings::add, this::grow));
    long exclusionBytes = exclusions.ramBytesUsed() + CompileCost.of(recipe.compiler, exclusions);
    if (other != null) {
      reservation.growTo(exclusions.size() == 0 ? 0 : exclusionBytes);
      Compiled adopted = compiler.adopt(other.compiled(), exclusions);
      if (adopted != null) {
        Loaded loaded = loaded(adopted, other.origin());
        reservation.requireRoomFor(loaded.footprint());
        return loaded;
      }
    }
    if (earlier != null && earlier.refusedBytes() > 0) {
      // Only what is certain may refuse it again. A guess would keep out one that fits by now.
      reservation.growTo(earlier.refusedBytes(), earlier.neededBytes());
    }
    List<String> ofEntries = new ArrayList<>();
    Entries entries =
        version != null
            ? version.entries(this::grow)
            : source.readEntries(files, ofEntries::add, this::grow);
    long peakBytes =
        entries.ramBytesUsed() + CompileCost.of(recipe.compiler, entries) + exclusionBytes;
    reservation.growTo(peakBytes);
    Compiled compiled = compiler.compileShared(entries, exclusions);
    return loaded(
        compiled,
        new Origin(
            source.name(),
            compiled.dictionary().identity(),
            compiled.entries().stack().identity(),
            peakBytes,
            List.copyOf(ofEntries),
            version == null ? 0 : version.version(),
            0));
  }

  private Loaded loaded(Compiled compiled, Origin origin) {
    if (source.storedName() == null) {
      compiled.skipped().report(true, warnings::add);
    }
    return new Loaded(
        key,
        compiled,
        origin,
        Stream.concat(origin.warnings().stream(), warnings.stream()).toList());
  }

  /** Returns null unless an edit, and nothing else, leads from the previous dictionary. */
  private StoredVersion.@Nullable Edit editSince(StoredVersion version, Loaded previous) {
    LoadKey before = previous.key();
    boolean sameOtherwise =
        before.files().equals(key.files())
            && before.automata().upstream().equals(key.automata().upstream());
    return sameOtherwise
        ? version.editSince(
            Objects.requireNonNull(before.automata().storedIds().get(source.name())))
        : null;
  }

  /** Returns null unless the edit is small. */
  private @Nullable Loaded edit(StoredVersion version, StoredVersion.Edit edit, Loaded previous) {
    // An automaton for exact case cannot take rows that ignore it.
    if (edit.added().hasCaseModes() && !previous.compiled().ignoresCase()) {
      return null;
    }
    Origin origin = previous.origin();
    int removed = previous.entries() + edit.added().size() - version.size();
    int editedEntries = origin.editedEntries() + edit.added().size() + removed;
    if (editedEntries > previous.entries() / EDITED_PART) {
      return null;
    }
    Entries entities = edit.changesEntities() ? version.entities(this::grow) : null;
    reservation.growTo(
        readBytes
            + edit.added().ramBytesUsed()
            + CompileCost.of(recipe.compiler, edit.added())
            + origin.peakBytes() * origin.editedEntries() / Math.max(1, previous.entries()));
    Compiled edited = recipe.compiler.edit(previous.compiled(), edit.removed(), edit.added());
    if (entities != null) {
      edited = recipe.compiler.withEntitiesOf(edited, entities);
    }
    return new Loaded(
        key, edited, origin.edited(version.version(), editedEntries), previous.warnings());
  }

  private void grow(long moreBytes) {
    readBytes += moreBytes;
    reservation.growTo(readBytes, TYPICAL_PEAK * files.extrapolate(readBytes));
  }
}
