/**
 * Chooses the stretches of a text that show its hits best, and writes them with nested tags. It
 * knows hits only as offsets and labels. Uses {@code field} for a request's budget.
 */
@NullMarked
package io.phrasemark.internal.passage;

import org.jspecify.annotations.NullMarked;
