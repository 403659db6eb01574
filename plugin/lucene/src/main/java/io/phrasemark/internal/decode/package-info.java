/**
 * Turns a file's bytes into numbered lines: pipes, gzip, encodings and line ends. It knows no
 * dictionary format, so the command line reads texts through it too.
 *
 * <p>May use the limits of {@code internal.entries} and the values of {@code dictionary}.
 */
@NullMarked
package io.phrasemark.internal.decode;

import org.jspecify.annotations.NullMarked;
