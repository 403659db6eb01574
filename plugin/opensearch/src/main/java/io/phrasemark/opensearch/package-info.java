/** Adapts Phrasemark to OpenSearch's interfaces. The logic is in {@code io.phrasemark.server}. */
@NullMarked
package io.phrasemark.opensearch;

import org.jspecify.annotations.NullMarked;
