/**
 * The dictionaries of Solr's cores: where they are read from, the memory that they share, and the
 * requests that change them while a core runs.
 *
 * <p>{@link io.phrasemark.solr.dictionaries.CoreDictionaries} is the way in. Nothing here uses the
 * package above, and none of it is an API to call.
 */
@NullMarked
package io.phrasemark.solr.dictionaries;

import org.jspecify.annotations.NullMarked;
