/**
 * Turns a query or a dictionary into the hits in one field. Uses {@code field} for the text and its
 * tokens, {@code automaton} for terms and phrases, and the API of {@code dictionary}, {@code match}
 * and {@code analysis} for dictionaries.
 */
@NullMarked
package io.phrasemark.internal.query;

import org.jspecify.annotations.NullMarked;
