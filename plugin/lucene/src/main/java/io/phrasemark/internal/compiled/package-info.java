/**
 * Holds a compiled dictionary in parts, and changes a live one. Uses {@code automaton}, {@code
 * entries}, {@code options} and {@code text}.
 */
@NullMarked
package io.phrasemark.internal.compiled;

import org.jspecify.annotations.NullMarked;
