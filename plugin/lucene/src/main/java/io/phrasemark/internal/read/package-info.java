/**
 * Turns lines into entries. {@link io.phrasemark.internal.read.DictionaryReader} is the way in. For
 * each source, one pass gathers statistics and tells the format, and a second hands the lines to
 * that format's reader.
 *
 * <p>May use {@code internal.decode}, {@code internal.entries} and {@code internal.json}.
 */
@NullMarked
package io.phrasemark.internal.read;

import org.jspecify.annotations.NullMarked;
