/** Small programs that the manual quotes and the tests run. */
@NullMarked
package io.phrasemark.examples;

import org.jspecify.annotations.NullMarked;
