/** Phrasemark finds dictionary phrases in text and token streams, overlapping ones included. */
@NullMarked
package io.phrasemark;

import org.jspecify.annotations.NullMarked;
