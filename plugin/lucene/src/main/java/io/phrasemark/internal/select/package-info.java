/**
 * Decides which hits stay: the overlap policies, and every other rule that drops a hit. Uses {@code
 * automaton}, {@code text} and {@code compiled}.
 */
@NullMarked
package io.phrasemark.internal.select;

import org.jspecify.annotations.NullMarked;
