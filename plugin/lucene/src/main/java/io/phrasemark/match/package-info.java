/** Matching a dictionary against text: case, word edges, overlap policies and counting. */
@NullMarked
package io.phrasemark.match;

import org.jspecify.annotations.NullMarked;
