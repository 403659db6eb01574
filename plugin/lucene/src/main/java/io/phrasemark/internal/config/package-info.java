/**
 * Reads a component's options, compiles its dictionary, and shares what is compiled. Uses {@code
 * read}, {@code spread} and {@code token} and the packages that they use.
 */
@NullMarked
package io.phrasemark.internal.config;

import org.jspecify.annotations.NullMarked;
