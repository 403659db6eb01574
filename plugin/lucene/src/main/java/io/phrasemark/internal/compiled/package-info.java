/**
 * Holds a compiled dictionary in parts, and changes a live one. Uses {@code automaton} and {@code
 * entries}.
 */
@NullMarked
package io.phrasemark.internal.compiled;

import org.jspecify.annotations.NullMarked;
