package io.phrasemark.internal.query;

import org.jspecify.annotations.Nullable;

/**
 * One analysis of the highlighted text.
 *
 * @param field the field whose analysis it is, or null for the highlighted field itself
 * @param indexesText whether that field is known to index this text, so that its offsets hold
 */
record TokenSource(@Nullable String field, boolean indexesText) {
  static final TokenSource HIGHLIGHTED = new TokenSource(null, true);
}
