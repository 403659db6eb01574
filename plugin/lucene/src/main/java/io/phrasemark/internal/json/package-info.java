/**
 * Streams the items of a JSON dictionary. Only this package knows the parser.
 *
 * <p>May use {@code internal.decode} and {@code internal.entries}.
 */
@NullMarked
package io.phrasemark.internal.json;

import org.jspecify.annotations.NullMarked;
