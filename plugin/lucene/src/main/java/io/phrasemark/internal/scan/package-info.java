/**
 * Compiles a dictionary for characters and runs it over a text. Uses {@code select} and the
 * packages that it uses.
 */
@NullMarked
package io.phrasemark.internal.scan;

import org.jspecify.annotations.NullMarked;
