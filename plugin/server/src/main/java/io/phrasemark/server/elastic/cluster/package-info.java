/**
 * What the requests below {@code _phrasemark} do in an Elasticsearch or OpenSearch cluster, less
 * the servers' own classes. The master runs {@link DictionaryAdmin}, and sends each node messages
 * for its {@link NodeAgent}. Messages and answers are plain maps, which both servers can carry.
 */
@NullMarked
package io.phrasemark.server.elastic.cluster;

import org.jspecify.annotations.NullMarked;
