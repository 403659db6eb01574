package io.phrasemark.internal.scan;

/** Receives hits in the order of the text, and says when it has seen enough. */
@FunctionalInterface
public interface HitVisitor {
  /** Takes an entry on a span of offsets, and returns whether to go on. */
  boolean visit(long start, long end, int entry);
}
