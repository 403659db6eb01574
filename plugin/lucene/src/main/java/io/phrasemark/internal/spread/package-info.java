/**
 * The query side of a tagged field: labels spread over the words of a query, and the readings that
 * query builders take from those tokens. Uses no other package of ours.
 */
@NullMarked
package io.phrasemark.internal.spread;

import org.jspecify.annotations.NullMarked;
