/**
 * Reads a host's options, and shares what is compiled from them. Uses {@code load}, {@code read}
 * and {@code token} and the packages that they use.
 */
@NullMarked
package io.phrasemark.internal.config;

import org.jspecify.annotations.NullMarked;
