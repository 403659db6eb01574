/**
 * Reads a host's options, and shares what is compiled from them. May use every internal package but
 * the highlighter's.
 */
@NullMarked
package io.phrasemark.internal.config;

import org.jspecify.annotations.NullMarked;
