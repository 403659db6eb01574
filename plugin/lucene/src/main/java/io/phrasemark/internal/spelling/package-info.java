/**
 * The other ways in which a text may write an entry: loose spellings and plurals. Compiling, its
 * budget and retagging all take them from {@link io.phrasemark.internal.spelling.Variants}. Uses
 * {@code options} and {@code text}.
 */
@NullMarked
package io.phrasemark.internal.spelling;

import org.jspecify.annotations.NullMarked;
