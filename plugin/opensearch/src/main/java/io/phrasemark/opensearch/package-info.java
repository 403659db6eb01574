/**
 * Adapts Phrasemark to OpenSearch's interfaces. The logic is in {@code io.phrasemark.server}.
 *
 * <p>Only what differs from Elasticsearch in more than names stands here. The build takes the other
 * classes from that module, and renames what {@code src/main/names} lists.
 */
@NullMarked
package io.phrasemark.opensearch;

import org.jspecify.annotations.NullMarked;
