/** The {@code phrasemark} command. */
@NullMarked
package io.phrasemark.cli;

import org.jspecify.annotations.NullMarked;
