/**
 * Phrasemark in Solr: the two filters, the highlight method and the update processor. These classes
 * are named in schemas and in {@code solrconfig.xml}; they are not an API to call.
 */
@NullMarked
package io.phrasemark.solr;

import org.jspecify.annotations.NullMarked;
