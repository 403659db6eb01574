/** Reads SKOS vocabularies, which takes an RDF library that the servers should not carry. */
@NullMarked
package io.phrasemark.cli.skos;

import org.jspecify.annotations.NullMarked;
