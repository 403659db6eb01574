/**
 * The Elasticsearch and OpenSearch plugins, less the servers' own classes. A user's mistake is an
 * {@link IllegalArgumentException}, which both servers answer with status 400.
 */
@NullMarked
package io.phrasemark.server.elastic;

import org.jspecify.annotations.NullMarked;
