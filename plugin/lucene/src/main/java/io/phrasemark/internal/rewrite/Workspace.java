package io.phrasemark.internal.rewrite;

import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextScanner;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The buffers for going through one text. They are too large to make anew for a short one. */
public record Workspace(TextScanner scanner, HitWriter writer) {

  /**
   * A few idle workspaces of one matcher. A thread-local would keep the matcher alive for as long
   * as the thread. A workspace that is never given back is simply collected.
   */
  public static final class Pool {
    private static final int SLOTS = 32;

    /** Keeps slots on cache lines of their own. */
    private static final int STRIDE = 16;

    private final AtomicReferenceArray<Workspace> idle = new AtomicReferenceArray<>(SLOTS * STRIDE);

    public Workspace take(PhraseMatcher matcher, Overlaps overlaps) {
      Workspace workspace = idle.getAndSet(slot(), null);
      if (workspace == null) {
        TextScanner scanner = matcher.newScanner(overlaps);
        return new Workspace(scanner, new HitWriter(matcher.dictionary(), scanner.window()));
      }
      workspace.scanner.setOverlaps(overlaps);
      workspace.writer.hits.clear();
      workspace.writer.output.clear();
      return workspace;
    }

    public void giveBack(Workspace workspace) {
      workspace.scanner.close();
      idle.setRelease(slot(), workspace);
    }

    private static int slot() {
      return (int) (Thread.currentThread().getId() % SLOTS) * STRIDE;
    }
  }
}
