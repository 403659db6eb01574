/**
 * Compiles a dictionary for characters and runs it over a text. Uses {@code select} and {@code
 * spelling} and the packages that they use.
 */
@NullMarked
package io.phrasemark.internal.scan;

import org.jspecify.annotations.NullMarked;
