/**
 * Decides which hits stay: the overlap policies, and every other rule that drops a hit. Uses {@code
 * compiled} and the packages that it uses.
 */
@NullMarked
package io.phrasemark.internal.select;

import org.jspecify.annotations.NullMarked;
