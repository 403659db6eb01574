/**
 * Compiles a dictionary for characters and runs it over a text. Uses {@code automaton}, {@code
 * entries}, {@code text}, {@code compiled} and {@code select}.
 */
@NullMarked
package io.phrasemark.internal.scan;

import org.jspecify.annotations.NullMarked;
