/**
 * Writes a text with its hits replaced, and corrects offsets. Uses {@code scan} and the packages
 * that it uses.
 */
@NullMarked
package io.phrasemark.internal.rewrite;

import org.jspecify.annotations.NullMarked;
