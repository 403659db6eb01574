/**
 * Parses a host's options, and has the one table of those that say what counts as a hit. Uses no
 * other internal package.
 */
@NullMarked
package io.phrasemark.internal.options;

import org.jspecify.annotations.NullMarked;
