/** Turns characters into symbols: case, folding, word edges and offsets. Uses {@code automaton}. */
@NullMarked
package io.phrasemark.internal.text;

import org.jspecify.annotations.NullMarked;
