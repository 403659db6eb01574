/**
 * Answers questions from the automaton's links without listing hits. Uses {@code scan} and the
 * packages that it uses.
 */
@NullMarked
package io.phrasemark.internal.count;

import org.jspecify.annotations.NullMarked;
