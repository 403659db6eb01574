/**
 * Turns a file's bytes into numbered lines: pipes, gzip, encodings and line ends. It knows no
 * dictionary format, so the command line reads texts through it too.
 *
 * <p>May use {@code internal.entries}.
 */
@NullMarked
package io.phrasemark.internal.decode;

import org.jspecify.annotations.NullMarked;
