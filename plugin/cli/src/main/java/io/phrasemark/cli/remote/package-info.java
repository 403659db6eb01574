/** The commands {@code upload} and {@code download}, which talk to a server. */
@NullMarked
package io.phrasemark.cli.remote;

import org.jspecify.annotations.NullMarked;
