/** What every command needs of its process: arguments, streams, messages and the exit status. */
@NullMarked
package io.phrasemark.cli.console;

import org.jspecify.annotations.NullMarked;
