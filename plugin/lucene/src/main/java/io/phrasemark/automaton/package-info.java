/** The Aho-Corasick automaton: int symbols in, hits out. Nothing in this package is public API. */
@NullMarked
package io.phrasemark.automaton;

import org.jspecify.annotations.NullMarked;
