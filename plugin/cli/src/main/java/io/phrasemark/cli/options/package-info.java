/** The options that the commands share: the dictionary, what counts as a hit, and the texts. */
@NullMarked
package io.phrasemark.cli.options;

import org.jspecify.annotations.NullMarked;
