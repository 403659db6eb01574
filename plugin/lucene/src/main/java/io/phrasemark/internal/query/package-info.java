/**
 * Turns a query or a dictionary into the hits in one field. Uses {@code field} for the text and its
 * tokens, and {@code token} and the packages that they use.
 */
@NullMarked
package io.phrasemark.internal.query;

import org.jspecify.annotations.NullMarked;
