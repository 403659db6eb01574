package io.phrasemark.internal.token;

import io.phrasemark.internal.select.HitScreen;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.internal.select.SenseChooser;
import io.phrasemark.internal.select.SpanEntries;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes all the hits among tokens through the {@link HitScreen}, and offers the rest to a policy.
 */
final class TokenScreen {
  // Both only put hits in order of their starts.
  final HitSelector found = new HitSelector();
  final HitSelector foundExclusions = new HitSelector();

  private final HitSelector policy;
  private final @Nullable SenseChooser senses;
  private final HitScreen screen;
  private final HitScreen.Span span = new HitScreen.Span();
  private final SpanEntries entries;
  private final SpanEntries exclusions;

  TokenScreen(CompiledTokens compiled, HitSelector policy) {
    this.policy = policy;
    senses = compiled.choosesSenses() ? new SenseChooser(compiled, policy::offerEach) : null;
    screen = new HitScreen(compiled);
    entries = new SpanEntries(compiled.entries());
    exclusions =
        new SpanEntries(Objects.requireNonNullElse(compiled.exclusions(), compiled.entries()));
  }

  void reset() {
    found.reset(Overlaps.ALL);
    foundExclusions.reset(Overlaps.ALL);
    screen.reset();
    if (senses != null) {
      senses.reset();
    }
  }

  int size() {
    return found.size() + foundExclusions.size() + (senses == null ? 0 : senses.size());
  }

  /**
   * Screens the hits that start before a position.
   *
   * @param text null if the chain does not show it
   * @return the position before which all have been offered
   */
  long offerSettled(long settled, @Nullable SeenText text) throws IOException {
    found.offerDeferred();
    foundExclusions.offerDeferred();
    while (found.poll(settled)) {
      exclude(found.start() + 1, text);
      entries.clear();
      entries.add(found.id(), text != null);
      screen.screen(entries, spanOf(found, text));
      if (senses == null) {
        policy.offerEach(found.start(), found.end(), entries, found.payload());
      } else if (entries.size() > 0) {
        senses.add(
            found.start(),
            found.end(),
            isFollowedByWord(text) ? found.end() : SenseChooser.NO_NEXT,
            entries,
            found.payload());
      }
    }
    exclude(settled, text);
    return senses == null ? settled : senses.release(settled);
  }

  /** Without the text, whatever stands between two tokens is taken for a comma. */
  private boolean isFollowedByWord(@Nullable SeenText text) throws IOException {
    return text == null
        || Character.isLetterOrDigit(
            text.codePointAt(SenseChooser.gapEnd(text, text.end(Offsets.end(found.payload())))));
  }

  private void exclude(long before, @Nullable SeenText text) throws IOException {
    while (foundExclusions.poll(before)) {
      exclusions.clear();
      exclusions.add(foundExclusions.id(), text != null);
      screen.exclude(exclusions, spanOf(foundExclusions, text));
    }
  }

  private HitScreen.Span spanOf(HitSelector hit, @Nullable SeenText text) throws IOException {
    if (text == null) {
      return span.at(hit.end(), null, 0, 0);
    }
    long start = text.start(Offsets.start(hit.payload()));
    return span.at(hit.end(), text, start, Math.max(start, text.end(Offsets.end(hit.payload()))));
  }
}
