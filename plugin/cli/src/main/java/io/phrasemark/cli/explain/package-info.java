/** The {@code explain} command, which shows the automaton and its steps. */
@NullMarked
package io.phrasemark.cli.explain;

import org.jspecify.annotations.NullMarked;
