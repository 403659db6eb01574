/**
 * Stores entries compactly, and says what an entry must satisfy. Uses no other internal package.
 */
@NullMarked
package io.phrasemark.internal.entries;

import org.jspecify.annotations.NullMarked;
