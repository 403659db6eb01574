/**
 * Adapts Phrasemark to Elasticsearch's interfaces. The logic is in {@code io.phrasemark.server}.
 */
@NullMarked
package io.phrasemark.elasticsearch;

import org.jspecify.annotations.NullMarked;
