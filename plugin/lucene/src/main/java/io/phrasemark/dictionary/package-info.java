/** Dictionary entries, their file formats and their limits. */
@NullMarked
package io.phrasemark.dictionary;

import org.jspecify.annotations.NullMarked;
