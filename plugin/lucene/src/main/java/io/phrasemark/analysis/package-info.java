/** The token filter, the char filter and their SPI factories. */
@NullMarked
package io.phrasemark.analysis;

import org.jspecify.annotations.NullMarked;
