/** The {@code search} command: it indexes texts, runs a query and highlights the results. */
@NullMarked
package io.phrasemark.cli.search;

import org.jspecify.annotations.NullMarked;
