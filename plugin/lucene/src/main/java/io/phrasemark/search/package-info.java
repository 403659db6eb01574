/** Builds queries for tagged fields: see {@link io.phrasemark.search.PhrasemarkQueryBuilder}. */
@NullMarked
package io.phrasemark.search;

import org.jspecify.annotations.NullMarked;
