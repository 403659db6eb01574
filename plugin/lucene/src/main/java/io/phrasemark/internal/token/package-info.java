/**
 * Puts tags into a token stream: word ids, graphs and held tokens. Uses {@code scan} and the
 * packages that it uses.
 */
@NullMarked
package io.phrasemark.internal.token;

import org.jspecify.annotations.NullMarked;
