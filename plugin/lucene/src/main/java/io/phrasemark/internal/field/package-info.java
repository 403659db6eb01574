/**
 * A field to highlight: its text, and the tokens of it that a query needs, read from the index's
 * offsets or found by analysis. Uses {@code entries}.
 */
@NullMarked
package io.phrasemark.internal.field;

import org.jspecify.annotations.NullMarked;
