/** The {@code check} command, with a class for each part of its report. */
@NullMarked
package io.phrasemark.cli.check;

import org.jspecify.annotations.NullMarked;
