/**
 * Adapts Phrasemark to Elasticsearch's interfaces. The logic is in {@code io.phrasemark.server}.
 *
 * <p>The OpenSearch module compiles these sources too, with its own names put in. So a class here
 * uses only what both servers have, unless that module has its own file of the same name. Those are
 * the small classes named {@code Server*}, which hold the differences and nothing else.
 */
@NullMarked
package io.phrasemark.elasticsearch;

import org.jspecify.annotations.NullMarked;
